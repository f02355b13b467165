import { join } from 'node:path';
import { expect, test } from 'vitest';
import { installGrammar } from './support/grammars.js';
import { modlift } from './support/modlift.js';
import { createProject, readFile, snapshot } from './support/project.js';

const codemods = {
  'rename.code.js': `export default (file, { j }) =>
    j(file.source).find(j.Identifier, { name: 'old' }).replaceWith(() => j.identifier('fresh')).toSource();`,
  'rename.rule.js': `export default [
    { pattern: 'old($A)', fix: 'fresh($A)' },
    { pattern: 'gone()', message: 'gone() is gone.' },
  ];`,
  'recolour.css.js': `export const transform = (file, api) => {
    const root = api.parse(file.source);
    root.walkDecls('color', (declaration) => { declaration.value = 'blue'; });
    return root.toString();
  };`,
  'print.rule.yml': 'language: python\nrule: { pattern: old($A) }\nfix: fresh($A)',
  'break.rule.yml': 'language: python\nrule: { pattern: old($A) }\nfix: fresh($A',
  'typed.rule.js': `export default {
    options: { to: { type: 'string', required: true } },
    pattern: 'old',
    fix: (match, { options }) => options.to,
  };`,
};

function run(root, name, ...flags) {
  const codemod = join(createProject(codemods), name);
  // Vitest's own NODE_PATH would bring in every grammar of this workspace.
  return modlift(root, ['run', '-t', codemod, '.', ...flags], { env: { NODE_PATH: '' } });
}

const vue = (name, colour) =>
  [
    '\uFEFF<template>',
    '\t<p   @click="old(1)">é {{ old(2) }}</p><!-- <script>old(3)</script> -->',
    '</template>',
    `<script lang="ts">`,
    `export const a = ${name}(<number>x);`,
    '</script>',
    '',
    `<script setup lang='ts'>`,
    `\tconst b  = ${name}(4)`,
    '\tgone()',
    '</script>',
    `<style lang="scss">// old\r\np { color: ${colour} }</style>`,
  ].join('\r\n');

const svelte = (name, colour) => `<script module>${name}(1)</script>
<script>
\tlet b = ${name}(2);
</script>

<p on:click={() => old(3)} style="color: red">{old(4)}</p>

<style>
\tp { color: ${colour}; }
</style>
`;

test.each([
  ['rename.code.js', 'fresh', 'red'],
  ['rename.rule.js', 'fresh', 'red'],
  ['recolour.css.js', 'old', 'blue'],
])('%s edits the blocks of Vue and Svelte files, and no other byte', async (codemod, ...after) => {
  const root = createProject({ 'A.vue': vue('old', 'red'), 'B.svelte': svelte('old', 'red') });
  const { exitCode, all } = await run(root, codemod);

  expect(exitCode, all).toBe(0);
  expect(readFile(root, 'A.vue')).toBe(vue(...after));
  expect(readFile(root, 'B.svelte')).toBe(svelte(...after));
  expect(all.includes('A.vue:10')).toBe(codemod === 'rename.rule.js');
});

test("a missing grammar gives its install command, and the project's own is found", async () => {
  const root = createProject({ 'a.py': 'old(1)\n' });
  const missing = await run(root, 'print.rule.yml');
  expect(missing.exitCode).toBe(1);
  expect(missing.all).toContain('npm install --save-dev @ast-grep/lang-python');

  installGrammar(root, 'python');
  expect((await run(root, 'break.rule.yml')).exitCode).toBe(3);
  expect(readFile(root, 'a.py')).toBe('old(1)\n');
  expect((await run(root, 'print.rule.yml')).exitCode).toBe(0);
  expect(readFile(root, 'a.py')).toBe('fresh(1)\n');
});

test("a rule's options come from flags, and are checked before any file is read", async () => {
  const root = createProject({ 'a.js': 'old();\n' });
  const before = snapshot(root);
  const refused = await run(root, 'typed.rule.js');
  expect([refused.exitCode, snapshot(root)]).toEqual([1, before]);
  expect(refused.all).toContain('`to` is required');

  await run(root, 'typed.rule.js', '--to=fresh');
  expect(readFile(root, 'a.js')).toBe('fresh();\n');
});
