import type { NodePath } from '@babel/traverse';
import type { StagedProject } from '@modlift/engine';
import MagicString from 'magic-string';
import type { Script } from '../parse-script.js';
import { scriptOf } from '../project/scripts.js';
import { findRemovalSpan, indentAt, type Span, spanOf } from '../spans.js';
import { detectStyle, quoteString, type Style } from '../style.js';
import { needsParentheses, outerSpanOf } from './outer-span.js';
import type { WrittenFile } from './prettier.js';

const styles = new WeakMap<Script, Style>();

/** The style of the file that a node is in. */
export function styleOf(path: NodePath): Style {
  const script = scriptOf(path);
  const style = styles.get(script) ?? detectStyle(script);
  styles.set(script, style);
  return style;
}

/** A string literal in the quotes of the file that a node is in. */
export function quoteFor(path: NodePath, value: string): string {
  return quoteString(value, styleOf(path).quote);
}

/** The indentation of the line on which a node starts. */
export function indentOf(path: NodePath): string {
  return indentAt(scriptOf(path).text, spanOf(path.node).start);
}

/** Without semicolons, a statement that starts with a bracket would continue the one before it. */
function joinsPreviousLine(path: NodePath, start: number, text: string): boolean {
  const statement = /^[([`]/.test(text) && path.find((it) => it.isExpressionStatement());
  if (!statement || statement.node.start !== start || !statement.inList) return false;
  const previous = statement.getPrevSibling().node;
  return Boolean(previous) && scriptOf(path).text[spanOf(previous).end - 1] !== ';';
}

/** Collects edits and warnings for nodes in any of a project's scripts. */
export class Editor {
  readonly #project: StagedProject;
  readonly #drafts = new Map<Script, MagicString>();
  readonly #warned = new Set<string>();

  constructor(project: StagedProject) {
    this.#project = project;
  }

  /** The text of a node's file, for edits by offset. */
  draft(path: NodePath): MagicString {
    const script = scriptOf(path);
    const draft = this.#drafts.get(script) ?? new MagicString(script.text);
    this.#drafts.set(script, draft);
    return draft;
  }

  /** Text that was inserted before or after the span stays. */
  replace(path: NodePath, text: string, { start, end }: Span = spanOf(path.node)): void {
    if (start === end) this.draft(path).appendLeft(start, text);
    else
      this.draft(path).update(start, end, joinsPreviousLine(path, start, text) ? `;${text}` : text);
  }

  /** Replaces an expression with one that has an operator, in parentheses where it needs them. */
  replaceWithOperation(path: NodePath, text: string): void {
    this.replace(path, needsParentheses(path) ? `(${text})` : text);
  }

  /** Replaces the name in `object.name`, `object['name']` or `{ name: value }`. */
  renameKey(path: NodePath, name: string): void {
    const key = path.get('property' in path.node ? 'property' : 'key') as NodePath;
    if ('shorthand' in path.node && path.node.shorthand) this.wrap(key, `${name}: `, '');
    else this.replace(key, key.isIdentifier() ? name : quoteFor(path, name));
  }

  wrap(path: NodePath, before: string, after: string): void {
    const { start, end } = outerSpanOf(path);
    this.draft(path).appendLeft(start, before).prependRight(end, after);
  }

  /** Removes a statement with its line. */
  removeStatement(path: NodePath): void {
    if (!path.inList) return this.replace(path, '{}');
    this.replace(path, '', findRemovalSpan(scriptOf(path).text, spanOf(path.node)));
  }

  /** Adds lines after a statement, indented as it is, and past any comment at the end of its line. */
  insertAfter(statement: NodePath, lines: string[]): void {
    const { end } = spanOf(statement.node);
    const comment = /^[ \t]*\/\/.*/.exec(scriptOf(statement).text.slice(end))?.[0] ?? '';
    const text = lines.map((line) => (line ? `\n${indentOf(statement)}${line}` : '\n')).join('');
    this.draft(statement).appendLeft(end + comment.length, text);
  }

  warn(at: NodePath, message: string, hint: string): void {
    const { path } = scriptOf(at);
    const { line = 1, column = 0 } = at.node.loc?.start ?? {};
    const key = `${path}:${line}:${message}`;
    if (!this.#warned.has(key))
      this.#project.warn({ path, line, column: column + 1, message, hint });
    this.#warned.add(key);
  }

  /** Stages the edited files, and lists them. */
  save(): WrittenFile[] {
    const edited = [...this.#drafts].filter(([{ text }, draft]) => draft.toString() !== text);
    for (const [{ path }, draft] of edited) this.#project.write(path, draft.toString());
    return edited.map(([{ path, text }]) => ({ path, before: text }));
  }
}
