import { isScriptPath, parseScript, type Script } from '../../syntax/parse-script.js';

/** Whether a file has markup that can use the variables of its scripts. */
export function isComponentPath(path: string): boolean {
  return /\.(vue|svelte)$/.test(path);
}

/** Parses a file, or a script of a component, whose path does not tell its language. */
export function parseSource(text: string, path: string): Script {
  if (isScriptPath(path)) return parseScript(text, path);
  for (const extension of ['.js', '.ts']) {
    try {
      return parseScript(text, path + extension);
    } catch {
      continue;
    }
  }
  return parseScript(text, `${path}.tsx`);
}

/** The line of an offset, counted from 1. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}
