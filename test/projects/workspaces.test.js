import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { commitAll, createProject, git, readFile, writeFiles } from '../support/project.js';
import { publishAcme, publishAll, readJson, readMarks, useRegistry } from './support/acme.js';

const { run, write, upgrade, runCodemods } = useRegistry(async (registry) => {
  await publishAcme(registry);
  await publishAll(registry, { 'plain@1.0.0': {}, 'plain@2.0.0': {} });
});

/** A workspace from each member's range of `acme`, if it has one. Every member has a main.js. */
function createWorkspace(ranges, files = {}) {
  const members = Object.entries(ranges).flatMap(([folder, acme]) => {
    const name = folder === '.' ? 'root' : `@app/${folder.split('/').at(-1)}`;
    const workspaces = folder === '.' ? ['packages/*', '!packages/skipped'] : undefined;
    return [
      [join(folder, 'package.json'), { name, workspaces, dependencies: { acme } }],
      [join(folder, 'main.js'), ''],
    ];
  });
  return createProject({ ...Object.fromEntries(members), ...files });
}

/** Each member's range, and the codemods that ran in it. */
function describeMembers(root, folders) {
  return folders.map((folder) => [
    readJson(root, join(folder, 'package.json')).dependencies.acme,
    ...readMarks(root, join(folder, 'main.js')),
  ]);
}

describe('members', () => {
  test('from any folder, each that declares it is bumped and gets its own codemods', async () => {
    const ranges = {
      '.': undefined,
      'packages/a': '^4.2.8',
      'packages/b': '~5.0.0',
      'packages/c': undefined,
      'packages/d': 'workspace:*',
      'packages/e': '^6.0.0',
      'packages/skipped': '^4.2.8',
    };
    const root = createWorkspace(ranges, { 'packages/b/src/other.js': '' });
    const { said } = await write(join(root, 'packages/b/src'), 'major acme');
    expect(describeMembers(root, Object.keys(ranges))).toEqual([
      [undefined],
      ['^5.1.0', 'v450', 'v500', 'v510'],
      ['~5.1.0', 'v510'],
      [undefined],
      ['workspace:*'],
      ['^6.0.0'],
      ['^4.2.8'],
    ]);
    expect(said).toContain('"workspace:*" in packages/d/package.json');
    expect(said).toContain('acme is at 6.0.0 here, and stays there');
  });

  test('when the root declares it, codemods run once in all who get it from there', async () => {
    const ranges = {
      '.': '^5.0.0',
      'packages/[a] (1)': undefined,
      'packages/b': '^5.1.0',
      'packages/ignored': undefined,
      'examples/own': '^5.0.0',
    };
    const config = { ignore: ['packages/ig*/main.js'] };
    const root = createWorkspace(ranges, { 'modlift.config.json': config });
    const { said } = await write(root, 'minor acme');
    expect(describeMembers(root, Object.keys(ranges))).toEqual([
      ['^5.1.0', 'v510'],
      [undefined, 'v510'],
      ['^5.1.0'],
      [undefined],
      ['^5.0.0'],
    ]);
    expect(said).toMatch(/separate-project: .*examples\/own/);
  });

  test("a linked library's peer range is widened, and blocks only when it is filtered out", async () => {
    const library = { name: 'lib', version: '1.0.0', peerDependencies: { acme: '^3 || ^4' } };
    const root = createProject({
      'package.json': { workspaces: ['packages/*'] },
      'packages/app/package.json': { dependencies: { acme: '^4.5.0', lib: '*' } },
      'packages/lib/package.json': library,
      'node_modules/lib/package.json': library,
    });
    const { error } = await upgrade(root, 'major', 'acme', { filter: ['packages/app'] });
    expect(error.message).toContain('lib 1.0.0 in packages/app needs acme ^3 || ^4, not 5.1.0');

    const { bumps } = await upgrade(root, 'major', 'acme');
    expect(bumps).toMatchObject([{ from: '4.5.0', to: '5.1.0' }]);
    expect(readJson(root, 'packages/lib/package.json').peerDependencies.acme).toBe(
      '^3 || ^4 || ^5',
    );
  });

  test('--filter picks by name or folder, and names one that matches nothing', async () => {
    const folders = ['packages/a', 'packages/b', 'packages/c'];
    const ranges = Object.fromEntries(folders.map((folder) => [folder, '5.0.0']));
    const root = createWorkspace({ '.': undefined, ...ranges });
    await write(root, 'minor acme --filter @app/a --filter ./packages/c');
    expect(describeMembers(root, folders)).toEqual([
      ['5.1.0', 'v510'],
      ['5.0.0'],
      ['5.1.0', 'v510'],
    ]);

    const { error } = await upgrade(root, 'minor', 'acme', { filter: ['@app/z'] });
    expect(error).toMatchObject({
      code: 'unknown-member',
      hint: expect.stringContaining('@app/b'),
    });
  });
});

describe('catalogs', () => {
  const describeCatalogs = (main, named) => `packages:
  - packages/*   # all of them

catalog:
  # The framework.
  acme:   ${main} # keep in step
  plain: ^1.0.0
catalogs:
  old: { acme: "${named}" }
  unused:
    acme: ^3.0.0
`;
  const ranges = {
    '.': undefined,
    'packages/a': 'catalog:',
    'packages/b': 'catalog:default',
    'packages/c': 'catalog:old',
  };
  const members = Object.keys(ranges).slice(1);

  test('the entries change in place, and the references stay', async () => {
    const root = createWorkspace(ranges, {
      'pnpm-workspace.yaml': describeCatalogs('^5.0.0', '~4.5.0'),
    });
    await write(join(root, 'packages/a'), 'to 5.1.0 acme');
    expect(readFile(root, 'pnpm-workspace.yaml')).toBe(describeCatalogs('^5.1.0', '~5.1.0'));
    expect(describeMembers(root, members)).toEqual([
      ['catalog:', 'v510'],
      ['catalog:default', 'v510'],
      ['catalog:old', 'v500', 'v510'],
    ]);
  });

  test('a member that shares an entry with a filtered one gets the codemods too', async () => {
    const root = createWorkspace(ranges, {
      'pnpm-workspace.yaml': describeCatalogs('^5.0.0', '~4.5.0'),
    });
    const { said } = await upgrade(root, 'minor', 'acme', { filter: ['@app/a'] });
    expect(readFile(root, 'pnpm-workspace.yaml')).toBe(describeCatalogs('^5.1.0', '~4.5.0'));
    expect(describeMembers(root, members).map((member) => member[1])).toEqual([
      'v510',
      'v510',
      undefined,
    ]);
    expect(said).toContain('acme also moves in packages/b');
  });
});

describe('--since', () => {
  const lock = (version) => ({
    lockfileVersion: 3,
    packages: { 'node_modules/acme': { version } },
  });

  test("runs the codemods for a bot's bump, whatever the base branch has gained since", async () => {
    const ranges = { '.': undefined, 'packages/a': '^4.5.0', 'packages/b': '^4.5.0' };
    const root = createWorkspace(ranges);
    commitAll(root);
    git(root, 'checkout', '-qb', 'base');
    writeFiles(root, { 'packages/a/package.json': { dependencies: { acme: '^5.0.0' } } });
    commitAll(root, 'Bump on the base branch');
    git(root, 'checkout', '-qb', 'bot', 'HEAD~');
    writeFiles(root, {
      'packages/a/package.json': { dependencies: { acme: '^5.1.0', plain: '2' } },
    });
    commitAll(root, 'Bump');

    expect(await run(root, 'codemods run --since base --yes')).toMatchObject({ exitCode: 0 });
    expect(describeMembers(root, ['packages/a', 'packages/b'])).toEqual([
      ['^5.1.0', 'v500', 'v510'],
      ['^4.5.0'],
    ]);
  });

  test('sees a move in the lockfile alone, in a project below the top of the repository', async () => {
    const repository = createProject({
      'app/package.json': { dependencies: { acme: '^4.0.0' } },
      'app/package-lock.json': lock('4.2.8'),
      'app/main.js': '',
    });
    commitAll(repository);
    writeFiles(repository, { 'app/package-lock.json': lock('4.5.0') });
    await runCodemods(join(repository, 'app'), { since: 'HEAD' });
    expect(readMarks(repository, 'app/main.js')).toEqual(['v450']);

    const { error } = await runCodemods(join(repository, 'app'), { since: '--help' });
    expect(error.code).toBe('unknown-ref');
  });
});
