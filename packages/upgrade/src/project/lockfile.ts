import { posix } from 'node:path';
import { type Member, type ReadFile, sections } from './project.js';
import { type Data, dataAt, ignoreErrors, parseData, readJson } from './read-file.js';
import { listFoldersUp } from './workspace.js';

/** The version that a lockfile gives a member's dependency, which has `spec` as its specifier. */
export type FindLocked = (member: Member, name: string, spec: string) => unknown;

/** Each package manager's lockfiles, the one that it prefers first. */
export const lockfiles: Record<string, string[]> = {
  npm: ['npm-shrinkwrap.json', 'package-lock.json'],
  pnpm: ['pnpm-lock.yaml'],
  yarn: ['yarn.lock'],
  berry: ['yarn.lock'],
  bun: ['bun.lock', 'bun.lockb'],
};

/** `1.2.3` from `1.2.3`, `name@1.2.3`, `/name/1.2.3_peer@4.0.0` or `1.2.3(peer@4.0.0)`. */
function findVersion(reference: unknown): string | undefined {
  return /(?:^|[@/])(\d+\.\d+\.\d+[\da-z.+-]*)(?:$|[(_])/i.exec(String(reference))?.[1];
}

function searchNpm(lock: Data): FindLocked {
  return ({ folder }, name) =>
    listFoldersUp(folder)
      .map((parent) => dataAt(lock, 'packages', posix.join(parent, 'node_modules', name)).version)
      .find(Boolean) ?? findVersion(dataAt(lock, 'dependencies', name).version);
}

function searchPnpm(lock: Data): FindLocked {
  return ({ folder }, name) => {
    const importer = lock.importers ? dataAt(lock, 'importers', folder) : lock;
    const entry = sections.map((section) => dataAt(importer, section)[name]).find(Boolean);
    return findVersion(dataAt(entry).version ?? entry);
  };
}

function searchYarn(lock: Data): FindLocked {
  const versions = new Map(
    Object.keys(lock).flatMap((key) =>
      key.split(/, */).map((descriptor) => [descriptor, dataAt(lock, key).version] as const),
    ),
  );
  return (_member, name, spec) =>
    versions.get(`${name}@${spec}`) ?? versions.get(`${name}@npm:${spec}`);
}

function searchBun(lock: Data): FindLocked {
  const packages = dataAt(lock, 'packages');
  return (member, name) => {
    const own = member.folder === '.' ? undefined : packages[`${member.name}/${name}`];
    return findVersion([own ?? packages[name]].flat()[0]);
  };
}

/** Reads the package manager's lockfile. One that is absent, binary or broken locks nothing. */
export async function readLockfile(read: ReadFile, packageManager: string): Promise<FindLocked> {
  if (packageManager === 'npm' || packageManager === 'bun') {
    const lock = lockfiles[packageManager]!.map((path) => ignoreErrors(() => readJson(read, path)));
    return (packageManager === 'npm' ? searchNpm : searchBun)(lock.find(Boolean) ?? {});
  }

  const path = lockfiles[packageManager]?.[0];
  const text = path && ignoreErrors(() => read(path));
  if (!text) return () => undefined;

  // This parser reads Yarn 1's own format as well as YAML. pnpm may put its own tools' versions in
  // a document before the project's.
  const { parseSyml } = await import('@yarnpkg/parsers');
  const lock = ignoreErrors(() => parseData(path, text.split(/^---\n/m).at(-1)!, parseSyml));
  return (packageManager === 'pnpm' ? searchPnpm : searchYarn)(lock ?? {});
}
