import { ModliftError } from '@modlift/files';
import { applySplices } from '../../edits/text/splice.js';
import type { Source, TransformContext, Warning } from '../kind.js';
import type { CompiledRule } from './compile.js';
import type { RuleEdit } from './define.js';
import { type Finding, runPass } from './pass.js';

/** One round of edits, and the text that they apply to. */
export interface Step {
  text: string;
  edits: RuleEdit[];
}

const defaultPasses = 20;
// A fix that holds its own pattern twice doubles the text in each pass.
const mostGrowth = (text: string) => 100_000 + text.length * 20;

/** Runs every rule once, then those that repeat until they change nothing. */
export function runRules(
  rules: CompiledRule[],
  source: Source,
  context: TransformContext,
): { code: string; steps: Step[]; warnings: Warning[] } {
  const repeating = rules.filter(({ definition }) => definition.repeat);
  const limit = Math.max(0, ...repeating.map(readLimit));
  const steps: Step[] = [];
  const findings = new Map<string, Finding>();
  let text = source.text;

  for (let active = rules; ; active = repeating) {
    const candidates = active.filter((rule) => rule.couldMatch(text));
    if (candidates.length === 0) break;

    const pass = runPass(candidates, { path: source.path, text }, context);
    for (const finding of pass.findings) {
      const offset = traceBack(finding.offset, steps);
      findings.set(`${offset} ${finding.message}`, { ...finding, offset });
    }
    const edited = applySplices(text, pass.edits.map(toSplice));
    if (edited === text) break;

    if (steps.some((step) => step.text === edited)) throw refuseLoop('it undoes its own edits');
    if (steps.length > 0 && (steps.length >= limit || edited.length > mostGrowth(source.text))) {
      throw refuseLoop(`it still changes the file in pass ${steps.length + 1}`);
    }
    steps.push({ text, edits: pass.edits });
    text = edited;
  }
  return { code: text, steps, warnings: locate([...findings.values()], source.text) };
}

function readLimit({ definition: { repeat } }: CompiledRule): number {
  return typeof repeat === 'number' ? repeat : defaultPasses;
}

function toSplice({ startPos, endPos, insertedText }: RuleEdit) {
  return { start: startPos, end: endPos, text: insertedText };
}

function refuseLoop(reason: string): ModliftError {
  return new ModliftError('rule-loops', `The rule never settles: ${reason}.`, {
    hint: 'See that the fix does not match the rule again, or raise `repeat` to a number of passes.',
  });
}

/** Where an offset of the latest text was in the first. One inside a fix goes to the fix's start. */
function traceBack(offset: number, steps: Step[]): number {
  return steps.reduceRight((at, { edits }) => {
    let growth = 0;
    for (const { startPos, endPos, insertedText } of edits) {
      if (at < startPos + growth) break;
      if (at < startPos + growth + insertedText.length) return startPos;
      growth += insertedText.length - (endPos - startPos);
    }
    return at - growth;
  }, offset);
}

function locate(findings: Finding[], text: string): Warning[] {
  let line = 1;
  let lineStart = 0;
  return findings
    .sort((a, b) => a.offset - b.offset)
    .map(({ offset, message, hint }) => {
      for (let at = text.indexOf('\n', lineStart); at !== -1 && at < offset;) {
        line += 1;
        lineStart = at + 1;
        at = text.indexOf('\n', lineStart);
      }
      return { line, column: offset - lineStart + 1, message, ...(hint && { hint }) };
    });
}
