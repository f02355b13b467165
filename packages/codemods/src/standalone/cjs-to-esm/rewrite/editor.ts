import { posix } from 'node:path';
import * as t from '@babel/types';
import MagicString from 'magic-string';
import { indentAt, spanOf, startsLine, textOf, type Span } from '../../../syntax/spans.js';
import { detectStyle, quoteString, type Style } from '../../../syntax/style.js';
import { COMMONJS_VARIABLES, type Module } from '../graph/module.js';

/** Collects the edits to one file. */
export interface Editor {
  style: Style;
  quote(value: string): string;
  /** Comments inside the span are kept, ahead of the new text. */
  replace(span: Span, text: string): void;
  /** Replaces the span's comments too. */
  overwrite(span: Span, text: string): void;
  /** Also spells out a shorthand property that has the node for its value. */
  replaceNode(path: { node: t.Node; parent: t.Node }, text: string): void;
  insert(offset: number, text: string): void;
  /** Adds a statement above a top-level one and the comments that belong to it. */
  addBefore(statement: t.Node, code: string): void;
  /** Adds a statement to the end of the file. */
  addLast(code: string): void;
  /** A name, close to the wanted one, that the file does not use. */
  claim(wanted: string): string;
  /** Takes a name for a top-level variable if it can, though inner scopes may have it too. */
  claimTopLevel(name: string): boolean;
  toString(): string;
}

/** A variable's name for a module: `./user-store/index.js` gives `userStore`. */
export function nameAfter(path: string): string {
  const name = posix.basename(path.replace(/(?<=\w)\/index(\.\w+)?$|\.[cm]?jsx?$/, ''));
  return /\w/.test(name) ? t.toIdentifier(name).replace(/^_+/, '') || 'value' : 'index';
}

function listInnerNames({ script }: Module): Set<string> {
  const names = new Set([...COMMONJS_VARIABLES, 'arguments', 'eval']);
  const add = (bindings: object): void => Object.keys(bindings).forEach((name) => names.add(name));
  script.program.traverse({ Scopable: (path) => add(path.scope.bindings) });
  return names;
}

/** Where a statement starts with its own comments. A file's header belongs to no statement. */
function findTop({ script: { text, file } }: Module, statement: t.Node): number {
  let { start } = spanOf(statement);
  for (const comment of (statement.leadingComments ?? []).toReversed()) {
    const span = spanOf(comment);
    if (!startsLine(text, span.start) || /\n\s*\n/.test(text.slice(span.end, start))) break;
    const isFirst = statement === file.program.body[0] && file.program.directives.length === 0;
    const isDoc =
      comment.value.startsWith('*') && !/licen[cs]e|copyright|@file/i.test(comment.value);
    if (isFirst && !isDoc) break;
    start = span.start;
  }
  return start;
}

/** An editor with no edits yet. */
export function createEditor(module: Module): Editor {
  const { text, file, program } = module.script;
  const source = new MagicString(text);
  const style = detectStyle(module.script);
  const insertions: [offset: number, text: string][] = [];
  const last: string[] = [];
  const topLevel = new Set([...module.globals.keys(), ...Object.keys(program.scope.bindings)]);
  let names: Set<string> | undefined;

  function replace({ start, end }: Span, replacement: string): void {
    const comments = (file.comments ?? [])
      .filter((comment) => spanOf(comment).start >= start && spanOf(comment).end <= end)
      .map((comment) => textOf(text, comment) + (comment.type === 'CommentLine' ? '\n' : ' '));
    if (start === end) insertions.push([start, replacement]);
    else source.update(start, end, comments.join('') + replacement);
  }

  return {
    style,
    replace,
    overwrite: ({ start, end }, code) => void source.update(start, end, code),
    quote: (value) => quoteString(value, style.quote),
    insert: (offset, code) => void insertions.push([offset, code]),
    addLast: (code) => void last.push(`${code}${style.semicolon}`),
    replaceNode({ node, parent }, code) {
      const isShorthand = t.isObjectProperty(parent, { shorthand: true });
      replace(spanOf(node), isShorthand ? `${textOf(text, node)}: ${code}` : code);
    },
    addBefore(statement, code) {
      const top = findTop(module, statement);
      const continues = /[([`+\-/]/.test(text.charAt(spanOf(statement).start));
      const end = code === '' || code.endsWith('\n}') ? '' : continues ? ';' : style.semicolon;
      insertions.push([top, `${code}${end}\n${indentAt(text, top)}`]);
    },
    claim(wanted) {
      names ??= listInnerNames(module);
      const isFree = (name: string): boolean =>
        !names?.has(name) && !topLevel.has(name) && t.isValidIdentifier(name);
      const base = t.isValidIdentifier(wanted, false) ? wanted : t.toIdentifier(wanted);
      let name = isFree(base) ? base : `_${base}`;
      for (let count = 2; !isFree(name); count += 1) name = `_${base}${count}`;
      topLevel.add(name);
      return name;
    },
    claimTopLevel: (name) => !topLevel.has(name) && !!topLevel.add(name),
    toString() {
      for (const [offset, code] of insertions.splice(0)) source.appendLeft(offset, code);
      const body = source.toString();
      if (last.length === 0) return body;
      const ending = text === '' || text.endsWith('\n') ? '\n' : '';
      return `${[body.trimEnd(), last.join('\n')].filter(Boolean).join('\n\n')}${ending}`;
    },
  };
}
