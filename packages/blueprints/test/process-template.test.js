import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { decideVersion, getFilePath, processTemplate } from '../src/index.js';

describe('processTemplate', () => {
  test.each([
    ['interpolates', '<%= tag %>', '<b>'],
    ['escapes HTML', '<%- tag %>', '&lt;b&gt;'],
    ['evaluates', '<% for (const n of [1, 2]) { %>(<%= n %>)<% } %>', '(1)(2)'],
    ['leaves ${} as text', '`${tag}` ${missing}', '`${tag}` ${missing}'],
    ['writes a literal tag', '<%%= tag %> is <%= tag %>, <%%%>', '<%= tag %> is <b>, <%%>'],
    ['prints nothing for null', '[<%= null %>]', '[]'],
    ['keeps quotes, backslashes and line ends', `'\\n' "\r\n\u2028`, `'\\n' "\r\n\u2028`],
    ['lets else follow in its own tag', '<% if (!tag) { %>a<% } else { %>b<% } %>', 'b'],
    ['takes a comment', '<% // why %>a', 'a'],
  ])('%s', (_, template, expected) => {
    expect(processTemplate(template, { tag: '<b>' })).toBe(expected);
  });

  test('needs no data', () => {
    expect(processTemplate('<%= 1 + 1 %>')).toBe('2');
  });

  test('does not run tags that are in the data', () => {
    expect(processTemplate('<%= a %>', { a: '<%= 1 %> <%% $&' })).toBe('<%= 1 %> <%% $&');
  });

  test.each([
    ['an unknown name', 'a\n<%= 1 %>\n\n<%= typo %>\n<%= 2 %>', 'a.txt:4: typo is not defined'],
    ['an escaped tag', '<%% a\n<%- typo %>', 'a.txt:2: typo is not defined'],
    ['a line inside a block', 'a\n<%\nconst b = null;\nb.c;\n%>\n<%= 1 %>', 'a.txt:4: Cannot read'],
    ['an error from a call', '<%= 1 %>\n<%= JSON.parse("{") %>', /^a\.txt:2: .*JSON/],
    ['bad syntax', '<%= 1 %>\n\n<%= 1 + * 2 %>\n<%= 3 %>', 'a.txt:3: Unexpected token'],
    ['a block left open', 'a\n<% if (true) { %>\nb\n', 'a.txt:2: Unexpected'],
    ['a thrown string', '<% throw "no" %>', 'a.txt: no'],
  ])('names the file and line of %s', (_, template, message) => {
    expect(() => processTemplate(template, {}, { path: 'a.txt' })).toThrow(message);
  });
});

describe('decideVersion', () => {
  const options = {
    dependencies: new Map([['a', '~1.0.0']]),
    latestVersions: new Map([
      ['a', '2.0.0'],
      ['b', '3.1.0'],
    ]),
  };

  test('takes the installed range, else the latest version', () => {
    expect(['a', 'b'].map((name) => decideVersion(name, options))).toEqual(['~1.0.0', '^3.1.0']);
  });

  test('throws a RangeError for an unknown package', () => {
    expect(() => decideVersion('c', options)).toThrow(RangeError);
  });
});

test('getFilePath gives the folder of a module', () => {
  const folder = join(import.meta.dirname, 'with space #1');
  expect(getFilePath(pathToFileURL(join(folder, 'a.js')).href)).toBe(folder);
});
