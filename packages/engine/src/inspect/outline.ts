import type { InspectedMatch, InspectedNode, Inspection } from './inspection.js';

const longestText = 60;

/** An inspection as text: one line for each node, or each match with its captures. */
export function formatOutline({ roots, matches }: Inspection): string {
  if (!matches) return roots.flatMap((root) => outlineNode(root, '')).join('\n');
  const total = `${matches.length} ${matches.length === 1 ? 'match' : 'matches'}`;
  return [...matches.flatMap(outlineMatch), total].join('\n');
}

function outlineNode(node: InspectedNode, indent: string): string[] {
  const { type, field, start, values, children } = node;
  const words = [
    field ? `${field}: ${type}` : type,
    ...Object.entries(values)
      .filter(([, value]) => value !== false)
      .map(([key, value]) => `${key}=${show(value)}`),
    `(${start.line}:${start.column})`,
  ];
  return [
    indent + words.join(' '),
    ...children.flatMap((child) => outlineNode(child, `${indent}  `)),
  ];
}

function outlineMatch({ type, start, text, captures }: InspectedMatch): string[] {
  return [
    `${start.line}:${start.column} ${type} ${show(text)}`,
    ...Object.entries(captures).map(([name, captured]) => `  ${name} = ${show(captured)}`),
  ];
}

function show(value: string | number | boolean): string {
  const isLong = typeof value === 'string' && value.length > longestText;
  return JSON.stringify(isLong ? `${value.slice(0, longestText)}…` : value);
}
