import { stripVTControlCharacters } from 'node:util';
import type { Style } from './style.js';

const gap = '  ';
const measure = (text: string): number => stripVTControlCharacters(text).length;

/** Lines up rows under a header. In a window too narrow for that, each row becomes a short list. */
export function formatTable(header: string[], rows: string[][], style: Style): string[] {
  const widths = header.map((title, column) =>
    rows.reduce((widest, row) => Math.max(widest, measure(row[column]!)), title.length),
  );
  const width = widths.reduce((sum, cell) => sum + gap.length + cell, 0);
  if (width > style.width) return rows.flatMap((row) => formatAsList(header, row, style));

  const formatRow = (row: string[]): string =>
    row
      .map((cell, column) => gap + cell + ' '.repeat(widths[column]! - measure(cell)))
      .join('')
      .trimEnd();
  return [style.dim(formatRow(header)), ...rows.map(formatRow)];
}

function formatAsList(header: string[], [name, ...cells]: string[], style: Style): string[] {
  const indent = gap + gap;
  const lines = [gap + name];
  for (const [column, cell] of cells.entries()) {
    if (!cell) continue;
    const entry = `${style.dim(header[column + 1]!.toLowerCase())} ${cell}`;
    const fits = lines.length > 1 && measure(lines.at(-1) + gap + entry) <= style.width;
    lines.push(fits ? lines.pop() + gap + entry : indent + entry);
  }
  return lines;
}
