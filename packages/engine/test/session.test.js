import { join } from 'node:path';
import { createSession } from '@modlift/engine';
import { formatDiff } from '@modlift/files';
import { expect, test } from 'vitest';
import { createProject, readFile } from '../../../test/support/project.js';

const rename = ({ source }, { j }) =>
  j(source).find(j.Identifier, { name: 'old' }).replaceWith(j.identifier('fresh')).toSource();

const stamp = {
  name: 'stamp',
  transform: ({ file }) => ({
    code: `// ${file.filename.split(/[\\/]/).at(-1)}\n${file.source}`,
    meta: { warnings: [{ line: 1, message: 'Stamped.' }], replacements: { old: 'fresh' } },
  }),
};

test('runs functions, objects and files on text, by language', async () => {
  const folder = createProject({ 'a.json.ts': 'export default () => ({ a: 1 });' });
  const codemods = [rename, stamp, join(folder, 'a.json.ts')];
  const session = createSession({ codemods, sourceMaps: true });
  const [script, json, other] = await Promise.all([
    session.run('old<A>();\r\n', 'src/a.ts'),
    session.run('{ "a": 0 }', '/elsewhere/a.json'),
    session.run('old', 'a.txt'),
  ]);

  expect(script).toMatchObject({
    code: '// a.ts\r\nfresh<A>();\r\n',
    problems: [{ codemod: 'stamp', path: 'src/a.ts', line: 2 }],
    replacements: { old: 'fresh' },
    map: { sources: ['src/a.ts'] },
  });
  expect(json.code).toBe('{ "a": 1 }');
  expect(other).toEqual({ code: 'old', problems: [], replacements: {} });
});

test('gives a change for a file, or nothing, and writes nothing', async () => {
  const cwd = createProject({ 'a.js': 'old();\n', 'b.js': 'other();\n' });
  const session = createSession({ codemods: [rename], cwd });

  expect(formatDiff([await session.runFile('a.js')])).toContain('-old();\n+fresh();\n');
  expect(await session.runFile(join(cwd, 'b.js'))).toBeUndefined();
  await expect(session.runFile('c.js')).rejects.toThrow('c.js does not exist');
  expect(readFile(cwd, 'a.js')).toBe('old();\n');
});

test('never keeps quiet about a failure on a file', async () => {
  const settings = { codemods: [() => '('], cwd: createProject({ 'a.js': 'a' }) };
  const problems = [];
  const listening = createSession({ ...settings, onProblem: (problem) => problems.push(problem) });

  await expect(createSession(settings).runFile('a.js')).rejects.toThrow('does not parse');
  expect(await listening.runFile('a.js')).toBeUndefined();
  expect(problems).toMatchObject([{ code: 'broken-edit' }]);
});

test('refuses a project codemod', async () => {
  const codemods = [join(createProject({ 'a.project.js': '' }), 'a.project.js')];
  await expect(createSession({ codemods }).run('', 'a.js')).rejects.toThrow('a whole project');
});
