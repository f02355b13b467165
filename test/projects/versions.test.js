import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { modlift } from '../support/modlift.js';
import { createProject, readFile, snapshot } from '../support/project.js';
import { mark, publishAcme, publishAll, readJson, readMarks, useRegistry } from './support/acme.js';

const { registry, run, write, upgrade } = useRegistry(async (registry) => {
  await publishAcme(registry);
  await publishAll(registry, {
    '@acme/cli@4.2.8': {},
    '@acme/cli@5.1.0': {},
    '@acme/cli@5.2.0': {},
    '@acme/theme@4.2.8': {},
    '@acme/theme@5.0.3': {},
    '@acme/legacy@4.2.8': {},
    '@acme/icons@2.1.0': {},
    '@acme/icons@2.4.0': {},
    '@types/acme@4.0.1': {},
    '@types/acme@5.1.7': {},
    '@types/acme@6.0.0': {},
    'plain@1.0.0': {},
    'plain@2.0.0': {},
    'kit@12.0.0': {},
    'ng-core@16.0.0': {},
    'ng-core@17.0.0': {
      'ng-update': {
        migrations: './migrations.json',
        packageGroup: { 'ng-forms': '17.0.0', 'ng-architect': '0.1700.0' },
      },
      'nx-migrations': { packageGroup: ['nx-js', { package: 'nx-web', version: '*' }] },
    },
    ...Object.fromEntries(
      ['ng-forms', 'nx-js', 'nx-web'].flatMap((name) => [
        [`${name}@16.0.0`, {}],
        [`${name}@17.0.0`, {}],
      ]),
    ),
    'ng-architect@0.1600.0': {},
    'ng-architect@0.1700.0': {},
  });
  const kit = { name: 'kit', version: '13.0.0-rc.0', modlift: { codemods: 'codemods' } };
  await registry.publish(kit, { 'codemods/13.0.0/a.code.js': mark('v13') }, { tag: 'next' });
  await registry.publish({ name: 'plain', version: '2.1.0' }, {}, { daysOld: 0.5 });
});

const createApp = (manifest, files) =>
  createProject({ 'package.json': manifest, 'main.js': '', ...files });

describe('ranges', () => {
  test.for(['^', '~', ''])('minor keeps the operator of "%s4.2.8"', async (operator) => {
    const text = (version) => `{\r\n\t"dependencies": { "acme": "${operator}${version}" }\r\n}`;
    const root = createApp(text('4.2.8'));
    expect(await write(root, 'minor acme')).toMatchObject({ exitCode: 0 });
    expect(readFile(root, 'package.json')).toBe(text('4.5.0'));
    expect(readMarks(root)).toEqual(['v450']);
  });

  test("overrides follow, another package's copy stays, and a peer range is widened", async () => {
    const manifest = (range, peers) => ({
      devDependencies: { acme: range },
      optionalDependencies: { acme: range },
      peerDependencies: { acme: peers },
      overrides: { acme: { '.': range }, plain: { acme: '3.0.0' } },
      resolutions: { '**/acme': range.slice(1), 'plain/acme': '3.0.0' },
      pnpm: { overrides: { acme: range, 'acme@<4': '4.2.8', 'plain>acme': '3.0.0' } },
    });
    const root = createApp(manifest('^4.2.8', '^3.0.0 || ^4.0.0'));
    await upgrade(root, 'major', 'acme');
    expect(readJson(root)).toEqual(manifest('^5.1.0', '^3.0.0 || ^4.0.0 || ^5.1.0'));
  });

  test('an alias is upgraded as the package that it stands for', async () => {
    const root = createApp({ dependencies: { core: 'npm:acme@^4.5.0', acme: '3.0.0' } });
    await upgrade(root, 'major', 'core');
    expect(readJson(root).dependencies).toEqual({ core: 'npm:acme@^5.1.0', acme: '3.0.0' });
    expect(readMarks(root)).toEqual(['v500', 'v510']);
  });

  test('codemods start from the installed version, and run across majors in order', async () => {
    const root = createApp(
      { dependencies: { acme: '^4.2.8' } },
      { 'node_modules/acme/package.json': { name: 'acme', version: '4.5.0' } },
    );
    const { bumps } = await upgrade(root, 'latest', 'acme');
    expect(bumps).toMatchObject([{ from: '4.5.0', to: '6.0.0' }]);
    expect(readMarks(root)).toEqual(['v500', 'v510', 'v600']);
  });
});

describe('targets', () => {
  test('on the newest version, it says so and exits 0', async () => {
    const root = createApp({ dependencies: { acme: '^5.1.0' } });
    const before = snapshot(root);
    const { exitCode, all } = await modlift(root, ['minor', 'acme'], { env: registry.env });
    expect(exitCode).toBe(0);
    expect(all).toContain('acme is already at 5.1.0');
    expect(all).toContain('modlift major acme');
    expect(snapshot(root)).toEqual(before);
  });

  test('a codemod at 13.0.0 runs for the target 13.0.0-rc.0', async () => {
    const root = createApp({ dependencies: { kit: '^12.0.0' } });
    await write(root, 'to 13.0.0-rc.0 kit');
    expect(readJson(root).dependencies.kit).toBe('^13.0.0-rc.0');
    expect(readMarks(root)).toEqual(['v13']);
  });

  test('a library with no pack is bumped, and the plan says so', async () => {
    const root = createApp({ dependencies: { plain: '1.0.0' } });
    const { said } = await upgrade(root, 'major', 'plain');
    expect(readJson(root).dependencies.plain).toBe('2.1.0');
    expect(said).toContain('No codemods were found for plain from 1.0.0 to 2.1.0');
  });

  test.for([
    ['.npmrc', 'min-release-age=1'],
    ['pnpm-workspace.yaml', 'minimumReleaseAge: 1440'],
    ['.yarnrc.yml', 'npmMinimalAgeGate: 1d'],
  ])('a minimum release age in %s holds a young release back', async ([file, setting]) => {
    const root = createApp({ dependencies: { plain: '^1.0.0' } }, { [file]: `${setting}\n` });
    const { said } = await write(root, 'major plain');
    expect(readJson(root).dependencies.plain).toBe('^2.0.0');
    expect(said).toMatch(/plain 2\.1\.0 was passed over: .* minimum release age/);
  });
});

test('a patch for the old version, and a second lockfile, are pointed out', async () => {
  const root = createApp(
    {
      dependencies: { plain: '1.0.0' },
      pnpm: { patchedDependencies: { 'plain@1.0.0': 'a.patch' } },
    },
    { 'pnpm-lock.yaml': '', 'package-lock.json': {} },
  );
  const { problems } = await run(root, 'major plain --dry');
  expect(problems.filter(({ severity }) => severity === 'warning')).toMatchObject([
    { code: 'stale-patch', path: 'package.json' },
    { code: 'other-lockfile', path: 'package-lock.json' },
  ]);
});

describe('groups', () => {
  test('members on the same line move where they stand, to versions that exist', async () => {
    const root = createApp({
      dependencies: { acme: '4.2.8', '@acme/icons': '^2.1.0', '@acme/theme': '~4.2.8' },
      devDependencies: { '@acme/cli': '^4.2.8', '@acme/legacy': '4.2.8', '@types/acme': '^4.0.1' },
    });
    const { said, bumps } = await write(root, 'major acme');
    expect(readJson(root)).toEqual({
      dependencies: { acme: '5.1.0', '@acme/icons': '^2.1.0', '@acme/theme': '~5.0.3' },
      devDependencies: { '@acme/cli': '^5.1.0', '@acme/legacy': '4.2.8', '@types/acme': '^5.1.7' },
    });
    expect(bumps.map(({ reason }) => reason)).toEqual(['named', 'group', 'group', 'types']);
    expect(said).toContain('left-behind: @acme/legacy stays at 4.2.8');
    expect(said).not.toContain('@acme/icons');
  });

  test("Angular's and Nx's groups are read, and their migrations are mentioned", async () => {
    const names = ['ng-core', 'ng-forms', 'nx-js', 'nx-web'];
    const declare = (version, architect) => ({
      ...Object.fromEntries(names.map((name) => [name, version])),
      'ng-architect': architect,
    });
    const root = createApp({ dependencies: declare('16.0.0', '0.1600.0') });
    const { said } = await upgrade(root, 'major', 'ng-core');
    expect(readJson(root).dependencies).toEqual(declare('17.0.0', '0.1700.0'));
    expect(said).toContain('ng-core 17.0.0 has migrations for `ng update`');
  });
});

describe('refusals', () => {
  const app = { dependencies: { acme: '^4.2.8', local: 'file:../local', any: '*' } };

  test.for([
    ['major acme', undefined, /no package\.json/, /--project-path/],
    ['major acme', '{ "dependencies": ', /package\.json is not valid/, /Mend/],
    ['major acme', { dependencies: { acme: 4 } }, /range of "acme" .* a string/, /Write it as/],
    ['major acne', app, /acne is not a dependency/, /Did you mean acme/],
    ['to 4.9.9 acme', app, /no release that matches 4\.9\.9/, /latest \(6\.0\.0\)/],
    ['to constructor acme', app, /no tag "constructor"/, /latest/],
    ['to 3.0.0 acme', app, /at 4\.2\.8, .* downgrade/, /modlift undo/],
    ['major local', app, /"file:\.\.\/local" .* cannot be bumped/, /codemods run/],
    ['major any', app, /version is unknown/, /Install the project/],
    ['major acme --skip step', app, /no codemod called step/, /Did you mean 4\.5\.0-step-code/],
  ])('%s (%#) gets a short message with the next step', async ([command, manifest, what, next]) => {
    const root = createProject(manifest ? { 'package.json': manifest } : {});
    const before = snapshot(root, []);
    const { exitCode, error, all } = await write(root, command);
    expect(exitCode).toBe(1);
    expect(error.message).toMatch(what);
    expect(error.hint).toMatch(next);
    expect(all).not.toMatch(/\n\s+at /);
    expect(snapshot(root, [])).toEqual(before);
  });

  test('a folder that is not there is named', async () => {
    const root = createApp(app);
    const { error } = await run(root, 'major acme --dry -p typo');
    expect(error.message).toContain(join(root, 'typo'));
  });
});
