import { afterAll, beforeAll, expect, test } from 'vitest';
import { savers } from '../../packages/files/test/support/arbitraries.js';
import { modlift } from '../support/modlift.js';
import { createProject, snapshot } from '../support/project.js';
import { startRegistry } from '../support/registry.js';

let registry;
beforeAll(async () => {
  registry = await startRegistry();
  for (const version of ['1.0.0', '2.0.0']) await registry.publish({ name: 'acme', version });
});
afterAll(() => registry?.stop());

const upgrade = (root) =>
  modlift(root, ['major', 'acme', '--yes', '--no-install'], { env: registry.env });

const print = (manifest, indent = 2) => `${JSON.stringify(manifest, null, indent)}\n`;
const forms = [
  (manifest) => print(manifest, 4),
  (manifest) => print(manifest, '\t'),
  (manifest) => print(manifest).replaceAll('\n', '\r\n'),
  (manifest) => print(manifest).replaceAll('\n', '\r'),
  (manifest) => print(manifest).replace('\n', '\r\n'),
  (manifest) => print(manifest).trimEnd(),
  (manifest) => JSON.stringify(manifest),
  ...Object.values(savers).map((save) => (manifest) => save(print(manifest))),
];

/** A workspace with a member for each way of saving a manifest. */
function createWorkspace(range) {
  const manifest = (name) => ({ name, author: 'Zoë', dependencies: { acme: range } });
  const members = forms.map((form, index) => [
    `m/${index}/package.json`,
    form(manifest(`m${index}`)),
  ]);
  const top = print({ ...manifest('top'), workspaces: ['m/*'] }, '\t').replaceAll('\n', '\r\n');
  return createProject({ 'package.json': savers['UTF-16LE'](top), ...Object.fromEntries(members) });
}

test('however a package.json is saved, only the version text differs', async () => {
  const root = createWorkspace('^1.0.0');
  expect(await upgrade(root)).toMatchObject({ exitCode: 0 });
  expect(snapshot(root)).toEqual(snapshot(createWorkspace('^2.0.0')));
});

test('a package.json that cannot be read is named, with the cause', async () => {
  const root = createProject({ 'package.json': Buffer.from('fffe00007b0000007d000000', 'hex') });
  const before = snapshot(root, []);
  const { exitCode, all } = await upgrade(root);
  expect(all).toMatch(/package\.json.*UTF-32/);
  expect(exitCode).toBe(1);
  expect(snapshot(root, [])).toEqual(before);
});
