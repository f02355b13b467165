import fc from 'fast-check';
import jscodeshift from 'jscodeshift';
import { expect, test } from 'vitest';
import { editing, runTransform } from './run-transform.js';

const j = jscodeshift.withParser('tsx');

const sources = [
  `#!/usr/bin/env node
// Copyright Acme
'use strict'

const a = (b + c) * d
;[a, b].forEach((e) => log(\`one
\t  \${e} two\`))
if (a) run(a, -b)
;(async () => {
\tawait (a || b)
\treturn { a, b: [c, d], ...e }
})()
`,
  `import { A, B } from "ui";

export function Page({ a, b }: Props) {
    const items = [
        a ? 1 : 2, // First.
        /* Second. */ new B(a, "it's"),
    ];
    use(a, b);
    return (
        <A b="&amp;" c={a && (b ?? c)}>
            <b>bold</b> text &lt; {items}
            <B />
        </A>
    );
}
`,
];

const listFields = ['body', 'elements', 'arguments', 'properties', 'attributes'];
const isValue = ({ name, parentPath }) =>
  ['init', 'left', 'right', 'test'].includes(name) ||
  ['arguments', 'elements'].includes(parentPath.name);

/** Each edit takes the tree and two numbers, by which it picks what to change. */
const edits = {
  move(root, one, other) {
    const list = pick(listsOf(root), one);
    list.splice(other % list.length, 0, ...list.splice(one % list.length, 1));
  },
  remove(root, one, other) {
    const list = pick(listsOf(root), one);
    if (list.length > 1) list.splice(other % list.length, 1);
  },
  wrap(root, one, other) {
    const path = pick(root.find(j.Expression).filter(isValue).paths(), one);
    const operator = pick(['+', '*', '<'], other);
    path?.replace(j.binaryExpression(operator, path.node, j.stringLiteral('"new"')));
  },
  addChild(root, one, other) {
    const element = root
      .find(j.JSXElement, { closingElement: {} })
      .nodes()
      .at(-(one % 2));
    const child = j.jsxExpressionContainer(j.identifier('added'));
    element?.children.splice(other % 2 ? 0 : element.children.length, 0, child);
  },
  addStatement(root, one, other) {
    const { body } = pick(
      [...root.find(j.Program).nodes(), ...root.find(j.BlockStatement).nodes()],
      one,
    );
    body.splice(other % (body.length + 1), 0, j.expressionStatement(j.arrayExpression([])));
  },
};

function pick(items, number) {
  return items[number % items.length];
}

function listsOf(root) {
  const values = root
    .find(j.Node)
    .nodes()
    .flatMap((node) => listFields.map((field) => node[field]));
  return values.filter((value) => Array.isArray(value) && value.length > 0);
}

/** The nodes of a tree in order, each with its depth and what it says. */
function outline(root) {
  const depthOf = (path) => (path.parent ? depthOf(path.parent) + 1 : 0);
  return root
    .find(j.Node)
    .paths()
    .flatMap((path) => {
      const { type, name, operator, value } = path.node;
      const text =
        type === 'JSXText'
          ? value
              .split(/ *\n */)
              .filter(Boolean)
              .join(' ')
          : (value?.raw ?? value);
      if (type === 'EmptyStatement' || (type === 'JSXText' && !text)) return [];
      return [
        depthOf(path),
        type,
        ...[name, operator, text].filter((word) => typeof word === 'string'),
      ].join(' ');
    });
}

test('whatever a codemod does to a tree, the printed text parses to that tree', async () => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(edits)), fc.nat(999), fc.nat(999));
  const property = fc.asyncProperty(
    fc.constantFrom(...sources),
    fc.array(step, { minLength: 1, maxLength: 4 }),
    async (text, steps) => {
      let wanted;
      const transform = editing((root) => {
        for (const [name, ...numbers] of steps) edits[name](root, ...numbers);
        wanted = outline(root);
      });
      const { code } = await runTransform(transform, text);
      expect(outline(j(code))).toEqual(wanted);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 150 });
});
