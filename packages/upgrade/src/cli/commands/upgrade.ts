import { choosePackage } from '../../config/choose-package.js';
import { planUpgrade, type UpgradeTarget } from '../../plan/plan-upgrade.js';
import { listDependencyNames } from '../../project/list-dependency-names.js';
import { carryOut } from '../carry-out.js';
import type { Ending } from '../command.js';
import type { Flags } from '../flags.js';
import { openProject } from '../open-project.js';
import { planAndChoose } from '../plan-and-choose.js';
import type { Terminal } from '../terminal.js';

/** `major`, `minor`, `patch`, `latest` and `to`. */
export async function upgrade(
  target: UpgradeTarget,
  flags: Flags<'upgrade'> & { package?: string },
  terminal: Terminal,
): Promise<Ending> {
  const { projectPath, config } = await openProject(flags);
  const ask = terminal.canAsk ? (names: string[]) => askForPackage(projectPath, names) : undefined;
  const packs = flags.pack ?? config.packs;
  const name =
    flags.package ?? config.package ?? (await choosePackage({ projectPath, packs }, ask));

  const { force, install, 'with-peers': withPeers } = flags;
  const job = { projectPath, package: name, target, force, install, withPeers };
  const plan = await planAndChoose(
    (options) => planUpgrade({ ...options, ...job }),
    flags,
    config,
    terminal,
  );
  return carryOut(plan, { ...flags, verify: flags.verify ?? config.verify }, terminal);
}

async function askForPackage(projectPath: string, withPacks: string[]): Promise<string> {
  const names = new Set([...withPacks, ...(await listDependencyNames(projectPath))]);
  return (await import('../prompts.js')).askForPackage([...names]);
}
