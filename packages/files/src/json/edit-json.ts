import type { Node } from 'jsonc-parser';
import { ModliftError } from '../problems/modlift-error.js';
import { arrange, findSpacing } from './arrange.js';
import { printLayout, readLayout } from './layout.js';
import { matchElements, matchProperties, type Slot } from './match.js';
import { type Json, parseJsonTree, splitProperty } from './parse-json.js';
import { detectStyle, findIndentation, printValue, type Style } from './style.js';

interface Source {
  text: string;
  style: Style;
}

/**
 * The smallest edit of a JSON text that parses to `value`. Whatever keeps its value keeps its
 * spelling and comments. Keys move only where `value` has them in another order.
 */
export function editJson(text: string, value: unknown): string {
  const root = parseJsonTree(text);
  const source = { text, style: detectStyle(text, root) };
  const edited = editNode(source, root, toJson(value), findIndentation(text, root.offset));
  return text.slice(0, root.offset) + edited + text.slice(root.offset + root.length);
}

/** `indentation` is that of the node's line, or `undefined` if it shares the line with siblings. */
function editNode(
  source: Source,
  node: Node,
  value: Json,
  indentation: string | undefined,
): string {
  const children = node.children ?? [];
  if (Array.isArray(value)) {
    if (node.type === 'array') {
      return editItems(source, node, matchElements(children, value), indentation);
    }
  } else if (typeof value === 'object' && value !== null) {
    if (node.type === 'object') {
      return editItems(source, node, matchProperties(children, value), indentation);
    }
  } else if (!node.children && JSON.stringify(node.value) === JSON.stringify(value)) {
    return source.text.slice(node.offset, node.offset + node.length);
  }
  return printValue(value, source.style, indentation);
}

function editItems(source: Source, node: Node, slots: Slot[], outer: string | undefined): string {
  const layout = readLayout(source.text, node);
  if (slots.length === 0 && layout.items.length === 0) return layout.head + layout.tail;

  const spacing = findSpacing(layout, source.style, outer);
  const items = slots.map((slot) => ({
    source: slot.source,
    body: printItem(source, node.children?.[slot.source ?? -1], slot, spacing.indentation),
  }));
  return printLayout(arrange(layout, spacing, items), source.style.lineEnd);
}

function printItem(
  source: Source,
  item: Node | undefined,
  { key, value }: Slot,
  indentation: string | undefined,
): string {
  const { text, style } = source;
  if (!item) {
    const label = key === undefined ? '' : `${JSON.stringify(key)}:${style.space}`;
    return label + printValue(value, style, indentation);
  }
  if (key === undefined) return editNode(source, item, value, indentation);

  const [keyNode, valueNode] = splitProperty(item);
  const colon = text.slice(keyNode.offset + keyNode.length, valueNode.offset);
  const label = editNode(source, keyNode, key, undefined);
  return label + colon + editNode(source, valueNode, value, indentation);
}

/** As `JSON.stringify` sees a value: dates become strings, and `undefined` properties go. */
function toJson(value: unknown): Json {
  try {
    return JSON.parse(JSON.stringify(value)) as Json;
  } catch (cause) {
    const reason =
      cause instanceof SyntaxError ? `it is ${typeof value}` : (cause as Error).message;
    throw new ModliftError('not-json', `The value cannot be written as JSON: ${reason}`, {
      hint: 'Use only objects, arrays, strings, numbers, booleans and null.',
      cause,
    });
  }
}
