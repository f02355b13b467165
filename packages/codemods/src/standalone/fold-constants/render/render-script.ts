import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Script } from '../../../syntax/parse-script.js';
import { findRemovalSpan, spanOf } from '../../../syntax/spans.js';
import { detectStyle } from '../../../syntax/style.js';
import type { Evaluator } from '../evaluate/evaluator.js';
import { findUnused } from '../unused.js';
import { renderItems } from './declarations.js';
import { renderExpression } from './expressions.js';
import { renderJsxChild } from './jsx.js';
import { renderBody, renderCase } from './lists.js';
import { renderChildren, type Renderer } from './renderer.js';
import { renderStatement } from './single-statements.js';
import { expand } from './statements.js';

/** A character of the private-use area that the text does not have. */
function findMarker(text: string, code = 0xe000): string {
  const marker = String.fromCharCode(code);
  return text.includes(marker) ? findMarker(text, code + 1) : marker;
}

function maskLineEnds({ text, file }: Script, marker: string): string {
  const characters = text.split('');
  t.traverseFast(file, (node) => {
    if (!t.isTemplateElement(node) && !t.isStringLiteral(node)) return;
    const { start, end } = spanOf(node);
    for (let index = start; index < end; index += 1) {
      if (text[index] === '\n') characters[index] = marker;
    }
  });
  return characters.join('');
}

function removeMarked(text: string, marker: string): string {
  for (let start = text.lastIndexOf(marker); start >= 0; start = text.lastIndexOf(marker)) {
    const span = findRemovalSpan(text, { start, end: start + 1 });
    text = text.slice(0, span.start) + text.slice(span.end);
  }
  return text;
}

function renderNode(path: NodePath, renderer: Renderer): string {
  const { listKey, node } = path;
  if (path.isSwitchCase()) return renderCase(path, renderer);
  if (t.isProgram(node) || t.isStaticBlock(node) || t.isTSModuleBlock(node)) {
    return renderBody(path, renderer);
  }
  if (t.isStatement(node)) return renderStatement(path, renderer);
  if (t.isObjectPattern(node)) return renderItems(path, renderer);
  if (listKey === 'children' && path.isJSXExpressionContainer()) {
    return renderJsxChild(path, renderer);
  }
  return t.isExpression(node) ? renderExpression(path, renderer) : renderChildren(path, renderer);
}

/** The folded text of a file, and the imports of which only the loading is left. */
export function renderScript(
  script: Script,
  evaluator: Evaluator,
): { code: string; bareImports: t.Node[] } {
  const markers =
    script.text + JSON.stringify([...evaluator.defines.values()].map(({ value }) => String(value)));
  const lineEnd = findMarker(markers);
  const gone = findMarker(markers + lineEnd);
  const endOfLine = findMarker(markers + lineEnd + gone);
  const shared = {
    script,
    evaluator,
    gone,
    endOfLine,
    source: maskLineEnds(script, lineEnd),
    style: detectStyle(script),
  };

  function pass(
    unused: Renderer['unused'],
    surviving: Renderer['mentions'],
  ): Renderer & { code: string } {
    const render = (path: NodePath): string => renderNode(path, renderer);
    const renderer: Renderer = {
      ...shared,
      unused,
      surviving,
      mentions: [],
      bareImports: [],
      render,
      expand: (path) => expand(path, renderer),
    };
    return { code: render(script.program), ...renderer };
  }

  // Each pass tells the next: first which declarations are unused, then which variables are left.
  const unused = findUnused(script.program, pass(new Set(), []).mentions, evaluator);
  const { code, bareImports } = pass(unused, pass(unused, []).mentions);
  const text = removeMarked(code, gone)
    .replace(new RegExp(`${endOfLine}(?=[ \\t]*$)`, 'gm'), '')
    .replaceAll(endOfLine, '\n');
  return { code: text.replaceAll(lineEnd, '\n'), bareImports };
}
