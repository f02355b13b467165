import type { NodePath } from '@babel/traverse';
import { sourceOf } from '../../../syntax/editing/outer-span.js';
import {
  argumentsOf,
  bindingOf,
  findCallOf,
  followConstant,
  unwrap,
} from '../../../syntax/nodes.js';
import { scriptOf } from '../../../syntax/project/scripts.js';

/** A use of `render`, `hydrate` or `unmountComponentAtNode`. */
export interface RootUse {
  path: NodePath;
  name: string;
}

export function isUnmount({ name }: RootUse): boolean {
  return name === 'unmountComponentAtNode';
}

export function findContainer(use: RootUse): NodePath | undefined {
  const call = findCallOf(use.path);
  return call && argumentsOf(call)[isUnmount(use) ? 0 : 1];
}

/** The statement that is nothing but the call of a use. */
export function findStatement({ path }: RootUse): NodePath | undefined {
  const statement = findCallOf(path)?.parentPath;
  return statement?.isExpressionStatement() && statement.inList ? statement : undefined;
}

/** The same for two uses that plainly name one container, in any file. */
function identify(use: RootUse): unknown {
  const container = findContainer(use);
  if (!container) return use;
  const source = followConstant(container);
  const text = sourceOf(source).replaceAll('"', "'");
  const id = /^document\.(?:getElementById\('|querySelector\('#)([\w-]+)'\)$/.exec(text)?.[1];
  if (id) return `#${id}`;
  if (/^document\.(body|querySelector\('.*'\))$/.test(text)) return text;
  return (
    bindingOf(source) ??
    (source === unwrap(container) ? `${scriptOf(source).path} ${text}` : source)
  );
}

export function groupByContainer(uses: RootUse[]): RootUse[][] {
  const groups = new Map<unknown, RootUse[]>();
  for (const use of uses) groups.set(identify(use), [...(groups.get(identify(use)) ?? []), use]);
  return [...groups.values()];
}

function isMadeIn(container: NodePath, block: NodePath): boolean {
  const source = followConstant(container);
  const isNew = sourceOf(source).startsWith('document.createElement(');
  return isNew && source.getStatementParent()?.parentPath === block;
}

/**
 * Whether one `const root` can serve all the uses of a container: the first makes the root, runs
 * once for the container and is in sight of the others, and nothing renders after an unmount.
 */
export function canShareVariable(group: RootUse[]): boolean {
  const [first, ...others] = group as [RootUse, ...RootUse[]];
  const block = findStatement(first)?.parentPath;
  const container = findContainer(first);
  if (!block || !container || isUnmount(first)) return false;
  if (!block.isProgram() && !isMadeIn(container, block)) return false;
  if (bindingOf(followConstant(container))?.constant === false) return false;

  const firstUnmount = group.findIndex(isUnmount);
  return group.every((use, index) => {
    const call = findCallOf(use.path);
    const isPlain = call && argumentsOf(call).length === (isUnmount(use) ? 1 : 2);
    const isValueUsed = !findStatement(use) && call?.key !== 'body';
    const isInOrder = index < firstUnmount && findStatement(use)?.parentPath === block;
    const staysMounted = firstUnmount === -1 || isUnmount(use) || isInOrder;
    const isInSight = !others.includes(use) || use.path.isDescendant(block);
    return isPlain && !isValueUsed && staysMounted && isInSight;
  });
}
