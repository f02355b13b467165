import type { StagedProject } from '@modlift/engine';
import { Editor } from './editor.js';
import { ImportEditor } from './import-editor.js';
import { keepPrettier } from './prettier.js';
import { SupportFunctions } from './support-functions.js';

/** What a codemod edits a project's scripts with. */
export interface Workbench {
  project: StagedProject;
  editor: Editor;
  imports: ImportEditor;
  support: SupportFunctions;
}

/** Runs some edits, and stages their result. */
export async function editScripts(
  project: StagedProject,
  edit: (workbench: Workbench) => void,
): Promise<void> {
  const editor = new Editor(project);
  const imports = new ImportEditor(editor);
  const support = new SupportFunctions(project, editor, imports);
  edit({ project, editor, imports, support });
  const created = support.save().map((path) => ({ path }));
  imports.save();
  await keepPrettier(project, [...created, ...editor.save()]);
}
