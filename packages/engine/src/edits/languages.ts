import { ModliftError } from '@modlift/files';
import type { Edit } from './edit.js';
import type { Editor } from './editor.js';
import { htmlEditor } from './html/index.js';
import { jsonEditor } from './json.js';
import { scriptEditor } from './script/index.js';
import { styleEditor } from './styles.js';

const editors = [scriptEditor, jsonEditor, styleEditor, htmlEditor];

/** The editor that can make an edit in a language. */
export function findEditor(language: string, edit: Edit): Editor | undefined {
  return editors.find(({ languages, edits }) => languages.includes(language) && edits[edit.type]);
}

/** Makes one edit, and sees that the text parses before and after. */
export function editText(text: string, language: string, edit: Edit): string {
  const editor = findEditor(language, edit);
  if (!editor) {
    const supported = editors.filter(({ edits }) => edits[edit.type]).flatMap((e) => e.languages);
    throw new ModliftError('edit-unsupported', `it does not apply to .${language} files.`, {
      hint: `It applies to ${supported.filter(Boolean).join(', ')}.`,
    });
  }

  const oldFault = editor.check(text, language);
  if (oldFault) throw new ModliftError('edit-unreadable', `the file does not parse (${oldFault}).`);

  const edited = editor.edits[edit.type]?.(text, edit as never, language) ?? text;
  const fault = edited === text ? undefined : editor.check(edited, language);
  if (fault) throw new ModliftError('edit-broken', `the result would not parse (${fault}).`);
  return edited;
}
