import type { NodePath } from '@babel/traverse';
import type { StagedProject } from '@modlift/engine';
import MagicString from 'magic-string';
import { Editor } from '../../../syntax/editing/editor.js';
import { sourceOf } from '../../../syntax/editing/outer-span.js';
import { scriptOf } from '../../../syntax/project/scripts.js';

/** For a use of an object that may not be Express's: it reports where it would have edited. */
export class UnsureEditor extends Editor {
  readonly #use: NodePath;

  constructor(project: StagedProject, use: NodePath) {
    super(project);
    this.#use = use;
  }

  override draft(path: NodePath): MagicString {
    this.warn(
      this.#use,
      `This use of \`${sourceOf(this.#use)}\` has to change for Express 5, if the object is Express's.`,
      "If it is, give it Express's type in TypeScript or JSDoc and run the codemods again.",
    );
    return new MagicString(scriptOf(path).text);
  }
}
