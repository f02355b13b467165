import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isInside } from '../tree/variables.js';
import type { Evaluator } from './evaluate/evaluator.js';
import { specifierOf } from './evaluate/paths.js';
import { isPure, leadsToDefine } from './evaluate/purity.js';

/** One appearance of a variable: a read, a write or a declaration. */
export interface Mention {
  path: NodePath;
  binding: Binding;
  isDeclaration: boolean;
}

/** The variable that an identifier stands for, in code, JSX or a type. */
export function readMention(path: NodePath): Mention | undefined {
  const { node, parent, key } = path;
  if (!t.isIdentifier(node) && !t.isJSXIdentifier(node)) return undefined;
  const isLabel = /^(key|property|label|imported|exported)$/.test(String(key));
  if ((isLabel && !Reflect.get(parent, 'computed')) || t.isJSXAttribute(parent)) return undefined;

  // A function's own name belongs to the scope around it.
  const scope =
    key === 'id' && t.isDeclaration(parent) ? path.parentPath?.parentPath?.scope : path.scope;
  const binding = scope?.getBinding(node.name);
  if (!binding) return undefined;
  const declarator = path.findParent(
    (outer) => outer.isVariableDeclarator() || outer.isStatement(),
  )?.node;
  const isRedeclared =
    t.isVariableDeclarator(declarator) &&
    t.getBindingIdentifiers(declarator.id)[node.name] === node;
  return { path, binding, isDeclaration: binding.identifier === node || isRedeclared };
}

function findDeclaratorParts(
  path: NodePath<t.VariableDeclarator>,
  id: t.Node,
  evaluator: Evaluator,
): t.Node[] {
  const { node, parentPath } = path;
  const { kind, declarations, declare } = path.parent as t.VariableDeclaration;
  const init = path.get('init') as NodePath;
  if (!parentPath.inList || kind.endsWith('using') || declare) return [];

  const isLoad = !!node.init && specifierOf(init) !== undefined;
  const whole = isLoad && declarations.length > 1 ? [] : [node];
  if (node.id === id) return !node.init || isLoad || isPure(init, evaluator) ? whole : [];

  const properties = t.isObjectPattern(node.id) ? node.id.properties : [];
  const isPlain = properties.every(
    (entry) => t.isObjectProperty(entry, { computed: false }) && t.isIdentifier(entry.value),
  );
  const own = properties.filter((entry) => isInside(id, entry));
  return isPlain && own.length > 0 && (isLoad || leadsToDefine(init, evaluator))
    ? [...own, ...whole]
    : [];
}

/** The nodes that exist only to declare a variable, and could go with it. */
function findParts({ path, identifier, scope }: Binding, evaluator: Evaluator): t.Node[] {
  const { name } = identifier;
  if (evaluator.unsure.has(name) || (evaluator.isComponent && scope.path.isProgram())) return [];
  // JSX calls these without naming them.
  if (scope.path.isProgram() && /^(React|h|jsx|Fragment)$/.test(name)) return [];
  if (t.isImportDeclaration(path.parent)) return [path.node];
  if (path.isVariableDeclarator()) return findDeclaratorParts(path, identifier, evaluator);
  const isDeclaration = path.isFunctionDeclaration() || path.isClassDeclaration();
  return isDeclaration && path.inList && isPure(path, evaluator) ? [path.node] : [];
}

/**
 * The declarations that the program could reach before folding, and cannot reach after it.
 * What was unused all along is not ours to remove, and keeps what it uses.
 */
export function findUnused(
  program: NodePath,
  surviving: Mention[],
  evaluator: Evaluator,
): Set<t.Node> {
  const all: Mention[] = [];
  program.traverse({ enter: (path) => void all.push(...[readMention(path) ?? []].flat()) });
  const parts = new Map<Binding, t.Node[]>();
  for (const { binding } of all) {
    if (!parts.has(binding)) parts.set(binding, findParts(binding, evaluator));
  }
  const removable = new Set([...parts.values()].flat());

  function reach(mentions: Mention[], roots: t.Node[]): Set<t.Node | undefined> {
    const uses = new Map<t.Node | undefined, t.Node[]>();
    for (const { path, binding } of mentions) {
      if (path.node === binding.identifier) continue;
      const owner = path.findParent(({ node }) => removable.has(node))?.node;
      if (!uses.has(owner)) uses.set(owner, []);
      uses.get(owner)?.push(...(parts.get(binding) ?? []));
    }
    const reached = new Set([undefined, ...roots]);
    for (const owner of reached) uses.get(owner)?.forEach((node) => reached.add(node));
    return reached;
  }

  const before = reach(all, []);
  const idle = [...parts.values()].filter(([own]) => own && !before.has(own)).flat();
  const after = reach(surviving, idle);
  return new Set([...removable].filter((node) => !after.has(node)));
}
