import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { JSDOM, VirtualConsole } from 'jsdom';
import { expect, test } from 'vitest';
import { findPackage } from '../support/packages.js';

const fixtures = join(import.meta.dirname, 'fixtures');
const REACT_18 = { react: findPackage('react-18'), 'react-dom': findPackage('react-dom-18') };
const REACT_19 = { react: findPackage('react'), 'react-dom': findPackage('react-dom') };

/** Runs a fixture's scenario in a page, and gives what it passed to `observe`. */
async function runScenario(folder, alias) {
  const { outputFiles } = await build({
    entryPoints: [join(folder, 'scenario.jsx')],
    alias,
    bundle: true,
    jsx: 'automatic',
    logLevel: 'silent',
    write: false,
  });
  const options = { runScripts: 'outside-only', virtualConsole: new VirtualConsole() };
  const { window } = new JSDOM('<div id="root"></div>', options);
  const observed = [];
  window.observe = (...values) => observed.push(JSON.stringify(values));
  try {
    window.eval(outputFiles[0].text);
    return observed;
  } finally {
    window.close();
  }
}

const apps = readdirSync(fixtures).filter((it) =>
  existsSync(join(fixtures, it, 'input/scenario.jsx')),
);

test.each(apps)('%s renders alike on React 18 and, once upgraded, on React 19', async (name) => {
  const [input, output] = [join(fixtures, name, 'input'), join(fixtures, name, 'output')];

  const before = await runScenario(input, REACT_18);

  expect(await runScenario(output, REACT_19)).toEqual(before);
  expect(await runScenario(input, REACT_19).catch(String)).not.toEqual(before);
});
