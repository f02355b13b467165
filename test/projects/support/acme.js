import { afterAll, beforeAll } from 'vitest';
import { modlift } from '../../support/modlift.js';
import { readFile } from '../../support/project.js';
import { startRegistry } from '../../support/registry.js';

/** A codemod that adds a line with a word to every `main.js`, to show where and in what order it ran. */
export function mark(word) {
  return `export default (file) => file.path.endsWith('main.js') ? file.source + '${word}();\\n' : null;\n`;
}

/** The words that codemods have added to a file. */
export function readMarks(root, path = 'main.js') {
  return readFile(root, path).match(/\w+(?=\(\);)/g) ?? [];
}

export function readJson(root, path = 'package.json') {
  return JSON.parse(readFile(root, path));
}

/** `acme`, a library whose releases each ship the codemods up to their own version. */
export async function publishAcme(registry) {
  const codemods = {};
  for (const version of ['3.0.0', '4.2.8', '4.2.9', '4.5.0', '5.0.0', '5.1.0', '6.0.0']) {
    if (version.endsWith('.0')) {
      codemods[`codemods/${version}/step.code.js`] = mark(`v${version.replaceAll('.', '')}`);
    }
    const modlift = { codemods: './codemods', group: ['@acme/*'] };
    await registry.publish({ name: 'acme', version, modlift }, codemods);
  }
}

/** Publishes releases that hold no files: `{ 'name@1.0.0': { ...more of its package.json } }`. */
export async function publishAll(registry, releases) {
  for (const [id, manifest] of Object.entries(releases)) {
    const [, name, version] = /^(.+)@(.+)$/.exec(id);
    await registry.publish({ name, version, ...manifest });
  }
}

/**
 * A registry for one test file, filled by `publish`, and `run`, which gives the command's `--json`
 * answer along with its exit code and all that it printed.
 */
export function useRegistry(publish) {
  const registry = {};
  beforeAll(async () => {
    Object.assign(registry, await startRegistry());
    await publish(registry);
  });
  afterAll(() => registry.stop?.());

  const run = async (cwd, command, env = {}) => {
    const args = [...(Array.isArray(command) ? command : command.split(' ')), '--json'];
    const { exitCode, stdout, all } = await modlift(cwd, args, {
      env: { ...registry.env, ...env },
    });
    const answer = JSON.parse(stdout);
    const said = (answer.problems ?? []).map(({ code, message }) => `${code}: ${message}`);
    return { ...answer, exitCode, all, said: said.join('\n') };
  };
  /** Runs a command that writes, with no question and no install. */
  const write = (cwd, command, env) => run(cwd, `${command} --yes --no-install`, env);
  return { registry, run, write };
}
