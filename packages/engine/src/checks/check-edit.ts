import { findBlocks } from '../blocks/index.js';
import type { Source, SyntaxFault, Transformer } from '../kinds/kind.js';
import { fromBlock } from '../positions/position.js';
import { checkSyntax } from './check-syntax.js';
import { componentLanguages, isKnownLanguage, scriptLanguages } from './languages.js';

/** Why an edit cannot be kept. The fault is in the old text if that did not parse either. */
export interface Rejection {
  fault: SyntaxFault;
  wasBroken: boolean;
}

type Reading = { language?: string; isStrict: boolean };

/** Ways to read a text, the most demanding first. Some scripts hold more than their extension says. */
function listReadings(language: string): Reading[] {
  const dialects = scriptLanguages.includes(language) ? [{}, { language: 'tsx' }] : [{}];
  return [true, false].flatMap((isStrict) => dialects.map((dialect) => ({ ...dialect, isStrict })));
}

function checkText(before: Source | undefined, after: Source): Rejection | undefined {
  const fault = checkSyntax(after, true);
  if (!fault || !before) return fault && { fault, wasBroken: false };

  // An edit is held to the highest standard that the file met before it.
  const check = (source: Source, { isStrict, ...dialect }: Reading) =>
    checkSyntax({ ...source, ...dialect }, isStrict);
  const reading = listReadings(before.language).find((candidate) => !check(before, candidate));
  if (!reading) return { fault: checkSyntax(before, true) ?? fault, wasBroken: true };
  const newFault = check(after, reading);
  return newFault && { fault: newFault, wasBroken: false };
}

function splitBlocks({ path, text }: Source): (Source & { start: number })[] {
  return findBlocks(text, path).map(({ language, start, end }) => ({
    path,
    text: text.slice(start, end),
    language,
    start,
  }));
}

function checkBlocks(before: Source | undefined, after: Source): Rejection | undefined {
  const [oldBlocks, newBlocks] = [before ? splitBlocks(before) : [], splitBlocks(after)];

  for (const [index, block] of newBlocks.entries()) {
    if (oldBlocks.some((old) => old.text === block.text && old.language === block.language))
      continue;
    const old = oldBlocks.length === newBlocks.length ? oldBlocks[index] : undefined;
    const rejection = checkText(old, block);
    if (!rejection) continue;
    const [file, start] =
      rejection.wasBroken && before && old ? [before.text, old.start] : [after.text, block.start];
    return { ...rejection, fault: fromBlock(rejection.fault, file, start) };
  }
  return undefined;
}

/** Decides whether a new text may replace an old one. `fallback` checks other languages than ours. */
export async function checkEdit(
  before: Source | undefined,
  after: Source,
  fallback: Transformer['check'],
): Promise<Rejection | undefined> {
  if (componentLanguages.includes(after.language)) return checkBlocks(before, after);
  if (isKnownLanguage(after.language)) return checkText(before, after);

  const fault = await fallback?.(after, before?.text ?? '');
  return fault && { fault, wasBroken: false };
}
