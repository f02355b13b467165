import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { corpus, listSources, peers } from './downloads.js';

const layoutFields = new Set(['start', 'end', 'loc', 'extra', 'comments']);

/** As JSX reads text: a line break and the space around it count for one space, or none at an end. */
function readJsxText({ value }) {
  return value
    .split(/[ \t]*\n[ \t]*/)
    .filter(Boolean)
    .join(' ');
}

function withoutLayout(key, value) {
  if (layoutFields.has(key)) return undefined;
  if (!Array.isArray(value)) return value;
  return value
    .filter((node) => node?.type !== 'EmptyStatement')
    .map((node) => (node?.type === 'JSXText' ? readJsxText(node) : node))
    .filter((node) => node !== '');
}

/** A text's syntax tree, or nothing if it does not parse. This shares no code with modlift. */
function readProgram(path, text) {
  if (path.endsWith('.json')) return JSON.stringify(JSON.parse(text));
  const { parse } = createRequire(join(peers, 'package.json'))('@babel/parser');
  const options = {
    sourceType: 'unambiguous',
    plugins: ['jsx', 'typescript'],
    attachComment: false,
  };
  try {
    return JSON.stringify(parse(text, options).program, withoutLayout);
  } catch {
    return undefined;
  }
}

/** Sorts the files of two results by how they compare, and counts those that each tool rewrote. */
export function compareResults(peerFolder, ownFolder) {
  const result = { brokenByPeer: [], different: [], peerEdits: 0, ownEdits: 0 };
  for (const path of ['package.json', ...listSources(peerFolder)]) {
    const [theirs, ours] = [peerFolder, ownFolder].map((folder) =>
      readFileSync(join(folder, path), 'utf8'),
    );
    if (path.startsWith('src/')) {
      const original = readFileSync(join(corpus, path.replace(/^src\/\d+/, '')), 'utf8');
      result.peerEdits += Number(theirs !== original);
      result.ownEdits += Number(ours !== original);
    }
    const [peerProgram, ownProgram] =
      theirs === ours ? [true, true] : [theirs, ours].map((text) => readProgram(path, text));
    if (ownProgram && ownProgram === peerProgram) continue;
    result[ownProgram && !peerProgram ? 'brokenByPeer' : 'different'].push(path);
  }
  return result;
}
