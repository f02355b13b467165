import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText, encodeText } from '../src/index.js';
import { bytes, savers, seeded, text } from './support/arbitraries.js';
import { refusal } from './support/scenario.js';

function edit(saved, change) {
  const { text, format } = decodeText(Buffer.from(saved));
  return Buffer.from(encodeText(change(text), structuredClone(format)));
}

const forms = Object.keys(savers).flatMap((name) => ['\n', '\r\n', '\r'].map((end) => [name, end]));

test.each(forms)('%s with %j reads as plain text and keeps its form', (name, end) => {
  const save = (plain) => savers[name](plain.replaceAll('\n', end));
  expect(decodeText(save('// café\nrun();\n')).text).toBe('// café\nrun();\n');
  expect(edit(save('// café\nrun();\n'), (old) => `${old}é();\n`)).toEqual(
    save('// café\nrun();\né();\n'),
  );
});

test('with mixed line ends, old lines keep their own and new ones get the commonest', () => {
  const edited = edit(
    'a\r\nb\nc\r\nd\re\r\nf\n',
    (old) => `new\n${old.replace('c\n', '').replace('f', 'F')}`,
  );
  expect(edited.toString()).toBe('new\r\na\r\nb\nd\re\r\nF\n');
});

test('a file with mixed line ends and thousands of moved lines is refused, not garbled', () => {
  const lines = Array.from({ length: 4000 }, (_, index) => `line ${index}`);
  const reverse = (old) => old.split('\n').reverse().join('\n');
  expect(() => edit(`first\r\n${lines.join('\n')}`, reverse)).toThrow(refusal('mixed-line-ends'));
});

test('line ends that a codemod writes itself are not doubled', () => {
  expect(edit('a\r\n', (old) => `${old}b\r\n`).toString()).toBe('a\r\nb\r\n');
});

test('Windows-1252 punctuation reads as itself', () => {
  expect(decodeText(Buffer.from([0x93, 0x80, 0x94, 0x9f])).text).toBe('“€”Ÿ');
});

test.each(['→', 'ü'])('a legacy file, whose code page is unknown, cannot gain %s', (character) => {
  expect(() => edit(savers['Latin-1']('café'), (old) => old + character)).toThrow(
    refusal('unencodable-text', character),
  );
});

test.each(['2f2f20834583420a', '22e95c6e22'])('the legacy bytes %s survive an edit', (hex) => {
  expect(edit(Buffer.from(hex, 'hex'), (old) => `${old};`).toString('hex')).toBe(`${hex}3b`);
});

test('half a surrogate pair is refused rather than replaced', () => {
  expect(() => edit('a', () => '\uD83D')).toThrow(refusal('unencodable-text', 'surrogate'));
});

test.each([
  ['89504e470d0a1a0a0000000d', 'binary-file', 'binary'],
  ['fffe000061000000', 'unsupported-encoding', 'UTF-32'],
  ['22955c834522', 'unsupported-encoding', 'Shift JIS'],
  ['fffe610062', 'unsupported-encoding', 'UTF-16'],
  ['efbbbf61e9', 'unsupported-encoding', 'not valid UTF-8'],
])('the bytes %s are refused with the cause', (hex, code, cause) => {
  expect(() => decodeText(Buffer.from(hex, 'hex'))).toThrow(refusal(code, cause));
});

test('decoding and then encoding is the identity', () => {
  const unicode = fc
    .tuple(fc.constantFrom(...Object.values(savers)), fc.string({ unit: 'binary' }))
    .map(([save, value]) => save(value));
  const highBytes = fc.uint8Array({ min: 32 }).map((array) => Buffer.from(array));
  const property = fc.property(fc.oneof(bytes, unicode, highBytes), (saved) => {
    fc.pre(isText(saved));
    expect(edit(saved, (same) => same)).toEqual(saved);
  });
  fc.assert(property, seeded(2000));
});

test('an edited file reads back as the edited text, whatever its line ends', () => {
  const property = fc.property(text, text, (saved, other) => {
    const wanted = other.replace(/\r\n?/g, '\n');
    expect(decodeText(edit(saved, () => wanted)).text).toBe(wanted);
  });
  fc.assert(property, seeded(1000));
});

function isText(saved) {
  try {
    return Boolean(decodeText(saved));
  } catch (error) {
    if (['binary-file', 'unsupported-encoding'].includes(error.code)) return false;
    throw error;
  }
}
