import { type Fingerprint, splitHashes } from './fingerprint.js';

/** As in git, a file that keeps half of its lines is the same file. */
const LEAST_SIMILARITY = 0.5;

function listOnlyIn(files: Map<string, Fingerprint>, others: Map<string, Fingerprint>) {
  return [...files]
    .filter(([path]) => !others.has(path))
    .map(([path, { sha256, lines }]) => ({
      path,
      parts: new Set(sha256 ? [sha256] : splitHashes(lines)),
    }));
}

function measureSimilarity(a: Set<string>, b: Set<string>): number {
  return [...a].filter((part) => b.has(part)).length / Math.max(a.size, b.size, 1);
}

/** The files that moved between two renderings: each one's old path, by its new path. */
export function findRenames(
  before: Map<string, Fingerprint>,
  after: Map<string, Fingerprint>,
): Map<string, string> {
  const added = listOnlyIn(after, before);
  const pairs = listOnlyIn(before, after)
    .flatMap((from) =>
      added.map((to) => ({ from, to, score: measureSimilarity(from.parts, to.parts) })),
    )
    .filter(({ score }) => score >= LEAST_SIMILARITY)
    .sort((a, b) => b.score - a.score);

  const renames = new Map<string, string>();
  const taken = new Set<string>();
  for (const { from, to } of pairs) {
    if (renames.has(to.path) || taken.has(from.path)) continue;
    renames.set(to.path, from.path);
    taken.add(from.path);
  }
  return renames;
}
