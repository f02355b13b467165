import { ModliftError } from '../problems/modlift-error.js';

// Where Windows-1252 differs from Latin-1: bytes 0x80 to 0x9f. TextDecoder would know, but some
// releases of Node decode it as Latin-1, and none can encode it.
const upperBlock = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const beyondAscii = /\P{ASCII}/gu;

/** One character for each byte, so that any code page comes back as it was. */
export function decodeLegacy(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (character) => upperBlock.charAt(character.charCodeAt(0) - 0x80));
}

/** The distinct characters beyond ASCII in a text. */
export function listLegacyCharacters(text: string): string {
  return [...new Set(text.match(beyondAscii))].join('');
}

/** A file does not name its code page, so only bytes that it already holds are safe to write. */
export function encodeLegacy(text: string, repertoire: string): Buffer {
  const narrowed = text.replace(beyondAscii, (character) => {
    if (!repertoire.includes(character)) {
      throw new ModliftError(
        'unencodable-text',
        `The file is saved in a legacy encoding, to which "${character}" cannot be added.`,
        { hint: 'Save it as UTF-8 and run again.' },
      );
    }
    const index = upperBlock.indexOf(character);
    return index === -1 ? character : String.fromCharCode(0x80 + index);
  });
  return Buffer.from(narrowed, 'latin1');
}

/**
 * In Shift JIS the second byte of a character can be that of a backslash or a backtick. Read a byte
 * at a time, such a file would seem to have escapes and templates that it does not have.
 */
export function isAmbiguousShiftJis(bytes: Buffer): boolean {
  const narrow = bytes.toString('latin1');
  if (!/[\x81-\xfc][\\`]/.test(narrow)) return false;
  const wide = new TextDecoder('shift_jis').decode(bytes);
  const countSyntax = (text: string): number => text.split(/[\\`]/).length;
  const isJapanese = /[ぁ-ヶ]/.test(wide) && !wide.includes('\uFFFD');
  return isJapanese && countSyntax(wide) !== countSyntax(narrow);
}
