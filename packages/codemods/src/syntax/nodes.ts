import type { Binding, NodePath } from '@babel/traverse';
import type * as t from '@babel/types';

export type Call = NodePath<t.CallExpression | t.OptionalCallExpression | t.NewExpression>;
export type Member = NodePath<t.MemberExpression | t.OptionalMemberExpression>;
export type FunctionPath = NodePath<t.Function>;

const WRAPPERS = /^(TS(As|Satisfies|NonNull)Expression|TSTypeAssertion|TypeCastExpression)$/;

export function isCall(path: NodePath | null | undefined): path is Call {
  return /^(Call|OptionalCall|New)Expression$/.test(path?.node?.type ?? '');
}

export function isMember(path: NodePath | null | undefined): path is Member {
  return /^(Optional)?MemberExpression$/.test(path?.node?.type ?? '');
}

/** The child under a key, if there is one. */
export function childOf(path: NodePath, key: string): NodePath | undefined {
  return Reflect.get(path.node, key) ? (path.get(key) as NodePath) : undefined;
}

/** The children in a list, without its holes. */
export function childrenOf(path: NodePath, key: string): NodePath[] {
  if (!Array.isArray(Reflect.get(path.node, key))) return [];
  return (path.get(key) as NodePath[]).filter((child) => child.node);
}

/** The expression inside any type assertions. */
export function unwrap(path: NodePath): NodePath {
  return WRAPPERS.test(path.type) ? unwrap(path.get('expression') as NodePath) : path;
}

/** An expression with the type assertions around it. */
export function rewrap(path: NodePath): NodePath {
  return path.parentPath && WRAPPERS.test(path.parent.type) ? rewrap(path.parentPath) : path;
}

export function argumentsOf(call: NodePath): NodePath[] {
  return childrenOf(call, 'arguments');
}

export function calleeOf(call: Call): NodePath {
  return unwrap(call.get('callee') as NodePath);
}

export function objectOf(member: Member): NodePath {
  return member.get('object') as NodePath;
}

/** The parameters of a function, without TypeScript's `this`. */
export function parametersOf(fn: NodePath): NodePath[] {
  return childrenOf(fn, 'params').filter((param) => !param.isIdentifier({ name: 'this' }));
}

/** The value of a string literal, or of a template with nothing in it to fill in. */
export function stringOf(node: t.Node | null | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** The name that a member expression reads or a property defines, unless it is computed at run time. */
export function keyOf({ node }: NodePath): string | undefined {
  const key = 'property' in node ? node.property : 'key' in node ? node.key : undefined;
  if (!key) return undefined;
  if (key.type === 'PrivateName') return `#${key.id.name}`;
  if (key.type === 'NumericLiteral') return String(key.value);
  const isComputed = 'computed' in node && node.computed;
  if (key.type === 'JSXIdentifier' || (key.type === 'Identifier' && !isComputed)) return key.name;
  return stringOf(key);
}

/** The property of an object literal or pattern that has a name. The last one wins. */
export function findProperty(object: NodePath, name: string): NodePath | undefined {
  return childrenOf(object, 'properties').findLast((property) => keyOf(property) === name);
}

/** The call that calls an expression. */
export function findCallOf(path: NodePath): Call | undefined {
  const { key, parentPath } = rewrap(path);
  return key === 'callee' && isCall(parentPath) ? parentPath : undefined;
}

/** The member expression that reads from an expression. */
export function findMemberOn(path: NodePath): Member | undefined {
  const { key, parentPath } = rewrap(path);
  return key === 'object' && isMember(parentPath) ? parentPath : undefined;
}

/** Whether an expression is assigned to, updated or deleted. */
export function isWritten(path: NodePath): boolean {
  const { key, parent } = rewrap(path);
  if (parent.type === 'AssignmentExpression') return key === 'left';
  if (parent.type === 'UnaryExpression') return parent.operator === 'delete';
  return parent.type === 'UpdateExpression';
}

export function bindingOf(path: NodePath): Binding | undefined {
  const { node } = path;
  const isName = node.type === 'Identifier' || node.type === 'JSXIdentifier';
  return isName ? path.scope.getBinding(node.name) : undefined;
}

/** Whether a name comes from an `import`, of a value or of a type. */
export function isImported(name: NodePath): boolean {
  return bindingOf(name)?.path.isModuleSpecifier() ?? false;
}

/** What a name was declared as, if it is never assigned again; else the expression itself. */
export function followConstant(expression: NodePath, depth = 8): NodePath {
  const path = unwrap(expression);
  const binding = bindingOf(path);
  if (!binding?.constant || depth === 0) return path;
  if (binding.path.isFunctionDeclaration() || binding.path.isClassDeclaration())
    return binding.path;
  const isPlain = binding.path.isVariableDeclarator() && binding.path.node.id.type === 'Identifier';
  const init = isPlain ? childOf(binding.path, 'init') : undefined;
  return init ? followConstant(init, depth - 1) : path;
}

/** Whether an expression can be evaluated twice, or at another time, without side effects. */
export function isPlainRead(expression: NodePath): boolean {
  const path = unwrap(expression);
  if (isMember(path)) return isPlainRead(objectOf(path)) && isPlainRead(path.get('property'));
  if (path.isTemplateLiteral()) return path.node.expressions.length === 0;
  return /^(Identifier|PrivateName|ThisExpression|\w+Literal)$/.test(path.node.type);
}

/** The object that a call's method belongs to, and the method's name unless it is computed. */
export function readMethod(call: Call): { object: NodePath; name?: string } | undefined {
  const callee = calleeOf(call);
  return isMember(callee) ? { object: objectOf(callee), name: keyOf(callee) } : undefined;
}
