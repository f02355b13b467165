import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { commitAll, createProject, git, writeFiles } from '../../../test/support/project.js';
import { listProjectFiles } from '../src/index.js';
import { seeded } from './support/arbitraries.js';

afterEach(() => vi.unstubAllEnvs());

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, '']));

test.each([true, false])(
  'leaves out what is ignored, installed or a link (in git: %s)',
  (isInGit) => {
    const root = createProject({
      '.gitignore': '\uFEFFdist/\r\n*.log\r\n',
      'app/[id]/.gitignore': '!dist/\n/local.js\n',
      ...empty(
        'dist/a.js',
        'x.log',
        'X.LOG',
        'app/[id]/dist/a.js',
        'app/[id]/local.js',
        'app/local.js',
      ),
      ...empty('app/node_modules/a.js', '.modlift/x', '文 件.js', 'new\nline.js', '...'),
    });
    symlinkSync('app', join(root, 'link'));
    symlinkSync('X.LOG', join(root, 'link.js'));
    if (isInGit) git(root, 'init');
    expect(listProjectFiles(root)).toEqual([
      '...',
      '.gitignore',
      'X.LOG',
      'app/[id]/.gitignore',
      'app/[id]/dist/a.js',
      'app/local.js',
      'new\nline.js',
      '文 件.js',
    ]);
  },
);

test('follows info/exclude and the global excludes, and keeps a tracked file that is ignored', () => {
  const home = createProject({ 'git/ignore': 'global.js\n' });
  vi.stubEnv('XDG_CONFIG_HOME', home);
  vi.stubEnv('HOME', home);
  const root = createProject(empty('tracked.js', 'deleted.js'));
  commitAll(root);
  rmSync(join(root, 'deleted.js'));
  writeFiles(root, {
    '.git/info/exclude': 'local.js\ntracked.js\n',
    ...empty('local.js', 'global.js', 'new.js'),
  });
  expect(listProjectFiles(root)).toEqual(['new.js', 'tracked.js']);
});

test('a project in a subfolder follows the rules above it', () => {
  const root = createProject({
    '.gitignore': 'build\n',
    ...empty('other.js', 'api/a.js', 'api/build/b.js'),
  });
  commitAll(root);
  expect(listProjectFiles(join(root, 'api'))).toEqual(['a.js']);
});

test.each(['tmp/', '*', '/tmp/*'])(
  'a project in a folder that %s ignores follows its own rules',
  (rule) => {
    const root = createProject({
      '.gitignore': rule,
      'tmp/app/.gitignore': 'b.js',
      ...empty('tmp/app/a.js', 'tmp/app/b.js'),
    });
    git(root, 'init');
    expect(listProjectFiles(join(root, 'tmp/app'))).toEqual(['.gitignore', 'a.js']);
  },
);

test('submodules and nested repositories are not part of the project', () => {
  const root = createProject(empty('a.js', 'submodule/b.js'));
  commitAll(join(root, 'submodule'));
  commitAll(root);
  writeFiles(root, empty('nested/c.js'));
  git(join(root, 'nested'), 'init');
  expect(listProjectFiles(root)).toEqual(['a.js']);
});

test('works where git is not installed, and where the root does not exist', () => {
  const root = createProject({ '.gitignore': 'b.js', ...empty('a.js', 'b.js') });
  commitAll(root);
  vi.stubEnv('PATH', '');
  expect(listProjectFiles(root)).toEqual(['.gitignore', 'a.js']);
  expect(listProjectFiles(join(root, 'nothing'))).toEqual([]);
});

test('outside git, any rules give the list that git would', () => {
  const folders = ['', 'a/', 'a/b/', 'b/', 'b/a/', '[c]/', 'a/b/a/'];
  const files = empty(
    ...folders.flatMap((folder) => ['x.js', 'y.ts', '#z', 'e '].map((name) => folder + name)),
  );
  const [plain, inGit] = [createProject(files), createProject(files)];
  git(inGit, 'init');

  const part = fc.constantFrom(
    'a',
    'b',
    '*',
    '**',
    '*.js',
    '?.ts',
    '[ab]',
    '[!a]',
    '\\[c\\]',
    '#z',
    '\\#z',
    'e\\ ',
    'x.js',
  );
  const rule = fc
    .tuple(
      fc.constantFrom('', '', '!', '/', '!/'),
      fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join('/')),
      fc.constantFrom('', '', '/', ' ', '/ '),
    )
    .map((parts) => parts.join(''));
  const rules = fc.array(rule, { maxLength: 4 }).map((lines) => lines.join('\n'));
  const ignoreFiles = fc.record({
    '.gitignore': rules,
    'a/.gitignore': rules,
    '[c]/.gitignore': rules,
  });

  const property = fc.property(ignoreFiles, (contents) => {
    writeFiles(plain, contents);
    writeFiles(inGit, contents);
    const expected = git(inGit, 'ls-files', '-zo', '--exclude-standard')
      .split('\0')
      .filter(Boolean)
      .sort();
    expect(listProjectFiles(plain)).toEqual(expected);
    expect(listProjectFiles(inGit)).toEqual(expected);
  });
  fc.assert(property, seeded(50));
});
