import { decodeCharacters, encodeCharacters, type Encoding, toBuffer } from './encodings.js';
import { detectLineEnds, type LineEnds, normalizeLineEnds, restoreLineEnds } from './line-ends.js';

/** How a file was saved. It is plain data, so it can be sent to a worker. */
export type TextFormat = Encoding & LineEnds;

/** Turns a file's bytes into text with `\n` and no byte-order mark. Throws if it is not text. */
export function decodeText(bytes: Uint8Array): { text: string; format: TextFormat } {
  const { text, ...encoding } = decodeCharacters(toBuffer(bytes));
  return { text: normalizeLineEnds(text), format: { ...encoding, ...detectLineEnds(text) } };
}

/** Gives text the form that `decodeText` found. Throws if that cannot be done exactly. */
export function encodeText(text: string, format: TextFormat): Uint8Array {
  return encodeCharacters(restoreLineEnds(normalizeLineEnds(text), format), format);
}
