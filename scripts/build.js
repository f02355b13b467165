// Compiles every package in one pass, then lays the result out twice: packages/<name>/dist for
// `@modlift/<name>`, and dist/<name> for the root package, which has to stand on its own.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const root = dirname(import.meta.dirname);

function compile() {
  const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
  const tsc = join(typescript, 'bin', 'tsc');
  return spawnSync(process.execPath, [tsc], { cwd: root, stdio: 'inherit' }).status ?? 1;
}

/** Inside the root package, `@modlift/files` goes by the name `modlift/files`. */
function pointImportsAtRoot(folder) {
  for (const name of readdirSync(folder, { recursive: true })) {
    if (!/\.(js|d\.ts)$/.test(name)) continue;
    const path = join(folder, name);
    const text = readFileSync(path, 'utf8');
    writeFileSync(path, text.replace(/(?<=\b(?:from |import\()['"])@modlift\//g, 'modlift/'));
  }
}

function layOut(name) {
  const source = join(root, 'packages', name);
  const compiled = join(root, 'dist', name, 'src');
  const { files } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));

  cpSync(join(source, 'src'), compiled, {
    recursive: true,
    filter: (path) => !path.endsWith('.ts'),
  });
  rmSync(join(source, 'dist'), { recursive: true, force: true });
  cpSync(compiled, join(source, 'dist'), { recursive: true });
  pointImportsAtRoot(compiled);

  for (const folder of files.filter(
    (entry) => entry !== 'dist' && existsSync(join(source, entry)),
  )) {
    cpSync(join(source, folder), join(root, 'dist', name, folder), { recursive: true });
  }
}

rmSync(join(root, 'dist'), { recursive: true, force: true });
process.exitCode = compile();
readdirSync(join(root, 'packages')).forEach(layOut);
