import { isStatement, type Part, type Row } from './parts.js';

/** One blank line or more, with the line ends around them. */
export const blankLines = /\n\s*\n/;

/** The gap of a list that had one item. It shows no separator, but does show if it breaks lines. */
function inventSeparator(old: Row, left: Part | undefined, right: Part | undefined): string[] {
  const only = old.parts.findIndex((part) => part.field === right?.field);
  if (!right?.isListed || left?.field !== right.field || only === -1) return [];
  const space = /\n[ \t]*$/.exec(old.gaps[only] ?? '')?.[0];
  if (right.field === 'children') return [space ?? ''];
  return [(right.node.type.startsWith('JSX') ? '' : ',') + (space ?? ' ')];
}

/**
 * Old gaps that could stand between two children which were not neighbours, the likeliest first:
 * those that were `near`, and then one like the rest of the list's, without its comments.
 */
export function listModels(
  old: Row,
  left: Part | undefined,
  right: Part | undefined,
  near: number[],
): string[] {
  const fits = (index: number) =>
    old.parts[index - 1]?.field === left?.field && old.parts[index]?.field === right?.field;
  const countLines = (gap: string) => gap.split('\n').length;

  const own = near.filter(fits).map((index) => old.gaps[index] ?? '');
  const alike = old.gaps.filter((_, index) => fits(index));
  const isAiry = left && right && alike.every((gap) => blankLines.test(gap));
  const usual = alike
    .slice(-1)
    .map((gap) =>
      gap.replace(/\/\/.*|\/\*[^]*?\*\//g, '').replace(/\s*\n/g, isAiry ? '\n\n' : '\n'),
    );

  return [
    ...own.sort((a, b) => countLines(b) - countLines(a)),
    ...(usual.length > 0 ? usual : inventSeparator(old, left, right)),
  ]
    .filter((gap) => gap.includes('\n') || !(isStatement(left) || isStatement(right)))
    .filter((gap) => !gap.includes(',') || left?.node.type !== 'RestElement');
}
