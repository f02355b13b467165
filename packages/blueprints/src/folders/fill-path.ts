import { win32 } from 'node:path';
import { ModliftError } from '@modlift/files';

/** npm drops or renames these files when it packs, so blueprints spell them as placeholders. */
const DOT_FILES = { gitignore: '.gitignore', npmignore: '.npmignore', npmrc: '.npmrc' };

function findDanger(path: string): string | undefined {
  const segments = path.split(/[\\/]/);
  if (win32.isAbsolute(path) || segments.includes('..')) return 'leads out of the project';
  if (segments.some((name) => name.toLowerCase() === '.git')) return "leads into git's own files";
  if (/[\p{Cc}\\]/u.test(path)) return 'holds a backslash or a control character';
  return undefined;
}

function refuseDanger(path: string, subject: string): void {
  const danger = findDanger(path);
  if (!danger) return;
  throw new ModliftError('unsafe-path', `${subject} ${danger}.`, {
    hint: 'Use a relative path with forward slashes and no "..".',
  });
}

/** A path with no empty or `.` segments. Throws unless it stays inside the project. */
export function toProjectPath(path: string): string {
  refuseDanger(path, `The path ${JSON.stringify(path)}`);
  return path
    .split('/')
    .filter((name) => name !== '' && name !== '.')
    .join('/');
}

/** Replaces each `__name__` in a template's path. A placeholder with no such option stays. */
export function fillPath(path: string, options: object): string {
  const values = new Map<string, unknown>(Object.entries({ ...options, ...DOT_FILES }));
  const filled = path.replace(/__([^\W_]+(?:[_-][^\W_]+)*)__/g, (placeholder, name: string) => {
    const value = values.get(name);
    if (typeof value !== 'string' && typeof value !== 'number') return placeholder;
    refuseDanger(
      String(value),
      `The option ${name} is part of a path, and ${JSON.stringify(value)}`,
    );
    return String(value);
  });

  if (/(^|\/)\.?$/.test(filled)) {
    throw new ModliftError('unsafe-path', `These options leave ${path} without a file name.`, {
      hint: 'Give a value for each placeholder in that name.',
    });
  }
  return toProjectPath(`./${filled}`);
}
