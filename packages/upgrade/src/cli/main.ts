import { type Ending, exitCodes } from './command.js';
import { explainFailure } from './explain-failure.js';
import { parseArguments } from './parse-arguments.js';
import { Terminal } from './terminal.js';

const jsonVersion = 1;

/** Runs a command line, prints how it ended, and gives the exit code. */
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
    ending = explainFailure(error, terminal);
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
