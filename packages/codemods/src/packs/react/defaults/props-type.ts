import type { NodePath } from '@babel/traverse';
import { quoteFor } from '../../../syntax/editing/editor.js';
import { sourceOf } from '../../../syntax/editing/outer-span.js';
import { findNodes } from '../../../syntax/find-nodes.js';
import { bindingOf, childOf, childrenOf, keyOf, parametersOf } from '../../../syntax/nodes.js';
import { isTypeScriptPath } from '../../../syntax/parse-script.js';
import { scriptOf } from '../../../syntax/project/scripts.js';
import type { ReactProject } from '../react-project.js';
import { listTypeArguments } from '../types/removed-types.js';

function annotationOf(path: NodePath | undefined): NodePath | undefined {
  const annotation = path && childOf(path, 'typeAnnotation');
  return annotation && childOf(annotation, 'typeAnnotation');
}

/** The interface or alias that a type's name stands for, here or in the file it is imported from. */
function findDeclaration({ flow }: ReactProject, name: NodePath): NodePath | undefined {
  const { node, parent } = bindingOf(name)?.path ?? name;
  const isImport = node.type === 'ImportSpecifier' && parent.type === 'ImportDeclaration';
  const here = scriptOf(name);
  const script = isImport ? flow.scripts.resolve(parent.source.value, here.path) : here;
  const wanted =
    isImport && node.imported.type === 'Identifier' ? node.imported.name : sourceOf(name);
  const declarations =
    script && findNodes(script, 'TSInterfaceDeclaration', 'TSTypeAliasDeclaration');
  return declarations?.find((it) => it.node.id.name === wanted);
}

/** Whether a type's name is written anywhere but in its declaration and one use. */
function isShared({ flow }: ReactProject, name: NodePath, declaration: NodePath): boolean {
  const { path, text } = scriptOf(name);
  const word = new RegExp(`\\b${sourceOf(name).replaceAll('$', '\\$')}\\b`, 'g');
  const isElsewhere = (): boolean =>
    [...flow.scripts.texts].some(([other, source]) => other !== path && source.search(word) >= 0);
  if (scriptOf(declaration).path !== path || (text.match(word) ?? []).length > 2) return true;
  return declaration.parent.type === 'ExportNamedDeclaration' && isElsewhere();
}

function listMembers(
  react: ReactProject,
  type: NodePath,
  shared = false,
  depth = 8,
): { member: NodePath; shared: boolean }[] {
  if (depth === 0) return [];
  const name = childOf(type, 'typeName') ?? childOf(type, 'expression');
  const declaration = name?.isIdentifier() ? findDeclaration(react, name) : undefined;
  if (name && declaration) {
    return listMembers(react, declaration, shared || isShared(react, name, declaration), depth - 1);
  }
  const own = [
    ...childrenOf(type, 'members'),
    ...childrenOf(childOf(type, 'body') ?? type, 'body'),
  ];
  const parts = [
    ...(type.isTSTypeAliasDeclaration() ? [type.get('typeAnnotation')] : []),
    ...(type.isTSIntersectionType() ? type.get('types') : childrenOf(type, 'extends')),
  ];
  const inherited = parts.flatMap((part) => listMembers(react, part, shared, depth - 1));
  return [...own.map((member) => ({ member, shared })), ...inherited];
}

/**
 * TypeScript let callers leave out a required prop that `defaultProps` had. Now the type must say
 * so: itself if only this component has it, or else where the parameter is declared.
 */
export function makePropsOptional(react: ReactProject, fn: NodePath, keys: string[]): void {
  const holder = fn.parentPath as NodePath;
  const type = annotationOf(parametersOf(fn)[0]);
  const isDeclaredAs = holder.isVariableDeclarator() && annotationOf(holder.get('id'));
  if (!type || isDeclaredAs || fn.listKey === 'arguments') return;

  const required = listMembers(react, type).filter(
    ({ member }) => keys.includes(keyOf(member) ?? '') && !Reflect.get(member.node, 'optional'),
  );
  if (!required.some(({ shared }) => shared)) {
    for (const { member } of required)
      react.editor.wrap(childOf(member, 'key') as NodePath, '', '?');
    return;
  }
  const names = required.map(({ member }) => quoteFor(fn, keyOf(member) ?? '')).join(' | ');
  const text = `${sourceOf(type)}, ${names}`;
  react.editor.replace(type, `Omit<${text}> & Partial<Pick<${text}>>`);
}

/** The named type of a function's props: on its parameter, or in `FC<…>`, `memo<…>` or `forwardRef<…>`. */
export function findPropsType(fn: NodePath): NodePath | undefined {
  if (!isTypeScriptPath(scriptOf(fn).path) || childOf(fn, 'typeParameters')) return undefined;
  const holder = fn.parentPath as NodePath;
  const generic = holder.isCallExpression() ? holder : annotationOf(childOf(holder, 'id'));
  const type = annotationOf(parametersOf(fn)[0]) ?? (generic && listTypeArguments(generic).at(-1));
  const isRefType = holder.isCallExpression() && type?.key === 0 && parametersOf(fn).length > 1;
  return type?.isTSTypeReference() && !isRefType ? type : undefined;
}
