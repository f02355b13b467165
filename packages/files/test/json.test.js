import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { editJson, limits, parseJson } from '../src/index.js';
import { seeded } from './support/arbitraries.js';
import { refusal } from './support/scenario.js';

describe('parseJson', () => {
  test('takes comments, trailing commas and a byte-order mark', () => {
    expect(parseJson('\uFEFF// c\n{ "a": [1, /* b */ 2,], }')).toEqual({ a: [1, 2] });
  });

  test('takes __proto__ as an ordinary key', () => {
    const value = parseJson('{ "__proto__": { "polluted": true } }');
    expect(Object.keys(value)).toEqual(['__proto__']);
    expect(value.polluted).toBeUndefined();
  });

  test.each([
    ['{\r\n  "a": 1\r\n  "b": 2\r\n}', 3, 3, 'comma expected'],
    ['{\n\u00a0"a": 1}', 2, 1, 'U+00A0'],
    ['{ “a”: 1 }', 1, 3, '“a”'],
    ['{\n<<<<<<< HEAD\n}', 2, 1, '<<<<<<<'],
    ['', 1, 1, 'empty'],
  ])('says where and why %j is wrong', (text, line, column, cause) => {
    const message = expect.stringContaining(cause);
    expect(() => parseJson(text)).toThrow(expect.objectContaining({ line, column, message }));
  });

  test('goes as deep as the limit, and refuses more', () => {
    const nest = (depth) => '['.repeat(depth) + ']'.repeat(depth);
    const deepest = nest(limits.nesting);
    expect(editJson(deepest, parseJson(deepest))).toBe(deepest);
    expect(() => parseJson(nest(100_000))).toThrow(refusal('too-deep'));
    expect(() => parseJson('[},'.repeat(100_000))).toThrow(refusal('invalid-json'));
  });
});

describe('editJson', () => {
  const cases = {
    'changes one value': [
      '{\n\t"a":  "1", // c\n\t"b": 2\n}',
      { a: '2', b: 2 },
      '{\n\t"a":  "2", // c\n\t"b": 2\n}',
    ],
    'puts a new comma before a comment': [
      '{\n    "a": 1 // c\n}\n',
      { a: 1, b: { c: 2 } },
      '{\n    "a": 1, // c\n    "b": {\n        "c": 2\n    }\n}\n',
    ],
    'keeps a trailing comma': ['{\n  "a": 1,\n}', { a: 1, b: 2 }, '{\n  "a": 1,\n  "b": 2,\n}'],
    'inserts a key where the value has it': [
      '{\r\n  "a": 1,\r\n  "c": 3\r\n}',
      { a: 1, b: 2, c: 3 },
      '{\r\n  "a": 1,\r\n  "b": 2,\r\n  "c": 3\r\n}',
    ],
    'removes the last key and the comma before it': [
      '{\n  "a": 1, // a\n  "b": 2 // b\n}',
      { a: 1 },
      '{\n  "a": 1 // a\n}',
    ],
    'keeps the lines above a removed key': [
      '{\n  // "off": 0,\n  "a": 1,\n\n  "b": 2\n}',
      { b: 2 },
      '{\n  // "off": 0,\n\n  "b": 2\n}',
    ],
    'keeps them in an emptied object': ['{\n  // note\n  "a": 1\n}', {}, '{\n  // note\n}'],
    'closes up an emptied object': [
      '{\n  "a": {\n    "b": 1\n  }\n}',
      { a: {} },
      '{\n  "a": {}\n}',
    ],
    'opens an empty object': [
      '{\n\t"a": {}\n}',
      { a: { b: 1 } },
      '{\n\t"a": {\n\t\t"b": 1\n\t}\n}',
    ],
    'fills an object that holds only a comment': [
      '{\n  // note\n}',
      { a: 1 },
      '{\n  "a": 1\n  // note\n}',
    ],
    'keeps a short array on its line': [
      '{\n  "a": ["x", "y"]\n}',
      { a: ['w', 'x', { z: [1, 2] }] },
      '{\n  "a": ["w", "x", { "z": [1, 2] }]\n}',
    ],
    'keeps a minified file minified': [
      '{"a":[1]}',
      { a: [1, 2], b: { c: 3 } },
      '{"a":[1,2],"b":{"c":3}}',
    ],
    'removes from the middle of an array': [
      '[\n  1, // one\n  2, // two\n  3 // three\n]',
      [1, 3],
      '[\n  1, // one\n  3 // three\n]',
    ],
    'moves elements with their comments': [
      '[\n  1, // one\n  2 // two\n]',
      [2, 1],
      '[\n  2, // two\n  1 // one\n]',
    ],
    'edits inside an element': [
      '[{ "a": 1 /* c */, "b": 2 }]',
      [{ a: 1, b: 3 }],
      '[{ "a": 1 /* c */, "b": 3 }]',
    ],
    'renames a key in place': [
      '{\n  "old": [1 /* c */], // d\n  "z": 0\n}',
      { new: [1], z: 0 },
      '{\n  "new": [1 /* c */], // d\n  "z": 0\n}',
    ],
    'reorders keys with their comments': [
      '{\n  // b\n  "b": 1,\n  "a": 2 // a\n}',
      { a: 2, b: 1 },
      '{\n  "a": 2, // a\n  // b\n  "b": 1\n}',
    ],
    'does not sort numeric keys': [
      '{ "b": 1, "404": 2, "200": 3 }',
      { b: 0, 404: 2, 200: 3 },
      '{ "b": 0, "404": 2, "200": 3 }',
    ],
    'edits the duplicate that counts': [
      '{ "a": 1, "b": 0, "a": 2 }',
      { a: 3, b: 0 },
      '{ "a": 1, "b": 0, "a": 3 }',
    ],
    'removes every duplicate': ['{ "a": 1, "b": 0, "a": 2 }', { b: 0 }, '{ "b": 0 }'],
    'drops undefined, as JSON.stringify does': [
      '{ "a": 1, "b": 2 }',
      { a: 1, b: undefined },
      '{ "a": 1 }',
    ],
  };
  test.each(Object.entries(cases))('%s', (_, [text, value, edited]) => {
    expect(editJson(text, value)).toBe(edited);
  });

  test('leaves the spelling of what did not change', () => {
    const text =
      '{ "n": [12345678901234567890, 1.0, 1e999, -0], "\\u0061": "\\/", "__proto__": 1, "x": 1 }';
    const value = Object.assign(parseJson(text), { x: 2 });
    expect(editJson(text, value)).toBe(text.replace('"x": 1', '"x": 2'));
  });

  test.each([undefined, 1n])('refuses %s', (value) => {
    expect(() => editJson('{}', value)).toThrow(refusal('not-json'));
  });
});

describe('any JSON edit', () => {
  const key = fc.constantFrom('a', 'b', 'c', 'd', '1', '0', '__proto__', 'constructor', '//', '');
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      fc.constantFrom(0, 1, true, null, 'x', '/* , */', '\n"'),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.array(fc.tuple(key, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
    ),
  }));
  const gaps = fc.infiniteStream(
    fc.constantFrom(
      '',
      '',
      ' ',
      '\n  ',
      '\r\n\t',
      '\n\n',
      ' /* , */ ',
      ' // ]\n',
      '/*\n*/',
      '\n// x\n',
    ),
  );

  /** Prints a value with odd white space and comments between all tokens. */
  function scatter(json, stream) {
    const gap = () => stream.next().value;
    if (typeof json !== 'object' || json === null) return JSON.stringify(json);
    const isArray = Array.isArray(json);
    const items = Object.entries(json).map(([name, item]) => {
      const label = isArray ? '' : `${gap()}${JSON.stringify(name)}${gap()}:`;
      return label + gap() + scatter(item, stream) + gap();
    });
    const comma = items.length > 0 && gap() === ' ' ? ',' : '';
    return (isArray ? '[' : '{') + items.join(',') + comma + gap() + (isArray ? ']' : '}');
  }

  test('parses to the wanted value, and changes nothing if that is the old one', () => {
    const property = fc.property(value, value, gaps, (before, after, stream) => {
      const text = scatter(before, stream);
      expect(editJson(text, before)).toBe(text);
      expect(JSON.stringify(parseJson(editJson(text, after)))).toBe(JSON.stringify(after));
    });
    fc.assert(property, seeded(1000));
  });

  test('keeps plain JSON plain', () => {
    const property = fc.property(
      value,
      value,
      fc.constantFrom('', '  ', '\t'),
      (before, after, indent) => {
        const edited = editJson(JSON.stringify(before, null, indent), after);
        expect(JSON.stringify(JSON.parse(edited))).toBe(JSON.stringify(after));
      },
    );
    fc.assert(property, seeded(400));
  });

  test('keeps the comments on what remains', () => {
    const entries = fc.uniqueArray(fc.tuple(key, value), { selector: ([name]) => name });
    const property = fc.property(entries, entries, (before, after) => {
      const lines = before.map(
        ([name, item]) =>
          `  // above <${name}>\n  "${name}": ${JSON.stringify(item)}, // beside <${name}>\n`,
      );
      const edited = editJson(`{\n${lines.join('')}}`, Object.fromEntries(after));
      for (const [name] of before.filter(([old]) => after.some(([kept]) => kept === old))) {
        expect(edited).toMatch(
          new RegExp(`// above <${name}>\\n  "${name}": [^<]*, // beside <${name}>\\n`),
        );
      }
    });
    fc.assert(property, seeded(400));
  });
});
