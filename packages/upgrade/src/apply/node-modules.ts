import { existsSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import { beginTransaction, listProjectFiles, type Problem } from '@modlift/files';
import { planInstall } from '../install/plan-install.js';
import { runInstall } from '../install/run-install.js';
import { readProject } from '../project/read-project.js';

function listPlaces(root: string): string[] {
  const manifests = listProjectFiles(root).filter((path) => /(^|\/)package\.json$/.test(path));
  const folders = new Set(['.', ...manifests.map((path) => posix.dirname(path))]);
  return [...folders].map((folder) => posix.join(folder, 'node_modules'));
}

/** The node_modules folders that an install would be the first to create. */
export function findAbsentNodeModules(root: string): string[] {
  return listPlaces(root).filter((path) => !existsSync(join(root, path)));
}

/**
 * Brings node_modules in line with restored manifests. `absent` are the folders that were not there
 * before the run. If that fails, the problem says how to do it by hand.
 */
export async function restoreNodeModules(
  root: string,
  absent: string[],
  onOutput?: (text: string) => void,
): Promise<Problem | undefined> {
  try {
    // `absent` may come from a journal, which is not trusted to name what gets removed.
    for (const path of listPlaces(root).filter((place) => absent.includes(place))) {
      rmSync(join(root, path), { recursive: true, force: true });
    }
    if (!absent.includes('node_modules')) await reinstall(root, onOutput);
    return undefined;
  } catch (error) {
    return describeStaleNodeModules((error as Error).message.split('\n')[0]!);
  }
}

export function describeStaleNodeModules(reason: string): Problem {
  return {
    severity: 'warning',
    code: 'stale-node-modules',
    message: `node_modules may not match the restored files: ${reason}`,
    hint: "Run your package manager's install.",
  };
}

/** Installs, then takes back whatever that did to the lockfile. */
async function reinstall(root: string, onOutput?: (text: string) => void): Promise<void> {
  const install = await planInstall(await readProject(root));
  const { touches } = install;
  const transaction = beginTransaction(root, {
    title: 'Restore node_modules',
    changes: [],
    touches,
  });
  try {
    await runInstall(root, install, { onOutput });
  } finally {
    transaction.rollback();
  }
}
