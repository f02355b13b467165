import type { SgNode } from '@ast-grep/napi';
import { findGrammar, type Grammar, loadAstGrep } from './grammars.js';

interface Fault {
  message: string;
  line: number;
  column: number;
}

// Tree-sitter never fails: it wraps what it cannot read, and makes up empty nodes for what is missing.
const faultRule = { rule: { any: [{ kind: 'ERROR' }, { regex: '^$' }] } };

/** A syntax fault that an edit brought in, for a file of any language that has a grammar. */
export function checkWithGrammar(
  after: string,
  before: string,
  language: string,
  grammarFolders: string[] = [],
): Fault | undefined {
  const grammar = findGrammar(language, grammarFolders);
  return grammar && findNewFault(grammar, after, before);
}

/** Grammars stumble on some valid files, so only faults beyond those of `before` count. */
export function findNewFault(grammar: Grammar, after: string, before: string): Fault | undefined {
  const faults = findFaults(grammar, after);
  if (faults.length === 0) return undefined;
  const known = findFaults(grammar, before);
  if (faults.length <= known.length) return undefined;

  const knownMessages = new Set(known.map(describe));
  const fault = faults.find((node) => !knownMessages.has(describe(node))) ?? (faults[0] as SgNode);
  const { line, column } = fault.range().start;
  return { message: describe(fault), line: line + 1, column: column + 1 };
}

function findFaults({ name }: Grammar, text: string): SgNode[] {
  const faults = loadAstGrep().parse(name, text).root().findAll(faultRule);
  // An empty file, and the content of an empty <script>, are empty with good reason.
  return faults.filter((node) => node.is('ERROR') || (node.parent() && !node.is('raw_text')));
}

function describe(fault: SgNode): string {
  if (fault.kind() !== 'ERROR') return `Missing ${JSON.stringify(fault.kind())}`;
  return `Unexpected ${JSON.stringify(fault.text().split('\n')[0]?.slice(0, 40))}`;
}
