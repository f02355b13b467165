import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import MagicString from 'magic-string';
import { isGlobal } from '../../syntax/flow/modules.js';
import type { Script } from '../../syntax/parse-script.js';
import { spanOf, type Span } from '../../syntax/spans.js';
import { isCallNode } from '../tree/members.js';
import { isLoader } from './loaders.js';

/** A place that names a module. The span is that of the text between the quotes. */
export interface Specifier extends Span {
  value: string;
  /** An expression supplies the rest of the name. */
  isPartial: boolean;
}

const IN_COMMENT =
  /(?:\{[^{}\n]*?\bimport\(\s*|@import\s[^'"@]*?\bfrom\s+|^\/\s*<reference\s+types\s*=\s*|@jsxImportSource\s+)(['"]?)([^'"\s*]+)\1/dg;

/** The strings that an expression may turn out to be, or to start with. */
function listStrings(path: NodePath, isPartial = false): Specifier[] {
  const { node } = path;
  const inner = (key: string, partial = isPartial): Specifier[] =>
    listStrings(path.get(key) as NodePath, partial);
  const { start, end } = spanOf(node);

  if (t.isStringLiteral(node)) {
    return [{ start: start + 1, end: end - 1, value: node.value, isPartial }];
  }
  if (t.isTemplateLiteral(node)) {
    const head = node.quasis[0] as t.TemplateElement;
    return [
      { ...spanOf(head), value: head.value.cooked ?? '', isPartial: isPartial || !head.tail },
    ];
  }
  if (t.isConditionalExpression(node)) return [...inner('consequent'), ...inner('alternate')];
  if (t.isLogicalExpression(node)) return [...inner('left'), ...inner('right')];
  if (t.isBinaryExpression(node, { operator: '+' })) return inner('left', true);
  if (t.isArrayExpression(node)) {
    return (path.get('elements') as NodePath[]).flatMap((entry) =>
      entry.node ? listStrings(entry) : [],
    );
  }
  if (t.isTSAsExpression(node)) return inner('expression');

  // A constant that is used for nothing but to load modules.
  const binding = t.isIdentifier(node) ? path.scope.getBinding(node.name) : undefined;
  const declaration = binding?.constant && binding.referencePaths.every(isLoaded) && binding.path;
  if (!declaration || !declaration.isVariableDeclarator()) return [];
  const init = declaration.get('init') as NodePath;
  return t.isIdentifier(declaration.node.id) && init.isLiteral()
    ? listStrings(init, isPartial)
    : [];
}

function isLoaded({ key, listKey, parentPath }: NodePath): boolean {
  return listKey === 'arguments' && key === 0 && isLoader(parentPath?.get('callee') as NodePath);
}

function isNamedBySyntax({ key, parent }: NodePath): boolean {
  if (t.isTSImportType(parent)) return key === 'argument';
  if (t.isTSModuleDeclaration(parent) || t.isDeclareModule(parent)) return key === 'id';
  return key === 'source' || t.isTSExternalModuleReference(parent);
}

function findInComment(comment: t.Comment): Specifier[] {
  const offset = spanOf(comment).start + 2;
  const isMeant = comment.value.startsWith(comment.type === 'CommentBlock' ? '*' : '/');
  if (!isMeant && !comment.value.includes('@jsxImportSource')) return [];
  return [...comment.value.matchAll(IN_COMMENT)].map(({ 2: value = '', indices }) => {
    const [start = 0, end = 0] = indices?.[2] ?? [];
    return { start: offset + start, end: offset + end, value, isPartial: false };
  });
}

/** Every place in a file that names a module. */
export function findSpecifiers({ file, program }: Script): Specifier[] {
  const found = (file.comments ?? []).flatMap(findInComment);
  program.traverse({
    enter(path) {
      const isAmd =
        path.isArrayExpression() &&
        isCallNode(path.parent) &&
        isGlobal(path.parentPath.get('callee') as NodePath, 'define');
      const isSyntax = path.isStringLiteral() && isNamedBySyntax(path);
      if (isSyntax || isAmd || isLoaded(path)) found.push(...listStrings(path));
    },
  });
  return [...new Map(found.map((specifier) => [specifier.start, specifier])).values()];
}

/** A text with new names in some of its specifiers, each in the quotes that it has. */
export function replaceSpecifiers(text: string, changes: [Span, string][]): string {
  const source = new MagicString(text);
  for (const [{ start, end }, value] of changes) {
    const quote = text[start - 1];
    const escaped = value.replace(/[\\'"`\n]|\$(?=\{)|(?<=\*)\//g, (character) => {
      if (character === '\n') return '\\n';
      return /['"`]/.test(character) && character !== quote ? character : `\\${character}`;
    });
    source.update(start, end, escaped);
  }
  return source.toString();
}
