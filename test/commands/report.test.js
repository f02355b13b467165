import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { rename } from '../support/acme.js';
import { modlift } from '../support/modlift.js';
import { createProject, readFile } from '../support/project.js';

const hostile = '</script><script>window.ran = 1</script><img src=x onerror="window.ran = 1">';
const hostilePath = 'src/"><img src=x onerror=window.ran=1>.js';
const files = {
  'package.json': { name: 'app' },
  'pack/1.0.0/first.code.js': rename('oldName', 'newName'),
  'pack/1.0.0/second.code.js': rename('left', 'right'),
  'pack/1.0.0/warn.code.js': `export default ({ path, source }) => ({
    code: source,
    meta: { warnings: path.endsWith('one.js') ? [{ line: 1, message: ${JSON.stringify(hostile)} }] : [] },
  });`,
  'src/one.js': 'call(oldName, 1);\n',
  'src/two.js': 'call(left);\n',
  [hostilePath]: `call(oldName); // ${hostile}\n`,
};

async function writeReport(name) {
  const root = createProject(files);
  const { exitCode, all } = await modlift(root, [
    'codemods',
    '--pack',
    './pack',
    '-n',
    '--report',
    name,
  ]);
  expect(exitCode, all).toBe(0);
  return root;
}

test('the summary for a pull request lists problems and codemods, as text', async () => {
  const summary = readFile(await writeReport('out/summary.md'), 'out/summary.md');
  expect(summary).toContain('| 1.0.0-first-code | 2 | 0 |');
  expect(summary).toContain('- [ ] \\</script\\>\\<script\\>');
  expect(summary).toContain('  - `src/one.js:1`');
});

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find((path) => existsSync(path));
const isSkipped = !executablePath && !process.env.MODLIFT_REQUIRE_BROWSER;
if (isSkipped)
  process.stderr.write('Skipping the tests of the review page: no chromium was found.\n');

describe.skipIf(isSkipped)('the review page', () => {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  });
  afterAll(() => browser?.close());

  async function openPage(options) {
    const url = pathToFileURL(join(await writeReport('review.html'), 'review.html')).href;
    const page = await browser.newPage({ offline: true, ...options });
    const requests = [];
    page.on('request', (request) => request.url() !== url && requests.push(request.url()));
    await page.goto(url);
    const shown = () => page.locator('.file:not([hidden]) > summary > code').allTextContents();
    return { page, requests, shown };
  }

  test('filters by path and by codemod, from the keyboard', async () => {
    const { page, shown } = await openPage();
    expect(await shown()).toEqual([hostilePath, 'src/one.js', 'src/two.js']);
    expect(await page.locator('h2').first().textContent()).toBe('Problems');

    await page.keyboard.type('/one.js');
    expect(await shown()).toEqual(['src/one.js']);
    expect(await page.locator('.file:not([hidden]) mark').allTextContents()).toEqual([
      'oldName',
      'newName',
    ]);

    await page.getByLabel('Path').fill('');
    await page.getByLabel('Codemod').selectOption({ label: 'second (1)' });
    expect(await shown()).toEqual(['src/two.js']);

    await page.getByRole('link', { name: 'first' }).press('Enter');
    expect(await shown()).toEqual([hostilePath, 'src/one.js']);
    await page.keyboard.type('jj');
    await page.keyboard.press('Enter');
    expect(await page.locator('.file:not([open]) code').allTextContents()).toEqual(['src/one.js']);
  });

  test('keeps source text as text, even without its content security policy', async () => {
    const { page, requests } = await openPage({ bypassCSP: true });
    expect(await page.evaluate('window.ran')).toBeUndefined();
    expect(await page.locator('img').count()).toBe(0);
    expect(await page.locator('ins').first().textContent()).toBe(`call(newName); // ${hostile}`);
    expect(await page.locator('.problem p').first().textContent()).toContain(hostile);
    expect(requests).toEqual([]);
  });

  test('follows the light or dark setting', async () => {
    const { page } = await openPage();
    const brightness = async (colorScheme) => {
      await page.emulateMedia({ colorScheme });
      const colour = await page.evaluate('getComputedStyle(document.body).backgroundColor');
      return Number(/\d+/.exec(colour)[0]);
    };
    expect(await brightness('light')).toBeGreaterThan(200);
    expect(await brightness('dark')).toBeLessThan(50);
  });
});
