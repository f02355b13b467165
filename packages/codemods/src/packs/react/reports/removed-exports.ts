import { findSpecifiers } from '../../../syntax/editing/imports.js';
import { findNodes } from '../../../syntax/find-nodes.js';
import { nameOf } from '../../../syntax/flow/modules.js';
import { stringOf } from '../../../syntax/nodes.js';
import { scriptOf } from '../../../syntax/project/scripts.js';
import { findApiUses, type ReactProject } from '../react-project.js';

const TEST_UTILITIES = [
  'Simulate',
  'findAllInRenderedTree',
  'findRenderedComponentWithType',
  'findRenderedDOMComponentWithClass',
  'findRenderedDOMComponentWithTag',
  'isCompositeComponent',
  'isCompositeComponentWithType',
  'isDOMComponent',
  'isDOMComponentElement',
  'isElement',
  'isElementOfType',
  'mockComponent',
  'renderIntoDocument',
  'scryRenderedComponentsWithType',
  'scryRenderedDOMComponentsWithClass',
  'scryRenderedDOMComponentsWithTag',
];

const INTERNALS = '__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED';
const UNSTABLE = ['flushControlled', 'createEventHandle', 'runWithPriority'];

const REMOVED: [module: string, names: string[], hint: string][] = [
  ['react', [INTERNALS], "Do without React's internals."],
  ['react-dom', ['findDOMNode'], 'Put a `ref` on the DOM element, and read that.'],
  ['react-dom', ['unstable_renderSubtreeIntoContainer'], 'Use `createPortal`.'],
  ['react-dom', [INTERNALS, ...UNSTABLE.map((it) => `unstable_${it}`)], 'It has no replacement.'],
  [
    'react-dom/server',
    ['renderToNodeStream', 'renderToStaticNodeStream'],
    'Use `renderToPipeableStream`.',
  ],
  ['react-dom/test-utils', TEST_UTILITIES, 'Use @testing-library/react.'],
];

/** Those that are rewritten where they are called, which a bare re-export is not. */
const REWRITTEN: typeof REMOVED = [
  ['react', ['createFactory'], 'Use `createElement`.'],
  ['react-dom', ['render', 'hydrate', 'unmountComponentAtNode'], "Use 'react-dom/client'."],
];

function reportReexports({ editor, scripts }: ReactProject): void {
  for (const specifier of scripts.flatMap((script) => findNodes(script, 'ExportSpecifier'))) {
    const source = 'source' in specifier.parent ? stringOf(specifier.parent.source) : undefined;
    const name = nameOf(specifier.node.local);
    const entry = [...REMOVED, ...REWRITTEN].find(
      ([it, names]) => it === source && names.includes(name),
    );
    if (entry) editor.warn(specifier, `React 19 has no \`${name}\` in '${source}'.`, entry[2]);
  }
}

export function reportRemovedExports(react: ReactProject): void {
  for (const [module, names, hint] of REMOVED) {
    const seen = new Set<string>();
    for (const { path, name } of findApiUses(react, module, names)) {
      // A test file moves to another library as a whole, so each utility is named once in it.
      const key = `${scriptOf(path).path} ${name}`;
      if (names === TEST_UTILITIES && seen.has(key)) continue;
      seen.add(key);
      react.editor.warn(path, `React 19 has no \`${name}\` in '${module}'.`, hint);
    }
  }
  reportReexports(react);

  for (const specifier of react.scripts.flatMap(findSpecifiers)) {
    if (stringOf(specifier.node) !== 'react-test-renderer/shallow') continue;
    const hint = 'Use @testing-library/react, or the `react-shallow-renderer` package.';
    react.editor.warn(specifier, "React 19 has no 'react-test-renderer/shallow'.", hint);
  }
}
