/** A longer line is generated code, which is not worth searching back through for each node. */
const longestLine = 2000;

/** The indentation of the line that an offset is on. */
export function indentAt(text: string, offset: number): string {
  const near = text.slice(Math.max(0, offset - longestLine), offset);
  const start = near.lastIndexOf('\n') + 1;
  if (start === 0 && offset > longestLine) return '';
  return /^[ \t]*/.exec(near.slice(start))?.[0] ?? '';
}

/** The indentation of the line on which a text ends, if it begins on a line with `indent`. */
export function indentAfter(text: string, indent: string): string {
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
