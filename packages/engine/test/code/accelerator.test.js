import jscodeshift from 'jscodeshift';
import { describe, expect, test, vi } from 'vitest';
import { parseLate, withAccelerator } from '../../src/accelerator/index.js';
import { createParser } from '../../src/kinds/code/parsers.js';
import { editing, runTransform } from './run-transform.js';

const sources = [
  '',
  '// Only a comment about console.log\n',
  "#!/usr/bin/env node\n'use strict';\nconst { log, a = 1 } = require('lib');\nconsole.log(log, { a });\n",
  'import lib, { a as b } from \'lib\';\n\nexport function f(a, /* inner */ c) {\n\tconst console = b; // Tail.\n\treturn (\n\t\t<A b="lib" {...c}>text {console.log(`x\n\t${a}`)}</A>\n\t);\n}\n',
  "\\u0063onsole.l\\u{6f}g(require('\\x6cib'));\n",
  "require('l\\ib');\n",
  "require('li\\\nb'); require('\\154ib');\n",
  '<a b="&#108;ib" />;\n',
  '@a export class A<T> extends B { @b c?: T = 1n; constructor(private d: 1) { super(); for (;;) e?.(/f/g); } }\nenum E { a }\n',
  '// @flow\ntype A = {| a: ?b, c: 1, |};\nexport default (a: A) => console.log((a: any));\n',
  'const f = (a) =>\n  function (b) { a(b) }\n;[f].map(console.log)\n',
  "a('\u2028');",
  "import * as a from 'a';",
  "import */* b */as a from 'a';",
  'const = ;',
  'let a; let a;',
];

const consoleLog = { callee: { object: { name: 'console' }, property: { name: 'log' } } };
const renameLog = (root, j) =>
  root
    .find(j.CallExpression, consoleLog)
    .forEach(({ node }) => (node.callee.property.name = 'info'));
const placeOf = (path) => (path.parentPath ? `${placeOf(path.parentPath)}.${path.name}` : '');

/** A transform that changes nothing, and returns all that it saw. */
const observing =
  (observe) =>
  (file, { j }) =>
    JSON.stringify(observe(j(file.source), j) ?? null, (key, value) => {
      if (key === 'lines' || key === 'tokens') return value.length;
      return typeof value === 'bigint' ? String(value) : value;
    });

jscodeshift.registerMethods({
  findLogs() {
    return this.find(jscodeshift.CallExpression, consoleLog);
  },
  countOwnPaths() {
    return this.__paths.length;
  },
});

const transforms = {
  'filters by name': editing(renameLog),
  'filters by value': editing((root, j) =>
    root.find(j.Literal, { value: 'lib' }).replaceWith(j.literal('fresh')),
  ),
  'visits every identifier': editing((root, j) =>
    root.find(j.Identifier).forEach(({ node }) => (node.name = node.name.replace(/^a$/, 'z'))),
  ),
  'mutates and returns nothing': (file, { j }) =>
    void j(file.source)
      .find(j.Statement)
      .forEach(({ node }) => (node.type = 'EmptyStatement')),
  'spoils what copies share': (file, { j }) => {
    const root = j(file.source);
    root.find(j.Identifier).forEach(({ node }) => (node.original.name = 'spoilt'));
  },
  'spoils locations': (file, { j }) =>
    void j(file.source)
      .find(j.Node)
      .forEach(({ node }) => node.loc && (node.loc.start.column += 1)),
  'spoils tokens': (file, { j }) =>
    j(file.source)
      .get()
      .node.tokens.forEach((token) => (token.value = '(')),
  'parses twice': (file, { j }) => {
    const [one, two] = [j(file.source), j(file.source)];
    renameLog(one, j);
    return one.toSource() + two.toSource() + (one.get().node.original === two.get().node.original);
  },
  'searches for a name that it added': editing((root, j) => {
    root.get().node.program.body.push(j.template.statement`added();`);
    root.find(j.Identifier, { name: 'added' }).forEach(({ node }) => (node.name = 'found'));
  }),
  'reaches the tree through an empty result': (file, { j }) => {
    const none = j(file.source).find(j.Identifier, { name: 'absent' });
    none.getAST()[0].node.program.body.pop();
    return none.toSource();
  },
  'uses scopes': editing((root) => root.findVariableDeclarators('console').renameTo('out')),
  'looks names up': observing((root, j) =>
    root
      .find(j.Identifier)
      .paths()
      .map((path) => path.scope.lookup(path.node.name)?.depth),
  ),
  'uses registered methods': observing((root) => [root.findLogs().size(), root.countOwnPaths()]),
  'uses another parser': (file, { j }) => editing(renameLog)(file, { j: j.withParser('babylon') }),
  'imports jscodeshift': (file) => editing(renameLog)(file, { j: jscodeshift.withParser('tsx') }),
  'catches a syntax error': (file, { j }) => {
    try {
      return j(file.source).toSource();
    } catch {
      return 'broken';
    }
  },
  'awaits between steps': async (file, { j }) => {
    const root = j(file.source);
    await new Promise(setImmediate);
    renameLog(root, j);
    return root.toSource();
  },
  reformats: editing(() => {}, { reuseWhitespace: false, tabWidth: 4 }),
  'reads the whole tree': observing((root) => [
    root.get().node,
    root.get().node.tokens.map((token) => token.value),
  ]),
  'reads the originals': observing((root) => root.get().node.original),
  'reads the defaults that a search fills in': observing((root, j) => [
    root.find(j.Identifier, { name: 'absent' }).getTypes(),
    root.get().node,
  ]),
  'matches on a default': observing((root, j) =>
    [1, 2].map(() => root.find(j.Identifier, { optional: false }).size()),
  ),
  'lists paths in order': observing((root, j) =>
    [j.Node, j.Function, j.Comment, j.Printable, j.JSXElement, j.ImportSpecifier].map((type) =>
      root.find(type).paths().map(placeOf),
    ),
  ),
  'searches within results': observing((root, j) =>
    root.find(j.Expression).find(j.Expression).paths().map(placeOf),
  ),
  'compares paths': observing(
    (root, j) => root.find(j.Statement).paths()[0] === root.get('program', 'body', 0),
  ),
  'counts the calls of a filter': observing((root, j) => {
    const seen = [];
    root.find(j.CallExpression, { type: (type) => seen.push(type), callee: { name: 'absent' } });
    return seen;
  }),
  'edits inside a filter': observing((root, j) =>
    root
      .find(j.Node, (node) => node.arguments?.pop() ?? true)
      .paths()
      .map(placeOf),
  ),
  'searches by type alone': observing((root, j) => root.find(j.ImportNamespaceSpecifier).size()),
  'searches for no type': observing((root) => root.find('Nonsense').size()),
};

async function outcome(transform, text, settings) {
  return runTransform(transform, text, settings).catch((error) => error.message);
}

describe.each(['tsx', 'babel'])('with the %s parser, the accelerator changes nothing', (parser) => {
  test.each(Object.entries(transforms))(
    'for a transform that %s, or for the next',
    async (_name, transform) => {
      for (const text of sources) {
        for (const each of [transform, transforms['reads the whole tree']]) {
          const plain = await outcome(each, text, { parser, accelerate: false });
          expect([text, await outcome(each, text, { parser })]).toEqual([text, plain]);
        }
      }
    },
  );
});

test('escapes do not hide a match', async () => {
  const { code } = await runTransform(transforms['filters by name'], sources[4]);
  expect(code).toContain('.info(');
});

test('a text is parsed only when a search might match, and once for a chain of codemods', async () => {
  const parser = { parse: vi.fn(createParser('tsx').parse) };
  const count = (text, name) =>
    withAccelerator(() => parseLate(text, parser).find(jscodeshift.Identifier, { name }).size());
  // The accelerator goes by the files before, so these come first.
  for (const [text, name] of [
    ['a;', 'a'],
    ['a;', 'a'],
    ['b;', 'a'],
  ])
    await count(text, name);
  parser.parse.mockClear();

  expect([await count('a(b);', 'c'), parser.parse.mock.calls.length]).toEqual([0, 0]);
  expect([await count('a(b);', 'a'), await count('a(b);', 'b')]).toEqual([1, 1]);
  expect(parser.parse).toHaveBeenCalledOnce();
});
