import type { ASTNode, Parser } from 'jscodeshift';
import { load } from '../kinds/code/libraries.js';
import type { Node } from '../kinds/code/nodes.js';
import { copyTree, type Lines, type Location, type Token } from './copy.js';

const { fromString } = load('recast/lib/lines.js');
const { attach } = load('recast/lib/comments.js');
const { fixFaultyLocations, getTrueLoc } = load('recast/lib/util.js');

const lineOptions = { tabWidth: 4, reuseWhitespace: false, lineTerminator: '\n' };

/** The last file as parsed, and every value that was in it then. */
let last:
  { text: string; parser: Parser; file: Node; values: unknown[]; isTaken: boolean } | undefined;

/** The steps of recast's `parse` up to its copy, for a Babel parser. */
function parseOriginal(text: string, parser: Parser): { file: Node; lines: Lines } {
  const lines = fromString(text, lineOptions);
  const code: string = /[^\S \n]/.test(text) ? lines.toString(lineOptions) : text;
  const file = parser.parse(code) as unknown as Node;
  const { tokens, comments } = file as unknown as { tokens: Token[]; comments: Node[] };
  const program = file.program as Node & { body: Node[]; loc: Location };

  delete file.tokens;
  delete file.comments;
  file.tokens = tokens;
  for (const token of tokens) {
    if (typeof token.value !== 'string') token.value = code.slice(token.start, token.end);
  }

  fixFaultyLocations(file, lines);
  Object.assign(file.loc as Location, { lines, indent: 0 });
  const { start, end } = getTrueLoc({ type: program.type, loc: program.loc, comments }, lines);
  Object.assign(program.loc, { start, end });
  attach(comments, program.body.length > 0 ? program : file, lines);
  return { file, lines };
}

/**
 * The tree that recast's `parse` gives. The next codemod to ask for the same text gets a fresh copy
 * with no parse, unless the one before reached past its own copy and changed what they share.
 */
export function parse(text: string, parser: Parser): ASTNode {
  if (last?.text === text && last.parser === parser && !last.isTaken) {
    const { copy, values } = copyTree(last.file);
    const known = last.values;
    last.isTaken = true;
    if (values.length === known.length && values.every((value, index) => value === known[index])) {
      return copy as ASTNode;
    }
  }
  const { file, lines } = parseOriginal(text, parser);
  const { copy, values } = copyTree(file, lines);
  last = { text, parser, file, values, isTaken: true };
  return copy as ASTNode;
}

/** Frees the last tree for the next codemod. Two trees in use at once never share anything. */
export function releaseTree(): void {
  if (last) last.isTaken = false;
}
