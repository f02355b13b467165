import type { StagedProject } from '@modlift/engine';
import { Editor } from './editor.js';
import { ImportEditor } from './import-editor.js';
import { SupportFunctions } from './support-functions.js';

/** What a codemod edits a project's scripts with. */
export interface Workbench {
  project: StagedProject;
  editor: Editor;
  imports: ImportEditor;
  support: SupportFunctions;
}

/** Runs some edits, and stages their result. */
export function editScripts(project: StagedProject, edit: (workbench: Workbench) => void): void {
  const editor = new Editor(project);
  const imports = new ImportEditor(editor);
  const support = new SupportFunctions(project, editor, imports);
  edit({ project, editor, imports, support });
  support.save();
  imports.save();
  editor.save();
}
