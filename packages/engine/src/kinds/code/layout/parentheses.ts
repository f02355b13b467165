import { meaningOf } from './gaps.js';
import { indentAfter, indentAt, reindent } from './indentation.js';
import type { Pair, Part, Texts } from './parts.js';

type Wrapper = [open: string, close: string];

function wrapperOf(part: Part, text: string, indent: string): Wrapper {
  const from = indentAt(text, part.start);
  const slice = (start: number, end: number) => reindent(text.slice(start, end), from, indent);
  return [slice(part.start, part.innerStart), slice(part.innerEnd, part.end)];
}

function commentsIn(wrapper: Wrapper): string {
  return meaningOf(wrapper.join('\n')).replace(/[()]/g, '');
}

/**
 * A node in the parentheses that it had, or else in one pair of those that it was printed with. A
 * node that `hasStayed` between the same neighbours, with the same operator, needs no new ones.
 */
export function parenthesize(
  { before, after }: Texts,
  { part, earlier }: Pair,
  indent: string,
  hasStayed: boolean,
  render: (indent: string) => string,
): string {
  const hadAny = earlier && earlier.start < earlier.innerStart;
  if (part.start === part.innerStart && !hadAny) return render(indent);

  const within = ([open, close]: Wrapper) => open + render(indentAfter(open, indent)) + close;
  const printed = wrapperOf(part, after, indent);
  const comments = commentsIn(printed);

  if (hadAny) {
    const old = wrapperOf(earlier, before, indent);
    if (commentsIn(old) === comments) return within(old);
  } else if (earlier && hasStayed && earlier.node.operator === part.node.operator && !comments) {
    const code = render(indent);
    const wasOneLine = !before.slice(earlier.start, earlier.end).includes('\n');
    if (!wasOneLine || !code.includes('\n')) return code;
  }
  if (comments) return within(printed);
  return within([printed[0].replace(/(?<!^)\(/g, ''), printed[1].replace(/\)(?!$)/g, '')]);
}
