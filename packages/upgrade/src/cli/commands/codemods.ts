import { planCodemods } from '../../plan/plan-codemods.js';
import { carryOut } from '../carry-out.js';
import type { Ending } from '../command.js';
import type { Flags } from '../flags.js';
import { openProject } from '../open-project.js';
import { planAndChoose } from '../plan-and-choose.js';
import type { Terminal } from '../terminal.js';

/** `codemods run`. */
export async function codemods(
  flags: Flags<'codemods'> & { uid?: string[] },
  terminal: Terminal,
): Promise<Ending> {
  const { projectPath, config } = await openProject(flags);
  const { from, to, range, since, uid = [], only = [] } = flags;
  const name = flags.package ?? (since === undefined ? config.package : undefined);
  const uids = [...uid, ...only];

  const plan = await planAndChoose(
    (options) => planCodemods({ ...options, projectPath, package: name, from, to, range, since }),
    { ...flags, only: uids.length > 0 ? uids : undefined },
    config,
    terminal,
  );
  return carryOut(plan, { ...flags, verify: flags.verify ?? config.verify }, terminal);
}
