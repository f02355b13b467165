const leadingSpace = /[ \t]*/y;

/** The indentation of the line that an offset is on. */
export function indentAt(text: string, offset: number): string {
  leadingSpace.lastIndex = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  return leadingSpace.exec(text)?.[0] ?? '';
}

/** The indentation of the line reached by `earlier` and then `gap`, begun on a line with `indent`. */
export function indentAfter(gap: string, earlier: string, indent: string): string {
  const text = gap.includes('\n') ? gap : earlier;
  return text.includes('\n') ? indentAt(text, text.length) : indent;
}

/** Indentation in tabs alone. recast adds spaces to a tab when it moves code a level in. */
export function retab(text: string): string {
  return text.replace(/(?<=(?:^|\n)\t*)(?: {4})+/g, (spaces) => '\t'.repeat(spaces.length / 4));
}

/** Moves all but the first line of a text from one indentation to another. */
export function reindent(text: string, from: string, to: string): string {
  if (from === to) return text;
  return text.replace(/\n([ \t]*)(?![ \t\n])/g, (line, indent: string) =>
    indent.startsWith(from) ? `\n${to}${indent.slice(from.length)}` : line,
  );
}
