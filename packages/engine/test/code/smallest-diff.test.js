import { describe, expect, test } from 'vitest';
import { editing, runTransform } from './run-transform.js';

const body = (root) => root.get().node.program.body;
const call = (j, name, ...args) =>
  j.expressionStatement(j.callExpression(j.identifier(name), args));
const newImport = (j) =>
  j.importDeclaration([j.importDefaultSpecifier(j.identifier('z'))], j.literal('z'));
const element = (j, name, children) =>
  j.jsxElement(
    j.jsxOpeningElement(j.jsxIdentifier(name)),
    j.jsxClosingElement(j.jsxIdentifier(name)),
    children,
  );
const first = (root, type) => root.find(type).get().node;

const nothing = (root, j) => root.find(j.Identifier).forEach(() => {});
const addImport = (root, j) => body(root).unshift(newImport(j));
const removeImport = (root, j) => root.find(j.ImportDeclaration).at(0).remove();
const rename = (root, j) =>
  root.find(j.Identifier, { name: 'old' }).forEach(({ node }) => (node.name = 'fresh'));
/** A new field is no plain swap of names, so the node goes through the printer. */
const reprint = (root, j) => rename(root, j).forEach(({ node }) => (node.marked = true));
const addStatement = (root, j) =>
  first(root, j.BlockStatement).body.push(call(j, 'added', j.literal('x')));
const addSecond = (root, j) => body(root).splice(1, 0, call(j, 'added'));
const addProperty = (root, j) =>
  first(root, j.ObjectExpression).properties.push(
    j.property('init', j.identifier('z'), j.literal(9)),
  );
const addAttribute = (root, j) =>
  first(root, j.JSXOpeningElement).attributes.push(
    j.jsxAttribute(j.jsxIdentifier('id'), j.literal('x')),
  );
const wrapInIf = (root, j) => {
  const block = first(root, j.BlockStatement);
  block.body = [j.ifStatement(j.identifier('on'), j.blockStatement(block.body))];
};

/** Each case is a diff: lines that begin with `-` are in the input only, and `+` in the output. */
const cases = [
  ['no match leaves a broken arrow alone', nothing, 'const f = (a) =>\n  function (b) {}\n'],
  ['no match leaves odd white space alone', nothing, '\n \ta( ) ;; \n\f\n/*\u2028*/ b'],
  [
    'a match elsewhere adds no parentheses',
    reprint,
    'const f = (a) =>\n  function (b) {};\n-old();\n+fresh();\n',
  ],
  [
    'a rebuilt but equal node is no change',
    (root, j) =>
      root
        .find(j.ImportDeclaration)
        .replaceWith(({ node }) => j.importDeclaration(node.specifiers, j.literal('a'))),
    "import {\n  a,\n  b,\n} from 'a';\n",
  ],

  [
    'tabs stay, and a new line has them',
    addStatement,
    "function f() {\n\tif (a) {\n\t\tb('b');\n\t}\n+\tadded('x');\n}\n",
  ],
  ['four spaces', addStatement, 'function f() {\n    a("a");\n+    added("x");\n}\n'],
  [
    'tabs followed by alignment',
    addStatement,
    "function f() {\n\t/**\n\t * Why.\n\t */\n\tvar a = 'a',\n\t    b;\n+\tadded('x');\n}\n",
  ],
  [
    'wrapped code gains one tab',
    wrapInIf,
    'function f() {\n-\ta({\n-\t\tb,\n-\t});\n+\tif (on) {\n+\t\ta({\n+\t\t\tb,\n+\t\t});\n+\t}\n}\n',
  ],
  [
    'an indented script block',
    addImport,
    "\n+  import z from 'z';\n  import a from 'a';\n\n  a();\n",
  ],

  [
    'a template keeps its tabs',
    addStatement,
    "function f() {\n\tsql(`\n\t\ta ${b}\n  c\n\t`, '');\n+\tadded('x');\n}\n",
  ],
  [
    'a template is not indented with the code around it',
    wrapInIf,
    'function f() {\n-  sql(`a\n+  if (on) {\n+    sql(`a\n  b`);\n+  }\n}\n',
  ],
  [
    'a template that the codemod edits is edited',
    (root, j) => (first(root, j.TemplateElement).value.raw = 'a\nb'),
    'sql(`a\n-  b`);\n+b`);\n',
  ],

  [
    'returned JSX keeps one pair of parentheses',
    addAttribute,
    'function f() {\n  return (\n-    <a b="b">\n+    <a b="b" id="x">\n      {\'c\'}\n    </a>\n  );\n}\n',
  ],
  [
    'so does JSX on one line',
    addAttribute,
    'function f() {\n  return (\n-    <a />\n+    <a id="x" />\n  );\n}\n',
  ],
  [
    'so does an arrow body',
    addAttribute,
    'const f = () => (\n  <a\n    b\n+    id="x"\n  />\n);\n',
  ],
  [
    'so does a returned condition',
    reprint,
    'function f() {\n  return (\n    a &&\n-    old\n+    fresh\n  );\n}\n',
  ],
  [
    'a comment inside the parentheses stays',
    reprint,
    'function f() {\n  return (\n    // Why.\n-    <a b={old} />\n+    <a b={fresh} />\n  );\n}\n',
  ],
  [
    'parentheses that a new operator needs are added',
    (root, j) => (first(root, j.BinaryExpression).right.operator = '+'),
    '-a - b * c;\n+a - (b + c);\n',
  ],
  [
    'a new attribute may hold a quote',
    (root, j) => (first(root, j.JSXAttribute).value = j.literal("it's")),
    `f('a');\n-<a b />;\n+<a b="it's" />;\n`,
  ],
  [
    'JSX text keeps its spaces and entities',
    (root, j) => first(root, j.JSXElement).children.unshift(element(j, 'i', [])),
    '-<p><b>a</b> &lt; b&nbsp;</p>;\n+<p><i></i><b>a</b> &lt; b&nbsp;</p>;\n',
  ],
  [
    'wrapped JSX does not take its parentheses along',
    (root, j) => {
      const declarator = first(root, j.VariableDeclarator);
      declarator.init = element(j, 'b', [declarator.init]);
    },
    '-const a = (<i />);\n+const a = (<b><i /></b>);\n',
  ],

  [
    'a header stays when its import goes',
    removeImport,
    "/* Licensed under MIT. */\n-import a from 'a';\nimport b from 'b';\n",
  ],
  [
    'a header of several lines stays',
    removeImport,
    "// Acme\n// 2020\n\n-import a from 'a';\n-\nb();\n",
  ],
  ['a header stays when nothing else does', removeImport, "// Acme\n-import a from 'a';\n"],
  [
    'a header stays above a new import',
    addImport,
    "/**\n * Acme\n */\n\n+import z from 'z';\nimport a from 'a';\n",
  ],
  [
    'a header that the codemod carries over is there once',
    (root, j) => {
      const { comments } = body(root)[0];
      addImport(root, j);
      body(root)[0].comments = comments;
    },
    "// Copyright Acme\n+import z from 'z';\nimport a from 'a';\n",
  ],
  [
    'a header that the codemod gives to the file is there once',
    (root, j) => {
      root.get().node.comments = body(root)[0].comments;
      rename(root, j);
    },
    "// Copyright Acme\nimport a from 'a';\n-old();\n+fresh();\n",
  ],
  [
    'a header that the codemod removes is gone',
    (root) => delete body(root)[0].comments,
    "-// @flow\nimport a from 'a';\n",
  ],
  [
    'a header that the codemod rewords is reworded',
    (root) => (body(root)[0].comments[0].value = ' Copyright B'),
    "-// Copyright A\n+// Copyright B\nimport a from 'a';\n",
  ],
  [
    'a comment about the import goes with it',
    removeImport,
    "-// eslint-disable-next-line\n-import a from 'a';\nimport b from 'b';\n",
  ],
  [
    'a doc comment stays with its function',
    addImport,
    "+import z from 'z';\n/** Does it. */\nfunction f(a = '') {}\n",
  ],

  [
    'a directive stays first, with one semicolon',
    addImport,
    "'use client';\n\n+import z from 'z';\nimport a from 'a';\n",
  ],
  [
    'two directives and a comment',
    addImport,
    "'use strict'; // Why.\n'use client';\n+import z from 'z';\nimport a from 'a';\n",
  ],
  [
    'a shebang stays above a header and a directive',
    addImport,
    "#!/usr/bin/env node\n// Copyright Acme\n'use strict';\n\n+import z from 'z';\nimport a from 'a';\n",
  ],
  [
    'a shebang stays when the first import goes',
    removeImport,
    "#!/usr/bin/env node\n\n-import a from 'a';\nimport b from 'b';\n",
  ],
  [
    'a directive in a function',
    addStatement,
    "function f() {\n  'use server';\n\n  a();\n+  added('x');\n}\n",
  ],

  [
    'no semicolons, and an expression that comes to need a guard',
    (root, j) => (body(root)[1].expression.callee = j.template.expression`[b].map`),
    'a()\n-b(c)\n+;[b].map(c)\n',
  ],
  [
    'an exported class takes no semicolon',
    (root, j) =>
      (body(root)[0].declaration = j.classDeclaration(j.identifier('A'), j.classBody([]))),
    '-export default a;\n+export default class A {}\n',
  ],
  ['spaces at the end of a line', addStatement, "function f() {\n  a('a'); \n+  added('x');\n}\n"],
  ['no final newline', addSecond, 'a();\n+added();\nb();'],
  [
    'blank lines and statements that share a line',
    addSecond,
    'a();\n+added();\n\n\nb(); c();;\n\n',
  ],
  ['no semicolons', addStatement, "function f() {\n  'use strict'\n  a()\n+  added('x')\n}\n"],
  ['no semicolons, with a return', reprint, 'function f() {\n-  return old\n+  return fresh\n}\n'],
  ['no semicolons, with a guard', addSecond, 'a()\n+added()\n;[b].map(c)\nd()\n'],
  [
    'no semicolons, and a statement that needs a guard',
    (root, j) => body(root).push(j.template.statement`[b].map(c);`),
    'a()\n+;[b].map(c)\n',
  ],

  [
    'a list keeps its comments and its last comma',
    addProperty,
    'f({\n  a: 1, // One.\n  // Two.\n  b: {\n    c,\n  },\n  d, // Last.\n+  z: 9,\n});\n',
  ],
  [
    'a list with blank lines keeps to them',
    addProperty,
    'f({\n  a() {},\n\n  b() {},\n+\n+  z: 9,\n});\n',
  ],
  ['a list on one line stays on it', addProperty, '-f({a: 1});\n+f({a: 1, z: 9});\n'],
  [
    'an import keeps its lines',
    (root, j) =>
      first(root, j.ImportDeclaration).specifiers.push(j.importSpecifier(j.identifier('z'))),
    "import {\n  a,\n+  z,\n} from 'a';\n",
  ],
  [
    'an arrow keeps its parentheses',
    (root, j) => (first(root, j.ArrowFunctionExpression).async = true),
    '-f((a) => a, b => b, c => c);\n+f(async (a) => a, b => b, c => c);\n',
  ],
  [
    'a changed string keeps its quotes',
    (root, j) => (first(root, j.Literal).value = 'z'),
    `-f("a", 'b', 'c');\n+f("z", 'b', 'c');\n`,
  ],
  [
    'a template’s strings take the file’s quotes',
    (root, j) => body(root).push(j.template.statement`g("b");`),
    "f('a');\n+g('b');\n",
  ],

  [
    'the codemod’s quotes win',
    addStatement,
    `function f() {\n  a('a');\n+  added("x");\n}\n`,
    { quote: 'double' },
  ],
  [
    'a codemod may change only quotes',
    (root, j) => root.find(j.Literal).replaceWith(({ node }) => j.literal(node.value)),
    `-f('a');\n+f("a");\n`,
    { quote: 'double' },
  ],
  [
    'a codemod may change only layout',
    (root, j) => (first(root, j.ObjectExpression).original = null),
    'f({\n-  a\n+  a,\n});\n',
    { trailingComma: true },
  ],
];

function side(diff, sign) {
  const other = sign === '+' ? '-' : '+';
  const lines = diff.split('\n').filter((line) => !line.startsWith(other));
  return lines.map((line) => (line.startsWith(sign) ? line.slice(1) : line)).join('\n');
}

describe.each(['tsx', 'babel', 'flow'])('with the %s parser', (parser) => {
  test.each(cases)('%s', async (_name, edit, diff, printOptions) => {
    const { code } = await runTransform(editing(edit, printOptions), side(diff, '-'), { parser });
    expect(code).toBe(side(diff, '+'));
  });
});

describe.each(['tsx', 'babel'])(
  'with the %s parser, swapping names and strings in place',
  (parser) => {
    const text = `import { old, b as old2 } from "old";
export { old };
const { old: c, d = old, ...e } = { old, 'old': (old) };
function f(/* One. */ old: old.T, g?: 'old') { return <old.B old='old'>old</old.B>; }
\\u006fld(c, 'ol\\x64');
`;
    const isOld = ({ node }) => node.name === 'old' || node.value === 'old';
    const swaps = {
      renames: (path) => (path.node[path.node.name ? 'name' : 'value'] = 'fresh'),
      replaces: (path, j) =>
        path.replace(path.node.name ? { type: path.node.type, name: 'fresh' } : j.literal('fresh')),
    };

    test.each(Object.entries(swaps))(
      'gives what the printer gives when a codemod %s one',
      async (_name, swap) => {
        const count = (
          await runTransform(
            (file, { j }) => `${j(file.source).find(j.Node).filter(isOld).size()}`,
            text,
            { parser },
          )
        ).code;
        expect(Number(count)).toBeGreaterThan(15);

        for (let index = 0; index < count; index++) {
          const edit = (root, j) =>
            root
              .find(j.Node)
              .filter(isOld)
              .at(index)
              .forEach((path) => swap(path, j));
          // A field that was not parsed counts as a change of another kind, which takes the printer.
          const editMore = (root, j) => (edit(root, j).getAST()[0].node.program.marked = true);
          const [swapped, printed] = [
            await runTransform(editing(edit), text, { parser }),
            await runTransform(editing(editMore), text, { parser }),
          ];
          expect(swapped.code).toBe(printed.code);
        }
      },
    );
  },
);

test('edits that a codemod makes to the text itself are kept', async () => {
  const untab = (file, { j }) => j(file.source).toSource().replaceAll('\t', '  ');
  expect((await runTransform(untab, 'if (a) {\n\tb();\n}\n')).code).toBe('if (a) {\n  b();\n}\n');
});

test('a tree that was printed can be edited and printed again', async () => {
  const twice = (file, { j }) => {
    const root = j(file.source);
    addImport(root, j);
    root.toSource();
    body(root).shift();
    return root.toSource();
  };
  const text = "// Copyright Acme\n'use client';\nimport a from 'a';\n<b> &amp; </b>;\n";
  expect((await runTransform(twice, text)).code).toBe(text);
});
