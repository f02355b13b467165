import { savers } from '../../packages/files/test/support/arbitraries.js';

const marked = (text) => [text, text.replace(/^([ \t]*)mark\(\);(\r?\n)/m, '$&$1added();$2')];
const replaced = (text, old, fresh) => [text, text.replace(old, fresh)];
const untouched = (content) => [content, content];

const tsconfig =
  '{\n  // Café\n  "compilerOptions": {\n    "target": "es2022", /* last */\n  },\n}\n';
const strictTsconfig = tsconfig.replace('*/\n', '*/\n    "strict": true,\n');

/** For each behaviour: a path, what the file holds, and what it must hold after the pack has run. */
export const savedFiles = {
  'comments and trailing commas in JSON stay': ['tsconfig.json', tsconfig, strictTsconfig],
  'a new line in a CRLF file ends in CRLF': ['crlf.js', ...marked('a();\r\nmark();\r\nb();\r\n')],
  'a search for \\n matches in a CRLF file': [
    'search.js',
    'first();\r\nsecond();\r\n',
    'both();\r\n',
  ],
  'lines with mixed ends keep their own': [
    'mixed.js',
    ...marked('a();\nmark();\r\nb();\r\nc();\n\r\n'),
  ],
  'a missing final newline stays missing': ['short.js', ...marked('mark();\nb();')],
  'a shebang stays': ['bin/run.js', ...marked('#!/usr/bin/env node\nmark();\n')],
  'a BOM before a shebang stays': ['bom.js', ...marked('\uFEFF#!/usr/bin/env node\nmark();\n')],
  'tabs stay, and a new statement has them': [
    'tabs.js',
    ...marked('function f() {\n\tif (a) {\n\t\tb(\n\t\t\t1,\n\t\t);\n\t\tmark();\n\t}\n}\n'),
  ],
  'returned JSX keeps one pair of parentheses': [
    'view.jsx',
    ...replaced(
      'function View() {\n  return (\n    <Mark id="a">\n      <b />\n    </Mark>\n  );\n}\n',
      '"a"',
      '"a" added',
    ),
  ],
  'a file that nothing matches is not touched': [
    'curried.js',
    ...untouched('const f = (a) =>\n  function (b) {};\n'),
  ],
  'a licence header outlives the import under it': [
    'licensed.js',
    ...replaced(
      "/* Licence */\nimport old from 'old';\nimport b from 'b';\n",
      "import old from 'old';\n",
      '',
    ),
  ],
  'a directive stays first, with one semicolon': [
    'client.js',
    ...replaced(
      "'use client';\nimport a from 'a';\n\nneedsImport();\n",
      'import a',
      "import fresh from 'fresh';\nimport a",
    ),
  ],
  'recent syntax is parsed and kept': [
    'recent.ts',
    ...marked(
      "import x from './x.json' with { type: 'json' };\n\n@sealed\nclass A {\n  @log() accessor b = x satisfies object;\n}\n\nfunction f() {\n  using c = open();\n  mark();\n}\n",
    ),
  ],
  '.mjs is processed': ['a.mjs', ...marked('export {};\nmark();\n')],
  '.cjs is processed': ['a.cjs', ...marked('module.exports = 1;\nmark();\n')],
  '.mts is processed': ['a.mts', ...marked('export const a = <number>b;\nmark();\n')],
  '.cts is processed': ['a.cts', ...marked("import a = require('a');\nmark();\n")],
  'a path with spaces and brackets works': [
    'app/(group)/[...slug]/my {page}.js',
    ...marked('mark();\n'),
  ],
  'a path in other scripts works': ['данные/文件 🎉.js', ...marked('mark();\n')],
  'a path with quotes and a dash works': ['-"it\'s" $HOME.js', ...marked('mark();\n')],
  'an ignored build folder is skipped': ['build/a.js', ...untouched('mark();\n')],
  'a nested node_modules is skipped': ['src/node_modules/a/index.js', ...untouched('mark();\n')],
};

const source = marked("const café = 'Zoë';\nmark();\n");
for (const [name, save] of Object.entries(savers)) {
  for (const [endName, end] of Object.entries({ LF: '\n', CRLF: '\r\n', CR: '\r' })) {
    const form = `${name} and ${endName}`;
    const resave = (text) => save(text.replaceAll('\n', end));
    savedFiles[`a source file in ${form} keeps its form`] = [`${form}/a.ts`, ...source.map(resave)];
    savedFiles[`a tsconfig.json in ${form} keeps its form`] = [
      `${form}/tsconfig.json`,
      resave(tsconfig),
      resave(strictTsconfig),
    ];
  }
}

/** Files that must be left alone: a path, its content, and the cause that the run has to name. */
export const skippedFiles = [
  ['bundle.js', 'mark();'.repeat(1_500_000), 'over the limit'],
  ['deep.js', `mark();\n${'['.repeat(5000)}${']'.repeat(5000)};\n`, 'nest more than'],
  ['utf-32.js', Buffer.from('fffe000061000000', 'hex'), 'UTF-32'],
  ['video.ts', Buffer.from('4740001000', 'hex'), 'binary'],
  ['legacy.js', savers['Latin-1']('// café\n// arrow\n'), 'legacy encoding'],
];
