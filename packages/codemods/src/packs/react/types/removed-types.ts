import type { NodePath } from '@babel/traverse';
import { sourceOf } from '../../../syntax/editing/outer-span.js';
import { findNodes } from '../../../syntax/find-nodes.js';
import { findExportName } from '../../../syntax/flow/create-flow.js';
import { childOf, childrenOf, isImported } from '../../../syntax/nodes.js';
import type { Script } from '../../../syntax/parse-script.js';
import type { ReactProject } from '../react-project.js';
import { formatType } from './jsx-namespace.js';

/** What each removed type stood for. Capitalised names in braces are React's. */
const REPLACEMENTS = new Map([
  ['ReactChild', '{ReactElement} | number | string'],
  ['ReactFragment', 'Iterable<{ReactNode}>'],
  ['ReactNodeArray', 'ReadonlyArray<{ReactNode}>'],
  ['ReactText', 'number | string'],
  ['VFC', '{FC}'],
  ['VoidFunctionComponent', '{FunctionComponent}'],
]);

const GONE =
  /^(ReactChildren|React(HTML|SVG)|\w*Factory|Requireable|(Weak)?ValidationMap|Validator|ReactPropTypes|Mixin|ComponentSpec)$/;

export function listTypeArguments(path: NodePath): NodePath[] {
  const list = childOf(path, 'typeParameters');
  return list ? childrenOf(list, 'params') : [];
}

/** `RefObject<T>` used to add `null` to `T` by itself. */
function allowNull({ editor }: ReactProject, type: NodePath | undefined): void {
  if (!type) return;
  const parts = type.isTSUnionType() ? type.get('types') : [type];
  if (parts.some((part) => /^TS(Null|Any|Unknown)Keyword$/.test(part.type))) return;
  const isLoose = /^TS(Function|Constructor|Conditional)Type$/.test(type.type);
  editor.wrap(type, isLoose ? '(' : '', isLoose ? ') | null' : ' | null');
}

export function replaceRemovedTypes(react: ReactProject, script: Script): void {
  const { flow, editor, imports } = react;
  for (const reference of findNodes(script, 'TSTypeReference')) {
    const written = reference.get('typeName');
    const mayBeReacts = written.isTSQualifiedName() || isImported(written);
    const global = /^React\.(\w+)$/.exec(sourceOf(written))?.[1];
    const name = (mayBeReacts && (findExportName(flow, written, 'react') ?? global)) || '';
    if (name === 'RefObject') allowNull(react, listTypeArguments(reference)[0]);
    if (GONE.test(name)) {
      const hint = 'Copy its definition from @types/react 18, or do without it.';
      editor.warn(reference, `React 19's types have no \`${name}\`.`, hint);
    }

    const text = REPLACEMENTS.get(name)?.replace(/\{(\w+)\}/g, (_, it: string) =>
      formatType(react, script, it),
    );
    if (!text) continue;
    const isTight = /^TS(Array|Intersection|IndexedAccess|Optional)Type$/.test(
      reference.parent.type,
    );
    editor.replace(written, isTight && text.includes('|') ? `(${text})` : text);
    imports.release(written);
  }
}
