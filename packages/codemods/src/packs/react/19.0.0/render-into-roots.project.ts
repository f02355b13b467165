import type { NodePath } from '@babel/traverse';
import { indentOf, styleOf } from '../../../syntax/editing/editor.js';
import { insertItemsBefore, removeItems, takeItem } from '../../../syntax/editing/lists.js';
import { claimName } from '../../../syntax/editing/names.js';
import { sourceOf } from '../../../syntax/editing/outer-span.js';
import type { SupportFunction } from '../../../syntax/editing/support-functions.js';
import { argumentsOf, type Call, findCallOf, unwrap } from '../../../syntax/nodes.js';
import { isTypeScriptPath } from '../../../syntax/parse-script.js';
import { scriptOf } from '../../../syntax/project/scripts.js';
import { spanOf } from '../../../syntax/spans.js';
import {
  defineReactCodemod,
  findApiUses,
  type ReactProject,
  replaceUse,
} from '../react-project.js';
import {
  canShareVariable,
  findContainer,
  findStatement,
  groupByContainer,
  isUnmount,
  type RootUse,
} from '../roots/containers.js';
import { ROOT_FUNCTIONS } from '../roots/support.js';

/** A root renders later, where `render` rendered at once. An app's entry point does not mind. */
function mustBeAtOnce(use: RootUse): boolean {
  const statement = findStatement(use);
  if (statement?.parent.type !== 'Program') return true;
  const container = sourceOf(findContainer(use) as NodePath);
  return statement
    .getAllNextSiblings()
    .map(sourceOf)
    .some((text) => /\bdocument\b|\.current\b|\bconsole\./.test(text) || text.includes(container));
}

function formatContainer(container: NodePath): string {
  const mayBeNull = isTypeScriptPath(scriptOf(container).path) && unwrap(container) === container;
  const isTight = container.isIdentifier() || container.isCallExpression();
  return sourceOf(container) + (mayBeNull && isTight ? '!' : '');
}

function rewriteUse(
  react: ReactProject,
  use: RootUse,
  root: string | undefined,
  isFirst: boolean,
): void {
  const { editor, imports } = react;
  const call = findCallOf(use.path) as Call;
  const args = argumentsOf(call);
  const container = findContainer(use) as NodePath;
  const add = (name: string): string => imports.add(call, 'react-dom/client', name);
  if (!isFirst) removeItems(editor, args, [container]);
  if (isUnmount(use)) return replaceUse(react, use.path, `${root}.unmount`);
  const target = isFirst ? takeItem(editor, args, container) + formatContainer(container) : '';

  if (isFirst && use.name === 'hydrate') {
    replaceUse(react, use.path, `${root ? `const ${root} = ` : ''}${add('hydrateRoot')}`);
    return insertItemsBefore(editor, args[0] as NodePath, [target]);
  }
  const create = (): string => `${add('createRoot')}(${target})`;
  if (isFirst && root) {
    const declaration = `const ${root} = ${create()}${styleOf(call).semicolon}`;
    editor.draft(call).appendLeft(spanOf(call.node).start, `${declaration}\n${indentOf(call)}`);
  }
  if (mustBeAtOnce(use))
    editor.wrap(call, `${imports.add(call, 'react-dom', 'flushSync')}(() => `, ')');
  replaceUse(react, use.path, `${root ?? create()}.render`);
}

function useSupportFunction(react: ReactProject, use: RootUse): void {
  const { editor, support } = react;
  replaceUse(react, use.path, support.use(use.path, ROOT_FUNCTIONS[use.name] as SupportFunction));
  const call = findCallOf(use.path);
  if (
    !call ||
    isUnmount(use) ||
    call.parent.type === 'ExpressionStatement' ||
    call.key === 'body'
  ) {
    return;
  }
  editor.warn(
    call,
    `\`${use.name}\` returned the component's instance, and a root returns nothing.`,
    'Give the element a `ref`, and read that after rendering.',
  );
}

export default defineReactCodemod(
  /['"]react-dom['"]|\bunmountComponentAtNode\b|\bReactDOM\b/,
  (react) => {
    const uses = findApiUses(react, 'react-dom', Object.keys(ROOT_FUNCTIONS));
    const groups = groupByContainer(uses);
    // An unmount that matches no render could be meant for any container.
    const hasStrayUnmount = groups.some((group) => group.every(isUnmount));

    for (const group of groups) {
      const [first] = group as [RootUse];
      const mayBeUnmounted = hasStrayUnmount && !group.some(isUnmount);
      const hydratesAtOnce =
        first.name === 'hydrate' && canShareVariable(group) && mustBeAtOnce(first);
      if (mayBeUnmounted || hydratesAtOnce || !canShareVariable(group)) {
        for (const use of group) useSupportFunction(react, use);
        continue;
      }
      const root =
        group.length > 1
          ? claimName(react.editor, first.path, 'root', findStatement(first)?.parentPath)
          : undefined;
      for (const use of group) rewriteUse(react, use, root, use === first);
    }
  },
);
