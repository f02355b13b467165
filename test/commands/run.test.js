import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { rename } from '../support/acme.js';
import { modlift } from '../support/modlift.js';
import {
  commitAll,
  createProject,
  git,
  readFile,
  snapshot,
  writeFiles,
} from '../support/project.js';

const transform = (source = rename('a', 'b')) =>
  join(createProject({ 'transform.js': source }), 'transform.js');

const mixed = `export default function (file, api) {
  api.stats('seen');
  if (file.source.includes('throw')) throw new Error('Not this one');
  if (file.source.includes('skip')) return;
  api.report('looked at ' + file.path);
  console.log('from the codemod');
  return file.source.replace('a', 'b');
}`;
const mixedFiles = {
  'ok.js': 'a;\n',
  'same.js': 'c;\n',
  'skip.js': 'skip;\n',
  'bad.js': 'throw 1;\n',
};

test("it prints jscodeshift's summary, needs no package.json, and can be undone", async () => {
  const root = createProject(mixedFiles);
  const before = snapshot(root);
  const { exitCode, stdout, stderr } = await modlift(root, [
    'run',
    '-t',
    transform(mixed),
    '-v',
    '2',
    '.',
  ]);

  expect(exitCode).toBe(3);
  expect(stdout).toContain(' ERR bad.js\n OKK ok.js\n NOC same.js\n SKIP skip.js\n');
  expect(stdout).toContain(' REP ok.js looked at ok.js\n');
  expect(stdout).toContain('Results:\n1 errors\n1 unmodified\n1 skipped\n1 ok\nStats:\nseen: 4\n');
  expect(stdout).toMatch(/Not this one.*\n +bad\.js/);
  expect(stderr).toBe('from the codemod\nfrom the codemod');
  expect(readFile(root, 'ok.js')).toBe('b;\n');

  await modlift(root, ['undo']);
  expect(snapshot(root)).toEqual(before);
});

test('--fail-on-error exits 1 and writes nothing', async () => {
  const root = createProject(mixedFiles);
  const { exitCode } = await modlift(root, ['run', '-t', transform(mixed), '--fail-on-error']);
  expect(exitCode).toBe(1);
  expect(readFile(root, 'ok.js')).toBe('a;\n');
});

test('-d -p -s prints the new source alone, and writes nothing', async () => {
  const root = createProject({ 'a.js': 'a;\n' });
  const { all } = await modlift(root, ['run', '-t', transform(), '-d', '-p', '-s', 'a.js']);
  expect(all).toBe('b;\n');
  expect(readFile(root, 'a.js')).toBe('a;\n');
});

const tree = {
  '.gitignore': 'build\n',
  'ignored.txt': '# Generated\ndeep/\n',
  'build/out.js': 'a;',
  'src/[id].js': 'a;',
  'src/deep/two.ts': 'a;',
  'src/node_modules/dep/index.js': 'a;',
  'src/one.test.js': 'a;',
};

test.for([
  [[], ['src/[id].js', 'src/deep/two.ts', 'src/one.test.js']],
  [
    ['src/[id].js', 'build'],
    ['build/out.js', 'src/[id].js'],
  ],
  [['**/*.js'], ['src/[id].js', 'src/one.test.js']],
  [
    ['--no-gitignore', '--extensions=js'],
    ['build/out.js', 'src/[id].js', 'src/one.test.js'],
  ],
  [
    ['--ignore-pattern', '*.js', '--ignore-pattern', '!*.test.js', 'src'],
    ['src/deep/two.ts', 'src/one.test.js'],
  ],
  [
    ['--ignore-config', 'ignored.txt', '--gitignore', '--run-in-band'],
    ['src/[id].js', 'src/one.test.js'],
  ],
  [['--stdin', '--cpus', '1'], ['src/deep/two.ts']],
])('%j selects its files', async ([args, paths]) => {
  const flags = ['run', '-t', transform(), '--dry', '--json', ...args];
  const { stdout } = await modlift(createProject(tree), flags, { input: 'src/deep\n' });
  expect(JSON.parse(stdout).changes.map(({ path }) => path)).toEqual(paths);
});

test('other flags and the config reach the transform as options', async () => {
  const root = createProject({
    'a.js': 'a;',
    'modlift.config.json': {
      options: { transform: { kept: 1, params: { other: 2, module: 'y' } } },
    },
  });
  const path = transform(
    'export default (f, api, options) => api.report(JSON.stringify(options));',
  );
  const flags = '--params.module=x --pure-component --dry --depth 2 --tag a --tag b --no-strict';
  const { stdout } = await modlift(root, [
    'run',
    '-t',
    path,
    'a.js',
    '--json',
    ...flags.split(' '),
  ]);
  expect(JSON.parse(JSON.parse(stdout).codemods[0].reports[0].message)).toMatchObject({
    kept: 1,
    params: { other: 2, module: 'x' },
    pureComponent: true,
    'pure-component': true,
    depth: 2,
    tag: ['a', 'b'],
    strict: false,
    dry: true,
  });
});

test('--parser and --parser-config choose how files are read', async () => {
  const root = createProject({
    'a.js': 'const c = <number>a;\n',
    'parser.json': { sourceType: 'module', plugins: ['typescript'] },
  });
  for (const flags of [['--parser=ts'], ['--parser=babylon', '--parser-config=parser.json']]) {
    const { stdout } = await modlift(root, ['run', '-t', transform(), '-dps', ...flags]);
    expect(stdout).toBe('const c = <number>b;\n');
  }
});

test('paths in another project are changed there, and the output says how to undo', async () => {
  const root = createProject({ 'a.js': 'a;' });
  const cwd = createProject({ 'b.js': 'a;' });
  const mixedUp = await modlift(cwd, ['run', '-t', transform(), root, 'b.js']);
  expect(mixedUp.stderr).toContain('outside the project');

  const { stdout } = await modlift(cwd, ['run', '-t', transform(), root]);
  expect(readFile(root, 'a.js')).toBe('b;');
  await modlift(cwd, /modlift (undo.*)/.exec(stdout)[1].split(' '));
  expect(readFile(root, 'a.js')).toBe('a;');
});

test.for([
  [['-t', 'rename-imports'], 'Did you mean `rename-import`?'],
  [['-t', 'rename-import', '--from', 'a', '--to', 'b', 'scr'], 'Nothing is at scr'],
])('%j is refused', async ([args, message]) => {
  const { exitCode, stderr } = await modlift(createProject({ 'src/a.js': '' }), ['run', ...args]);
  expect(exitCode).toBe(1);
  expect(stderr).toContain(message);
});

test("--commit leaves the user's staged work out, in a project below git's root", async () => {
  const root = createProject({ 'app/package.json': {}, 'app/a.js': 'a;\n', 'app/c.js': 'c;\n' });
  commitAll(root);
  writeFiles(root, { 'app/c.js': 'mine;\n' });
  git(root, 'add', '--all');
  await modlift(join(root, 'app'), ['run', '-t', transform(), '--commit']);
  expect(git(root, 'show', '--format=', '--name-only')).toBe('app/a.js\n');
  expect(git(root, 'status', '--short')).toBe('M  app/c.js\n');

  git(root, 'tag', 'released');
  expect((await modlift(join(root, 'app'), ['undo'])).stdout).toContain('commits stay');
  expect(git(root, 'status', '--short')).toBe(' M app/a.js\nM  app/c.js\n');

  const { stderr } = await modlift(join(root, 'app'), ['run', '-t', transform(), '--commit']);
  expect(stderr).toContain('your own changes to a.js');
});

test.for([
  [['--strict', 'a.js'], 'leaves no path'],
  [['a.js', '--dryrun'], 'Did you mean `--dry`?'],
  [['a.js', '--report', 'README.md'], 'another file is there'],
])('the slip %j changes nothing', async ([args, message]) => {
  const root = createProject({ 'a.js': 'a;', 'README.md': '# Mine\n' });
  const before = snapshot(root);
  expect((await modlift(root, ['run', '-t', transform(), ...args])).stderr).toContain(message);
  expect(snapshot(root)).toEqual(before);
});

test('undo on another branch is refused, and still works on the right one', async () => {
  const root = createProject({ 'a.js': 'a;' });
  commitAll(root);
  git(root, 'switch', '--create', 'upgrade');
  await modlift(root, ['run', '-t', transform(), '--commit']);
  git(root, 'switch', '-');
  expect((await modlift(root, ['undo'])).stderr).toContain('committed on upgrade');
  git(root, 'switch', '-');
  await modlift(root, ['undo']);
  expect(readFile(root, 'a.js')).toBe('a;');
});

test('a codemod of any name runs as a css one on style sheets', async () => {
  const root = createProject({ 'a.css': 'a { color: red }\n' });
  const path = transform(`export function transform(file, api) {
    const root = api.parse(file.source);
    root.walkDecls((declaration) => { declaration.value = 'blue'; });
    return root.toString();
  }`);
  await modlift(root, ['run', '-t', path, '*.css']);
  expect(readFile(root, 'a.css')).toBe('a { color: blue }\n');
});

test('a named link is followed inside the project, and refused when it leads out', async () => {
  const root = createProject({ 'src/a.js': 'a;' });
  const other = createProject({ 'a.js': 'a;' });
  symlinkSync(join(root, 'src'), join(root, 'in'));
  symlinkSync(other, join(root, 'out'));
  expect((await modlift(root, ['run', '-t', transform(), 'out'])).stderr).toContain('by a link');
  await modlift(root, ['run', '-t', transform(), 'in']);
  expect([readFile(root, 'src/a.js'), readFile(other, 'a.js')]).toEqual(['b;', 'a;']);
});
