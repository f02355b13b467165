import { createParser } from '../kinds/code/parsers.js';
import type { InspectedNode, Part } from './inspection.js';

type Node = { type: string; start: number; end: number } & Record<string, unknown>;

const bookkeeping = /^(?:type|start|end|loc|range|extra|tokens|errors|\w*[cC]omments)$/;

/** The tree that a `code` codemod in a pack gets from jscodeshift. */
export function readTree({ text, language, locate }: Part): InspectedNode {
  const convert = (node: Node, field?: string): InspectedNode => {
    const entries = Object.entries(node).filter(([key]) => !bookkeeping.test(key));
    const children = entries
      .flatMap(([key, value]): [string, unknown][] =>
        Array.isArray(value)
          ? value.map((item, index) => [`${key}[${index}]`, item])
          : [[key, value]],
      )
      .filter((entry): entry is [string, Node] => isNode(entry[1]))
      .sort(([, a], [, b]) => a.start - b.start);
    const values = entries
      .map(([key, value]) => [key, node.type === 'TemplateElement' ? readRaw(value) : value])
      .filter(([, value]) => ['string', 'number', 'boolean'].includes(typeof value));

    return {
      type: node.type,
      ...(field && { field }),
      start: locate(node.start),
      end: locate(node.end),
      values: Object.fromEntries(values),
      children: children.map(([key, child]) => convert(child, key)),
    };
  };
  const file = createParser(language.endsWith('ts') ? 'ts' : 'tsx').parse(text);
  return convert((file as unknown as { program: Node }).program);
}

function isNode(value: unknown): value is Node {
  return typeof (value as Node | null)?.type === 'string';
}

function readRaw(value: unknown): unknown {
  return (value as { raw?: string }).raw ?? value;
}
