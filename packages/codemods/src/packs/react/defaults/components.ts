import type { NodePath } from '@babel/traverse';
import { findExportName } from '../../../syntax/flow/create-flow.js';
import type { Flow } from '../../../syntax/flow/flow.js';
import {
  argumentsOf,
  bindingOf,
  calleeOf,
  childOf,
  followConstant,
  isCall,
  keyOf,
  unwrap,
} from '../../../syntax/nodes.js';

/** A finished styled component, such as ``styled(target).attrs(...)`...` ``. */
export interface Styled {
  library: 'emotion' | 'styled-components';
  /** The component that it wraps, unless that is a tag. */
  target: NodePath | undefined;
}

function findLibrary(flow: Flow, path: NodePath): Styled['library'] | undefined {
  for (const value of flow.valuesOf(path)) {
    if (value.type !== 'package') continue;
    const isMain = value.member === '' || value.member === 'styled';
    if (isMain && /^styled-components\b/.test(value.name)) return 'styled-components';
    if (isMain && /^@emotion\/(styled|native)\b/.test(value.name)) return 'emotion';
    if (/^@mui\/.*\bstyled$/.test([value.name, value.member].join(' ').trim())) return 'emotion';
  }
  return undefined;
}

function findInner(path: NodePath): NodePath | undefined {
  const inner = childOf(path, 'callee') ?? childOf(path, 'tag') ?? childOf(path, 'object');
  return inner && unwrap(inner);
}

export function readStyled(flow: Flow, path: NodePath): Styled | undefined {
  const maker = isCall(path) || path.isTaggedTemplateExpression() ? findInner(path) : undefined;
  // `styled(x)` and `.attrs(...)` still wait for their styles.
  if (!maker || findLibrary(flow, maker) || /^(attrs|withConfig)$/.test(keyOf(maker) ?? '')) {
    return undefined;
  }
  for (let outer: NodePath | undefined = maker; outer; outer = findInner(outer)) {
    const inner = findInner(outer);
    const library = inner && findLibrary(flow, inner);
    if (library) return { library, target: argumentsOf(outer)[0] };
  }
  return undefined;
}

/** What a call of `memo` or `forwardRef` wraps. */
function findWrapped(flow: Flow, path: NodePath): NodePath | undefined {
  const name = isCall(path) ? findExportName(flow, calleeOf(path), 'react') : undefined;
  return name === 'memo' || name === 'forwardRef' ? argumentsOf(path)[0] : undefined;
}

export function isClassComponent(flow: Flow, path: NodePath): boolean {
  if (isCall(path)) return findExportName(flow, calleeOf(path), 'create-react-class') === '';
  const onPrototype = flow.read(flow.property(flow.nodeValue(path), 'render'));
  return path.isClass() || (path.isFunction() && onPrototype.length > 0);
}

/** The function that takes a component's props, or why the defaults cannot go there. */
export function findRenderFunction(flow: Flow, component: NodePath): NodePath | string {
  if (component.isFunction()) return component;
  const wrapped = findWrapped(flow, component);
  if (!wrapped) return 'it is not a plain, `memo` or `forwardRef` function in this file';
  if (argumentsOf(component).length > 1) return 'its comparison function would miss the defaults';

  const uses = bindingOf(unwrap(wrapped))?.referencePaths ?? [];
  const isStatic = (use: NodePath): boolean =>
    use.key === 'object' && keyOf(use.parentPath as NodePath) !== 'defaultProps';
  if (uses.filter((use) => !isStatic(use)).length > 1) {
    return 'the function that it wraps is also used without these defaults';
  }
  return findRenderFunction(flow, followConstant(wrapped));
}

/** Whether a name is that of a function that is handed to `forwardRef`, and so is no component. */
export function isOnlyForwarded(flow: Flow, name: NodePath): boolean {
  return (bindingOf(name)?.referencePaths ?? []).some(
    ({ key, parentPath: call }) =>
      key === 0 && isCall(call) && findExportName(flow, calleeOf(call), 'react') === 'forwardRef',
  );
}
