import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { findBuiltInCodemods } from '@modlift/codemods';
import { type Codemod, readCodemod } from '@modlift/engine';
import { ModliftError } from '@modlift/files';
import { findClosest } from '../config/find-closest.js';

/** The codemod that `-t` means: a built-in's name, or a path from the working folder. */
export function findCodemod(name: string): { codemod: Codemod; isBuiltIn: boolean } {
  const builtIns = findBuiltInCodemods();
  const path = builtIns.get(name) ?? resolve(name);
  if (existsSync(path)) return { codemod: readCodemod(path), isBuiltIn: builtIns.has(name) };

  const names = [...builtIns.keys()];
  const guess = findClosest(name, names);
  const hint = /^https?:/.test(name)
    ? 'modlift runs no code from a URL. Save it, read it, and give its path.'
    : `Give -t the path of a codemod, or one of these: ${names.join(', ')}.`;
  throw new ModliftError('no-such-codemod', `There is no codemod at ${name}.`, {
    hint: guess ? `Did you mean \`${guess}\`?` : hint,
  });
}
