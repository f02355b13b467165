import { chmodSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject } from '../../../test/support/project.js';
import { renderFolder } from '../src/index.js';

function render(templates, settings) {
  const files = renderFolder(createProject(templates), settings);
  return Object.fromEntries(
    [...files].map(([path, { bytes }]) => [path, Buffer.from(bytes).toString()]),
  );
}

test('fills templates and their paths', () => {
  const templates = {
    '__addonLocation__/__name__.ts': 'export const <%= options.name %> = `${name}`;',
    '__addonLocation__/__tests__/__name__-__name__.txt': '<%= year %>',
    __gitignore__: 'dist',
    'docs/__npmignore__': '*',
    '__init__.py': '',
  };
  const options = { addonLocation: 'packages/ui/button', name: 'button' };

  expect(render(templates, { options, data: { year: 2030 } })).toEqual({
    'packages/ui/button/button.ts': 'export const button = `${name}`;',
    'packages/ui/button/__tests__/button-button.txt': '2030',
    '.gitignore': 'dist',
    'docs/.npmignore': '*',
    '__init__.py': '',
  });
});

test.each([
  ['', 'a.txt'],
  ['.', 'a.txt'],
  ['./lib/', 'lib/a.txt'],
  ['__other__ $&', '__other__ $&/a.txt'],
])('takes the folder %j as it is', (folder, path) => {
  const options = { folder, other: 'x' };
  expect(Object.keys(render({ '__folder__/a.txt': '' }, { options }))).toEqual([path]);
});

test('leaves placeholders that are only names of Object members', () => {
  const templates = { '__proto__/__constructor__': '' };
  expect(render(templates)).toEqual(templates);
});

test('copies the bytes of an image and the mode of a script', () => {
  const image = Buffer.from('\x89PNG\r\n\x1a\n\0\0<%= boom %>\xff', 'latin1');
  const folder = createProject({ 'logo.png': image, 'run.sh': 'echo <%= 1 %>', 'plain.sh': '' });
  chmodSync(join(folder, 'run.sh'), 0o755);
  chmodSync(join(folder, 'plain.sh'), 0o644);

  const files = renderFolder(folder);
  expect(Buffer.from(files.get('logo.png').bytes)).toEqual(image);
  expect([files.get('run.sh').mode, files.get('plain.sh').mode]).toEqual([0o755, 0o644]);
  expect(renderFolder(folder, { executable: ['*.sh'] }).get('plain.sh').mode).toBe(0o755);
});

test("keeps a template's byte-order mark and line ends", () => {
  expect(render({ 'a.bat': '\ufeff<%= "a\\nb" %>\r\nc\r\n' })).toEqual({
    'a.bat': '\ufeffa\r\nb\r\nc\r\n',
  });
});

test('renders conditional files only when their condition holds', () => {
  const templates = {
    'a.ts': 'ts',
    'a.js': '<%= boom %>',
    '.github/ci.yml': '',
    'raw.ejs': '<%= x %>',
  };
  const settings = {
    options: { typescript: true, ci: false },
    when: { '*.ts': 'typescript', '*.js': ({ typescript }) => !typescript, '.github/**': 'ci' },
    copy: ['*.ejs'],
  };
  expect(render(templates, settings)).toEqual({ 'a.ts': 'ts', 'raw.ejs': '<%= x %>' });
});

test('names the file and line of a template error', () => {
  expect(() => render({ 'src/a.js': '\n<%= options.a.b %>' })).toThrow(/src\/a\.js:2: Cannot read/);
});

test.each(['../out', 'a/../../out', '..', '/etc', '..\\out', 'C:/out', '.git/hooks', 'a\0b'])(
  'refuses %j in a path',
  (name) => {
    expect(() => render({ '__name__/a.txt': '' }, { options: { name } })).toThrow(
      expect.objectContaining({
        code: 'unsafe-path',
        message: expect.stringContaining('option name'),
      }),
    );
  },
);

test('refuses answers that make ".." only together', () => {
  expect(() => render({ '__a__./a.txt': '' }, { options: { a: '.' } })).toThrow('leads out');
});

test('refuses an answer that leaves a file with no name', () => {
  expect(() => render({ 'src/__a__': '' }, { options: { a: '' } })).toThrow('without a file name');
});

test.each([
  ['index.js', /__name__ and index\.js clash/],
  ['index.js/a', /__name__ and index\.js clash/],
])('refuses a name that clashes, such as %s', (name, message) => {
  expect(() => render({ __name__: '', 'index.js': '' }, { options: { name } })).toThrow(message);
});

test('refuses a link, and a folder that is not there', () => {
  const folder = createProject({ 'a.txt': '' });
  symlinkSync('a.txt', join(folder, 'link'));
  expect(() => renderFolder(folder)).toThrow('link is not a regular file');
  expect(() => renderFolder(join(folder, 'typo'))).toThrow('no folder of templates');
});

test('restores a .gitignore that npm renamed when it installed the blueprint', () => {
  const root = createProject({ 'node_modules/a/src/.npmignore': 'dist', 'local/.npmignore': '' });
  expect([...renderFolder(join(root, 'node_modules/a')).keys()]).toEqual(['src/.gitignore']);
  expect([...renderFolder(join(root, 'local')).keys()]).toEqual(['.npmignore']);
});
