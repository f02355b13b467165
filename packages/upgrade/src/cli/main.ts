import { inspect } from 'node:util';
import { type Ending, exitCodes } from './command.js';
import { parseArguments } from './parse-arguments.js';
import { Terminal } from './terminal.js';

const jsonVersion = 1;
const usageCodes = ['usage', 'missing-answer'];

/** Runs a command line. The one place where errors become output and exit codes. */
export async function main(args: string[]): Promise<number> {
  // Until the arguments are understood, a mistake in them has to respect --json too.
  let terminal = new Terminal({ json: args.includes('--json') });
  let command: string | null = null;
  let ending: Ending;
  try {
    const invocation = await parseArguments(args);
    if (!invocation) return exitCodes.done;
    command = invocation.name;
    terminal = new Terminal(invocation.output);
    ending = await invocation.run(terminal);
  } catch (error) {
    if (terminal.mode.debug) terminal.printAside(inspect(error));
    ending = explainFailure(error);
  }

  const { exitCode, error } = ending;
  terminal.endProgress();
  if (terminal.mode.json) {
    const json = { version: jsonVersion, command, exitCode, error, ...ending.toJson?.() };
    process.stdout.write(`${JSON.stringify(json, null, 2)}\n`);
  } else if (error) {
    terminal.printError(error.message, error.hint);
  }
  return exitCode;
}

function explainFailure(thrown: unknown): Ending {
  const error: Error & { code?: string; hint?: string } =
    thrown instanceof Error ? thrown : new Error(String(thrown));
  const isExpected = ['ModliftError', 'UsageError'].includes(error.name);
  const { code = 'unexpected', message } = error;
  const hint = isExpected ? error.hint : 'Run again with --debug to see where it happened.';
  const exitCode = usageCodes.includes(code) ? exitCodes.wrongUsage : exitCodes.failed;
  return { exitCode, error: { code, message, hint } };
}
