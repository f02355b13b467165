import fc from 'fast-check';

/** Settings for `fc.assert`. To explore further, set PROPERTY_SEED and multiply by PROPERTY_SCALE. */
export function seeded(runs) {
  const { PROPERTY_SEED = 20_240_229, PROPERTY_SCALE = 1 } = process.env;
  return { seed: Number(PROPERTY_SEED), numRuns: runs * PROPERTY_SCALE };
}

/** Ways to save a text, written without the code under test. */
export const savers = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a BOM': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16LE with no BOM': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE with no BOM': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
};

const line = fc.constantFrom(
  '',
  '',
  'a',
  'b',
  '}',
  '\tx ',
  '-- a',
  '++ b',
  '\\ no',
  'café',
  '@@ @@',
);
const lineEnd = fc.constantFrom('\n', '\n', '\r\n', '\r');

/** Few distinct lines, so that two texts have some in common. */
export const text = fc
  .tuple(fc.array(fc.tuple(line, lineEnd), { maxLength: 30, size: 'max' }), line)
  .map((parts) => parts.flat(2).join(''));

export const bytes = fc.oneof(
  { weight: 4, arbitrary: text.map(savers['UTF-8']) },
  fc.tuple(fc.constantFrom(...Object.values(savers)), text).map(([save, value]) => save(value)),
  fc.uint8Array({ maxLength: 200, size: 'max' }).map((array) => Buffer.from(array)),
);

const name = fc.constantFrom('a', 'b', 'c d', '[id]', 'файл', 'q"\\', 'tab\t', '-x', 'end ');
const path = fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join('/'));
const mode = fc.constantFrom(0o644, 0o755);
const file = fc.record({ path, bytes, mode });

/** Some files, and things to do to them. `pick` chooses among the files that are there by then. */
export const scenario = fc.record({
  files: fc.array(file, { minLength: 1, maxLength: 6 }),
  actions: fc.array(
    fc.record({
      verb: fc.constantFrom('create', 'edit', 'chmod', 'move', 'replace', 'remove'),
      pick: fc.nat(),
      file,
    }),
    { minLength: 1, maxLength: 8 },
  ),
});
