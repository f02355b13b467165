import { isUtf8 } from 'node:buffer';
import { ModliftError } from '../problems/modlift-error.js';
import { decodeLegacy, encodeLegacy, isAmbiguousShiftJis, listLegacyCharacters } from './legacy.js';

/** How a file's characters are stored. */
export interface Encoding {
  /** `legacy` is any code page that extends ASCII. Its bytes are shown as Windows-1252. */
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'legacy';
  /** Whether the file begins with a byte-order mark. */
  bom: boolean;
  /** In a legacy file: the characters beyond ASCII that it holds. */
  repertoire?: string;
}

const bom = '\uFEFF';
/** Git looks no further than this to tell text from binary. */
const sampleSize = 8000;
// oxlint-disable-next-line no-control-regex
const binaryCharacter = /[\0-\x08\x0e-\x19\x1c-\x1f]/;

/** A view of the same memory, with Buffer's methods. */
export function toBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Detects the encoding and decodes, dropping the byte-order mark. */
export function decodeCharacters(bytes: Buffer): Encoding & { text: string } {
  const encoding = detectEncoding(bytes);
  if (encoding === 'legacy') {
    const text = decodeLegacy(bytes);
    return { text, encoding, bom: false, repertoire: listLegacyCharacters(text) };
  }
  const ordered = encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes;
  const text = ordered.toString(encoding === 'utf-8' ? 'utf8' : 'utf16le');
  return text.startsWith(bom)
    ? { text: text.slice(1), encoding, bom: true }
    : { text, encoding, bom: false };
}

/** The inverse of `decodeCharacters`. */
export function encodeCharacters(text: string, format: Encoding): Buffer {
  const marked = format.bom ? bom + text : text;
  if (format.encoding === 'legacy') return encodeLegacy(text, format.repertoire ?? '');
  if (format.encoding === 'utf-16le') return Buffer.from(marked, 'utf16le');
  if (format.encoding === 'utf-16be') return Buffer.from(marked, 'utf16le').swap16();

  if (/\p{Surrogate}/u.test(text)) {
    throw new ModliftError(
      'unencodable-text',
      'The new text holds half of a surrogate pair, which UTF-8 cannot store.',
      { hint: 'Have the codemod write it as a \\u escape.' },
    );
  }
  return Buffer.from(marked);
}

function detectEncoding(bytes: Buffer): Encoding['encoding'] {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') throw unreadable('is saved as UTF-32');
  if (start.startsWith('fffe') || start.startsWith('feff')) {
    if (bytes.length % 2 === 1) throw unreadable('is UTF-16 that ends in mid-character');
    return start.startsWith('fffe') ? 'utf-16le' : 'utf-16be';
  }

  const sample = bytes.subarray(0, sampleSize);
  if (sample.includes(0)) {
    const encoding = bytes.length % 2 === 0 ? detectUnmarkedUtf16(sample) : undefined;
    if (!encoding) throw binary();
    return encoding;
  }
  if (isUtf8(bytes)) return 'utf-8';
  if (start.startsWith('efbbbf')) throw unreadable('is marked as UTF-8 but is not valid UTF-8');
  if (binaryCharacter.test(sample.toString('latin1'))) throw binary();
  if (isAmbiguousShiftJis(bytes)) throw unreadable('is saved in the legacy encoding Shift JIS');
  return 'legacy';
}

/** Source code is mostly ASCII, which only the right byte order brings out. */
function detectUnmarkedUtf16(sample: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  const readsAsCode = (ordered: Buffer): boolean => {
    const text = ordered.toString('utf16le');
    return !binaryCharacter.test(text) && text.replace(/\P{ASCII}/gu, '').length > text.length / 2;
  };
  if (readsAsCode(sample)) return 'utf-16le';
  return readsAsCode(Buffer.from(sample).swap16()) ? 'utf-16be' : undefined;
}

function binary(): ModliftError {
  return new ModliftError('binary-file', 'The file holds binary data, not text.', {
    hint: 'If it is meant to be text, save it as UTF-8, with control characters as escapes.',
  });
}

function unreadable(reason: string): ModliftError {
  return new ModliftError('unsupported-encoding', `The file ${reason}.`, {
    hint: 'Save it as UTF-8 and run again.',
  });
}
