import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';

const require = createRequire(import.meta.url);
const findFolder = (name) => fs.realpathSync(join(import.meta.dirname, '../../node_modules', name));

/** Bun's own package only holds a script that fetches this one, and no install script has run. */
function findBun() {
  const name = `@oven/bun-${process.platform}-${process.arch.replace('arm64', 'aarch64')}`;
  const manifest = require.resolve(`${name}/package.json`, { paths: [findFolder('bun')] });
  return join(dirname(manifest), 'bin/bun');
}

const programs = {
  pnpm: () => ['pnpm', join(findFolder('pnpm'), 'bin/pnpm.cjs')],
  yarn: () => ['yarn', join(findFolder('yarn'), 'bin/yarn.js')],
  berry: () => ['yarn', join(findFolder('yarn-berry'), 'bin/yarn.js')],
  bun: () => ['bun', findBun()],
};

/** The environment in which one package manager is first on the PATH and uses a test's registry. */
export function usePackageManager(name, registry) {
  const bin = join(registry.folder, `bin-${name}`);
  if (programs[name] && !fs.existsSync(bin)) {
    const [command, program] = programs[name]();
    fs.mkdirSync(bin);
    fs.symlinkSync(program, join(bin, command));
  }
  return {
    ...registry.env,
    PATH: [bin, process.env.PATH].join(delimiter),
    YARN_GLOBAL_FOLDER: join(registry.folder, name),
    ...(name === 'yarn' && { YARN_REGISTRY: registry.url }),
    ...(name === 'berry' && {
      YARN_NPM_REGISTRY_SERVER: registry.url,
      YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
      YARN_ENABLE_TELEMETRY: '0',
      YARN_ENABLE_HARDENED_MODE: '0',
    }),
  };
}
