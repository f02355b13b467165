import { join } from 'node:path';
import { expect, test } from 'vitest';
import { rename } from '../support/acme.js';
import { modlift } from '../support/modlift.js';
import { createProject, readFile } from '../support/project.js';

const files = {
  'package.json': { name: 'app' },
  'pack/1.0.0/append.code.js':
    'export default (file, api, { word }) => `${file.source}${word};\\n`;',
  'pack/1.0.0/rename.code.js': rename('a', 'b'),
  'src/main.js': 'a;\n',
  'src/vendor.js': 'a;\n',
};
const settings = {
  packs: ['./pack'],
  ignore: ['src/vendor.js', 'modlift.config.*'],
  skip: ['1.0.0-rename-code'],
  options: { '1.0.0-append-code': { word: 'added' } },
};
const json = JSON.stringify(settings);

test.for([
  ['modlift.config.json', `// A comment.\n${json}`],
  ['modlift.config.js', `module.exports = ${json};`],
  [
    'modlift.config.ts',
    `import type { Config } from 'modlift';\nexport default ${json} satisfies Config;`,
  ],
  ['package.json', { name: 'app', modlift: settings }],
])('settings in %s apply, also from a subfolder', async ([name, content]) => {
  const root = createProject({ ...files, [name]: content });
  const { exitCode, all } = await modlift(join(root, 'src'), ['codemods', 'run', '-y']);
  expect(exitCode, all).toBe(0);
  expect(readFile(root, 'src/main.js')).toBe('a;\nadded;\n');
  expect(readFile(root, 'src/vendor.js')).toBe('a;\n');
});

test('flags win over settings', async () => {
  const root = createProject({
    ...files,
    'modlift.config.json': { ...settings, verify: 'exit 1' },
  });
  const args = ['codemods', 'run', '-y', '--only', '1.0.0-rename-code'];
  expect((await modlift(root, args)).stderr).toContain('`exit 1` failed');
  expect((await modlift(root, [...args, '--verify', 'exit 0'])).exitCode).toBe(0);
  expect(readFile(root, 'src/main.js')).toBe('b;\n');
});

test.for([
  [{ 'modlift.config.json': { verfy: 'x' } }, /no setting "verfy"[^]*Did you mean "verify"/],
  [{ 'modlift.config.json': { packs: 'x' } }, /"packs" must be an array of strings/],
  [{ 'modlift.config.json': '{ "packs": ' }, /modlift\.config\.json cannot be loaded/],
  [{ 'modlift.config.json': {}, 'package.json': { modlift: { skip: [] } } }, /more than one place/],
])('wrong settings are named: %j', async ([wrong, message]) => {
  const { exitCode, stderr } = await modlift(createProject({ ...files, ...wrong }), ['status']);
  expect(exitCode).toBe(1);
  expect(stderr).toMatch(message);
});
