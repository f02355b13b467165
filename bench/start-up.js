import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

const bin = join(import.meta.dirname, '../dist/upgrade/src/bin.js');
const runs = 21;

function time(args) {
  const start = performance.now();
  execFileSync(process.execPath, args);
  return performance.now() - start;
}

const median = (times) => times.sort((a, b) => a - b)[Math.floor(times.length / 2)];

/** How long `modlift --help` takes beside a Node that does nothing, run turn about. */
export function describeStartUp() {
  const pairs = Array.from({ length: runs }, () => [time([bin, '--help']), time(['-e', '0'])]);
  const [help, bare] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  return `\`modlift --help\` takes ${help.toFixed(0)} ms, ${(help / bare).toFixed(1)} times a bare \`node -e 0\`.`;
}
