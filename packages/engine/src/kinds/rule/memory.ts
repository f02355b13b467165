import { setImmediate } from 'node:timers/promises';

const charactersPerTurn = 200_000;

let characters = 0;

/** Gives the event loop a turn now and then. Only in a turn are ast-grep's native trees freed. */
export async function releaseTrees(text: string): Promise<void> {
  characters += text.length;
  if (characters < charactersPerTurn) return;
  characters = 0;
  await setImmediate();
}
