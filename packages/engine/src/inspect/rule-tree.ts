import type { SgNode } from '@ast-grep/napi';
import { checkMatcher } from '../kinds/rule/compile.js';
import { loadAstGrep, loadGrammar } from '../kinds/rule/grammars.js';
import { fillMessage } from '../kinds/rule/template.js';
import type { InspectedMatch, InspectedNode, Part } from './inspection.js';

/** The named nodes of the tree that a `rule` codemod matches against. */
export function readRuleTree(part: Part, grammarFolders: string[]): InspectedNode {
  const convert = (node: SgNode): InspectedNode => {
    const children = node.namedChildren().map(convert);
    return {
      ...describe(node, part),
      values: children.length > 0 ? {} : { text: node.text() },
      children,
    };
  };
  return convert(
    loadAstGrep().parse(loadGrammar(part.language, grammarFolders).name, part.text).root(),
  );
}

/** What a pattern matches. It needs to be valid in the language of only one of the parts. */
export function findMatches(
  parts: Part[],
  pattern: string,
  grammarFolders: string[],
): InspectedMatch[] {
  const matcher = { rule: { pattern } };
  const variables = pattern.match(/\$(?:\$\$?)?[A-Z][A-Z\d_]*/g) ?? [];
  const refusals: unknown[] = [];

  const matches = parts.flatMap((part) => {
    const grammar = loadGrammar(part.language, grammarFolders);
    try {
      checkMatcher(matcher, grammar, 'The pattern');
    } catch (error) {
      refusals.push(error);
      return [];
    }
    const root = loadAstGrep().parse(grammar.name, part.text).root();
    return root.findAll(matcher).map((node) => ({
      ...describe(node, part),
      text: node.text(),
      captures: Object.fromEntries(
        variables.map((name) => [name, fillMessage(name, node, part.text)]),
      ),
    }));
  });
  if (refusals.length === parts.length) throw refusals[0];
  return matches;
}

function describe(node: SgNode, { locate }: Part): Pick<InspectedNode, 'type' | 'start' | 'end'> {
  const { start, end } = node.range();
  return { type: String(node.kind()), start: locate(start.index), end: locate(end.index) };
}
