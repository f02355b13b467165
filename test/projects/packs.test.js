import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject, snapshot } from '../support/project.js';
import { mark, publishAcme, publishAll, readJson, readMarks, useRegistry } from './support/acme.js';
import { serve } from './support/server.js';

const modlift = { codemods: 'codemods' };
const scripts = {
  postinstall: 'node -e "fs.writeFileSync(process.env.TRACE, ``)"'.replaceAll('`', "'"),
};
const importing = {
  'codemods/2.0.0/a.code.ts': `import { word } from '../../lib/word';
    export default (file: { path: string }) => (file.path.endsWith('main.js') ? word + '();\\n' : null);`,
  'lib/word.ts': `import type { Type } from 'unpublished';\nexport { word } from 'words';`,
};

const { registry, run, write, upgrade, runCodemods } = useRegistry(async (registry) => {
  await publishAcme(registry);
  await publishAll(registry, {
    'forgetful@1.0.0': {},
    'needy@1.0.0': {},
    'hollow@1.0.0': {},
    'hollow@2.0.0': { modlift },
    'express@4.21.0': {},
    '@strapi/strapi@4.10.0': {},
    '@strapi/strapi@5.2.0': {},
    '@strapi/strapi@6.0.0': {},
  });
  const publish = (name, version, files, more) =>
    registry.publish({ name, version, modlift, ...more }, files);
  await publish('forgetful', '2.3.0', { 'codemods/2.0.0/a.code.js': mark('two') });
  await publish('forgetful', '3.0.0', { 'codemods/3.0.0/a.code.js': mark('three') });
  await publish('express', '5.0.0', { 'codemods/5.0.0/own.code.js': mark('own') });
  await publish('extra', '1.0.0', {
    'codemods/pack.json': { packages: ['acme'] },
    'codemods/5.0.0/early.code.js': mark('early'),
  });
  await publish('words', '1.0.0', { 'index.js': 'exports.word = "imported";' }, { scripts });
  await publish('needy', '2.0.0', importing, {
    scripts,
    dependencies: { words: '1', unpublished: '1' },
  });
  for (const [version, word] of [
    ['5.1.0', 'outdated'],
    ['5.9.0', 'five'],
    ['6.0.0', 'six'],
  ]) {
    const path = `resources/codemods/${version[0]}.0.0/a.code.js`;
    await registry.publish({ name: '@strapi/upgrade', version }, { [path]: mark(word) });
  }
});

const createApp = (dependencies, files) =>
  createProject({ 'package.json': { dependencies }, 'main.js': '', ...files });
const listUids = ({ codemods }) => codemods.map(({ uid }) => uid);

describe('sources', () => {
  test('packs from a folder, from npm and from the library run in one order', async () => {
    const pack = createProject({
      '5.0.0/zebra.code.js': mark('zebra'),
      '5.1.0/step.code.js': mark('mine'),
    });
    const root = createApp({ acme: '^4.5.0' });
    await write(root, `major acme --pack ${pack} --pack extra@1`);
    expect(readMarks(root)).toEqual(['early', 'v500', 'zebra', 'mine']);
  });

  test("a library's own pack takes the place of the built-in one", async () => {
    const plan = await run(createApp({ express: '^4.21.0' }), 'major --dry');
    expect(listUids(plan)).toEqual(['5.0.0-own-code']);
  });

  test('a major that the target has dropped the codemods of gets them from its last release', async () => {
    const root = createApp({ forgetful: '^1.0.0' });
    await upgrade(root, 'latest', 'forgetful');
    expect(readMarks(root)).toEqual(['two', 'three']);
  });

  test("the Strapi pack takes each major's codemods from its source's newest release in it", async () => {
    const root = createApp({ '@strapi/strapi': '4.10.0' });
    await upgrade(root, 'latest', '@strapi/strapi');
    expect(readMarks(root)).toEqual(['five', 'six']);
  });

  test.for([
    ['hollow', [], /hollow@2\.0\.0 says that its codemods are in "codemods"/],
    ['acme', ['./typo'], /\.\/typo: there is no such folder/],
    ['acme', ['empty'], /holds no codemods/],
  ])('%s with the packs %j is refused', async ([name, packs, message]) => {
    const root = createApp({ acme: '4.5.0', hollow: '1.0.0' }, { 'empty/README.md': '' });
    expect((await upgrade(root, 'major', name, { packs })).error.message).toMatch(message);
  });
});

test.for(['the library', 'a folder'])(
  'what a pack in %s imports is installed outside the project, with no script run',
  async (place) => {
    const trace = join(createProject(), 'trace');
    const pack = createProject({
      'package.json': { modlift, dependencies: { words: '^1.0.0' } },
      ...importing,
    });
    const packBefore = snapshot(pack, []);
    const root = createApp({ needy: '^1.0.0' });

    const packs = place === 'a folder' ? [pack] : [];
    await upgrade(root, 'major', 'needy', { packs, env: { TRACE: trace } });
    expect(readMarks(root)).toEqual(['imported']);
    expect(existsSync(trace)).toBe(false);
    expect(existsSync(join(root, 'node_modules'))).toBe(false);
    expect(snapshot(pack, [])).toEqual(packBefore);
  },
);

describe('choosing codemods', () => {
  test('--only and --skip pick by uid', async () => {
    const root = createApp({ acme: '^4.2.8' });
    const plan = await run(
      root,
      'latest acme --dry --only 5.0.0-step-code --only 6.0.0-step-code --skip 6.0.0-step-code',
    );
    expect(listUids(plan)).toEqual(['5.0.0-step-code']);
  });

  test.for([
    [{}, '^5.0.0', 'v500'],
    [{ from: '4.2.8' }, '^5.0.0', 'v450 v500'],
    [{ from: '5' }, '^5.0.0', 'v510 v600'],
    [{ to: '5' }, '^4.5.0', 'v500 v510'],
    [{ to: '5.x' }, '^5.1.0', 'v500 v510'],
    [{ to: 'latest' }, '^5.0.0', 'v510 v600'],
    [{ range: '>=5.1' }, '^4.5.0', 'v510 v600'],
    [{ only: ['6.0.0-step-code'] }, '^4.5.0', 'v600'],
  ])('with no bump, %j on %s runs %s', async ([options, range, marks]) => {
    const root = createApp({ acme: range });
    await runCodemods(root, options);
    expect(readMarks(root).join(' ')).toBe(marks);
  });

  test('a pack that names no package needs no registry, and says when an install is due', async () => {
    const { url, requests } = await serve((_incoming, response) => response.writeHead(500).end());
    const env = { npm_config_registry: url };
    const root = createApp(
      { acme: '^4.5.0' },
      {
        'pack/1.0.0/a.code.js': mark('one'),
        'pack/9.0.0/add.project.js': `export default (project) => project.setDependency('words', '1');`,
        'pack/main.js': '',
      },
    );
    const listed = await run(root, 'codemods ls --pack pack --from 1.0.0', env);
    expect(listUids(listed)).toContain('9.0.0-add-project');
    expect(listUids(listed)).not.toContain('1.0.0-a-code');

    const { said } = await run(root, 'codemods run --pack pack --yes', env);
    expect([readMarks(root), readMarks(root, 'pack/main.js')]).toEqual([['one'], []]);
    expect(readJson(root).dependencies).toEqual({ acme: '^4.5.0', words: '1' });
    expect(said).toContain('install-needed');
    expect(requests).toEqual([]);
  });

  test("a package that the registry lacks is served by its installed copy's pack", async () => {
    const root = createApp(
      { vendored: 'file:vendor' },
      {
        'node_modules/vendored/package.json': { version: '2.0.0', modlift },
        'node_modules/vendored/codemods/2.0.0/a.code.js': mark('vendored'),
      },
    );
    const { said } = await runCodemods(root, { package: 'vendored', from: '1', to: '2.0.0' });
    expect(readMarks(root)).toEqual(['vendored']);
    expect(said).toContain(`${registry.url} answered 404`);
  });
});
