import type { NodePath } from '@babel/traverse';
import { styleOf } from '../../../syntax/editing/editor.js';
import { outerSpanOf, sourceOf } from '../../../syntax/editing/outer-span.js';
import { findNodes } from '../../../syntax/find-nodes.js';
import {
  argumentsOf,
  bindingOf,
  childOf,
  findCallOf,
  followConstant,
  isImported,
} from '../../../syntax/nodes.js';
import { isTypeScriptPath, type Script } from '../../../syntax/parse-script.js';
import { spanOf } from '../../../syntax/spans.js';
import { defineReactCodemod, findApiUses, type ReactProject, usesReact } from '../react-project.js';
import { scopeJsxNamespace } from '../types/jsx-namespace.js';
import { listTypeArguments, replaceRemovedTypes } from '../types/removed-types.js';

/** `useReducer<Reducer<State, Action>>` becomes `useReducer<State, [Action]>`. */
function updateReducerType({ editor, imports }: ReactProject, call: NodePath): void {
  const [reducer, ...others] = listTypeArguments(call);
  if (!reducer || others.length > 0) return;
  const name = childOf(reducer, 'typeName');
  const [state, action] = listTypeArguments(reducer).map(sourceOf);
  const isSpelledOut = name && /\bReducer$/.test(sourceOf(name)) && state && action;
  if (isSpelledOut && argumentsOf(call).length === 2)
    editor.replace(reducer, `${state}, [${action}]`);
  else editor.replace(reducer.parentPath as NodePath, '');
  if (name && isImported(name)) imports.release(name);
}

function isRefValue({ parentPath }: NodePath): boolean {
  const attribute = parentPath?.parent;
  return attribute?.type === 'JSXAttribute' && attribute.name.name === 'ref';
}

/** The functions that are given as `ref`, in place or by a name that nothing calls. */
function findRefCallbacks(script: Script): Set<NodePath> {
  const callbacks = findNodes(script, 'JSXExpressionContainer')
    .map((container) => container.get('expression'))
    .filter(isRefValue)
    .filter((value) => bindingOf(value)?.referencePaths.every((use) => !findCallOf(use)) ?? true)
    .map((value) => followConstant(value))
    .map((value) =>
      /^(React\.)?useCallback\b/.test(sourceOf(value)) ? argumentsOf(value)[0] : value,
    );
  return new Set(callbacks.filter((callback) => callback !== undefined));
}

/** What a ref callback returns is taken for its clean-up now. */
function dropRefResults({ editor }: ReactProject, script: Script): void {
  for (const callback of findRefCallbacks(script)) {
    const body = callback.isArrowFunctionExpression() ? callback.get('body') : undefined;
    if (!body || !/^(Assignment|Call|OptionalCall|Logical|Conditional)/.test(body.type)) continue;
    const [outer, inner] = [outerSpanOf(body), spanOf(body.node)];
    const keepsParentheses = script.text[inner.start] === '{';
    const kept = keepsParentheses ? outer : inner;
    editor.replace(body, '{ ', { start: outer.start, end: kept.start });
    editor.replace(body, `${styleOf(body).semicolon} }`, { start: kept.end, end: outer.end });
  }
}

const PATTERN =
  /\b(JSX|useRef|useReducer|RefObject|React[A-Z]\w+|VFC|VoidFunctionComponent|Validat\w+)\b|\bref=/;

export default defineReactCodemod(
  PATTERN,
  (react) => {
    for (const script of react.scripts.filter(usesReact)) {
      scopeJsxNamespace(react, script);
      replaceRemovedTypes(react, script);
      dropRefResults(react, script);
    }
    for (const { path, name } of findApiUses(react, 'react', ['useRef', 'useReducer'])) {
      const call = findCallOf(path);
      if (call && name === 'useReducer') updateReducerType(react, call);
      else if (call && argumentsOf(call).length === 0) {
        react.editor.draft(call).appendLeft(spanOf(call.node).end - 1, 'undefined');
      }
    }
  },
  isTypeScriptPath,
);
