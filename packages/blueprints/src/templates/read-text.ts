import { decodeText, ModliftError } from '@modlift/files';

/** A file's text and saved form, or nothing for a binary file. */
export function readText(bytes: Uint8Array): ReturnType<typeof decodeText> | undefined {
  try {
    return decodeText(bytes);
  } catch (error) {
    if (error instanceof ModliftError) return undefined;
    throw error;
  }
}
