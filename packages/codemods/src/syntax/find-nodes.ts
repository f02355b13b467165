import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';
import type { Call, Member } from './nodes.js';
import type { Script } from './parse-script.js';

const indexes = new WeakMap<Script, Map<string, NodePath[]>>();

function indexNodes(script: Script): Map<string, NodePath[]> {
  const index = new Map<string, NodePath[]>();
  script.program.traverse({
    enter(path) {
      const paths = index.get(path.type) ?? [];
      index.set(path.type, paths);
      paths.push(path);
    },
  });
  indexes.set(script, index);
  return index;
}

/** Every node of these types. A script is walked once, however often it is asked. */
export function findNodes<Type extends Node['type']>(
  script: Script,
  ...types: Type[]
): NodePath<Extract<Node, { type: Type }>>[] {
  const index = indexes.get(script) ?? indexNodes(script);
  return types.flatMap((type) => index.get(type) ?? []) as never;
}

export function findCalls(script: Script): Call[] {
  return findNodes(script, 'CallExpression', 'OptionalCallExpression', 'NewExpression');
}

export function findMembers(script: Script): Member[] {
  return findNodes(script, 'MemberExpression', 'OptionalMemberExpression');
}

export function findFunctions(script: Script): NodePath[] {
  return findNodes(
    script,
    'FunctionDeclaration',
    'FunctionExpression',
    'ArrowFunctionExpression',
    'ObjectMethod',
    'ClassMethod',
  );
}
