const context = 2;
const width = 120;

/** The lines around a place, numbered, with the place marked. Long lines are cut around it. */
export function formatFrame(lines: string[], line: number, column?: number): string {
  const first = Math.max(1, line - context);
  const shown = lines.slice(first - 1, line + context);
  if (shown.at(-1) === '' && first + shown.length - 1 > line) shown.pop();
  const digits = String(first + shown.length - 1).length;
  const left = column && column > width ? column - width / 2 : 0;

  const cut = (text: string) =>
    (left > 0 ? '…' : '') +
    text.slice(left, left + width) +
    (text.length > left + width ? '…' : '');

  return shown
    .flatMap((text, index) => {
      const number = first + index;
      const row = `${number === line ? '>' : ' '} ${String(number).padStart(digits)} | ${cut(text)}`;
      if (number !== line || !column) return row.trimEnd();
      const indent = cut(text).slice(0, column - 1 - left + (left > 0 ? 1 : 0));
      return [row.trimEnd(), `  ${' '.repeat(digits)} | ${indent.replace(/[^\t]/g, ' ')}^`];
    })
    .join('\n');
}
