import type { NodePath } from '@babel/traverse';
import type { Editor } from '../../../syntax/editing/editor.js';
import { findNodes } from '../../../syntax/find-nodes.js';
import { childOf, childrenOf, keyOf, parametersOf } from '../../../syntax/nodes.js';
import { isTypeScriptPath } from '../../../syntax/parse-script.js';
import { scriptOf } from '../../../syntax/project/scripts.js';
import { listTypeArguments } from '../types/removed-types.js';

/** The members of a type that are written in its own file. */
function listMembers(type: NodePath | undefined, depth = 6): NodePath[] {
  if (!type || depth === 0) return [];
  if (type.isTSTypeLiteral()) return type.get('members');
  if (type.isTSInterfaceDeclaration()) return type.get('body').get('body');
  const name = childOf(type, 'typeName');
  const declarations = findNodes(
    scriptOf(type),
    'TSInterfaceDeclaration',
    'TSTypeAliasDeclaration',
  );
  const parts = [
    childOf(type, 'typeAnnotation'),
    declarations.find(({ node }) => name?.isIdentifier({ name: node.id.name })),
    ...childrenOf(type, 'types'),
  ];
  return parts.flatMap((part) => listMembers(part, depth - 1));
}

/** TypeScript let callers leave out a required prop that `defaultProps` had. Now the type must say so. */
export function makePropsOptional(
  editor: Editor,
  fn: NodePath,
  keys: string[],
  done: Set<NodePath>,
): void {
  const isDeclaredAs =
    fn.parentPath?.isVariableDeclarator() && childOf(fn.parentPath.get('id'), 'typeAnnotation');
  if (!fn.parentPath || isDeclaredAs || fn.listKey === 'arguments') return;
  const [props] = parametersOf(fn);
  for (const member of listMembers(props && childOf(props, 'typeAnnotation'))) {
    const isRequired = 'key' in member.node && !Reflect.get(member.node, 'optional');
    if (!isRequired || !keys.includes(keyOf(member) ?? '') || done.has(member)) continue;
    done.add(member);
    editor.wrap(childOf(member, 'key') as NodePath, '', '?');
  }
}

/** The named type of a function's props: on its parameter, or in `FC<…>`, `memo<…>` or `forwardRef<…>`. */
export function findPropsType(fn: NodePath): NodePath | undefined {
  if (!isTypeScriptPath(scriptOf(fn).path) || childOf(fn, 'typeParameters')) return undefined;
  const annotationOf = (path: NodePath | undefined): NodePath | undefined => {
    const annotation = path && childOf(path, 'typeAnnotation');
    return annotation && childOf(annotation, 'typeAnnotation');
  };
  const holder = fn.parentPath as NodePath;
  const generic = holder.isCallExpression() ? holder : annotationOf(childOf(holder, 'id'));
  const type = annotationOf(parametersOf(fn)[0]) ?? (generic && listTypeArguments(generic).at(-1));
  const isRefType = holder.isCallExpression() && type?.key === 0 && parametersOf(fn).length > 1;
  return type?.isTSTypeReference() && !isRefType ? type : undefined;
}
