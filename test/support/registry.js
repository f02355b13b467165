import { fork } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { create as createTarball } from 'tar';
import { writeFiles } from './project.js';

/** Settings for modlift and every package manager, with all caches under one folder. */
function createEnv(url, folder) {
  return {
    npm_config_registry: url,
    npm_config_userconfig: join(folder, 'npmrc'),
    npm_config_cache: join(folder, 'npm'),
    npm_config_store_dir: join(folder, 'pnpm'),
    npm_config_update_notifier: 'false',
    npm_config_audit: 'false',
    XDG_CACHE_HOME: join(folder, 'cache'),
    XDG_CONFIG_HOME: join(folder, 'config'),
    XDG_STATE_HOME: join(folder, 'state'),
    MODLIFT_CACHE_DIR: join(folder, 'modlift'),
    NODE_COMPILE_CACHE: join(folder, 'compiled'),
    BUN_INSTALL_CACHE_DIR: join(folder, 'bun'),
  };
}

async function put(url, body, token) {
  const response = await fetch(url, {
    method: 'PUT',
    headers: {
      'content-type': 'application/json',
      ...(token && { authorization: `Bearer ${token}` }),
    },
    body: JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`${url}: ${response.status} ${await response.text()}`);
  return response.json();
}

/** The bytes of an npm tarball with these files. */
export function packFiles(files) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'modlift-tarball-'));
  writeFiles(join(folder, 'package'), files);
  const file = join(folder, 'package.tgz');
  createTarball({ file, cwd: folder, gzip: true, portable: true, sync: true }, ['package']);
  const bytes = fs.readFileSync(file);
  fs.rmSync(folder, { recursive: true });
  return bytes;
}

function describeRelease(url, manifest, bytes, tag) {
  const { name, version } = manifest;
  const file = `${name}-${version}.tgz`;
  const dist = {
    tarball: `${url}${name}/-/${file}`,
    shasum: createHash('sha1').update(bytes).digest('hex'),
    integrity: `sha512-${createHash('sha512').update(bytes).digest('base64')}`,
  };
  return {
    name,
    'dist-tags': { [tag]: version },
    versions: { [version]: { ...manifest, _id: `${name}@${version}`, dist } },
    _attachments: { [file]: { data: bytes.toString('base64'), length: bytes.length } },
  };
}

/**
 * Starts Verdaccio on loopback, with no uplink. Start one for a test file, and `stop()` it after.
 *
 *     const registry = await startRegistry();
 *     await registry.publish({ name: 'acme', version: '2.0.0' }, { 'index.js': '' });
 *     await modlift(root, ['major', 'acme'], { env: registry.env });
 *
 * `env` points modlift, npm, pnpm and Bun at it and at temporary caches; `npmrc` is the same for a
 * project's .npmrc. Packages in the scope `@private` can be read only with `token`.
 */
export async function startRegistry() {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'modlift-registry-')));
  const server = fork(join(import.meta.dirname, 'registry-server.js'), [folder], { execArgv: [] });
  const exited = once(server, 'exit');
  const [port] = await Promise.race([once(server, 'message'), exited.then(() => [])]);
  if (!port) throw new Error('Verdaccio did not start.');

  const url = `http://127.0.0.1:${port}/`;
  const user = { name: 'tests', password: 'not-a-secret' };
  const { token } = await put(`${url}-/user/org.couchdb.user:${user.name}`, user);

  /** Changes what the registry has stored about a package, for what no request can set. */
  const edit = (name, change) => {
    const path = join(folder, 'storage', name, 'package.json');
    const document = JSON.parse(fs.readFileSync(path, 'utf8'));
    change(document);
    fs.writeFileSync(path, JSON.stringify(document));
  };

  /** Publishes a release. It gets the tag `latest` and counts as 30 days old, unless told otherwise. */
  const publish = async (manifest, files = {}, { tag = 'latest', daysOld = 30 } = {}) => {
    const { deprecated, ...published } = manifest;
    const bytes = packFiles({ 'package.json': published, ...files });
    const release = describeRelease(url, published, bytes, tag);
    await put(url + manifest.name.replace('/', '%2f'), release, token);
    edit(manifest.name, ({ time, versions }) => {
      time[manifest.version] = new Date(Date.now() - daysOld * 86_400_000).toISOString();
      versions[manifest.version].deprecated = deprecated;
    });
  };

  const stop = async () => {
    server.kill();
    await exited;
    fs.rmSync(folder, { recursive: true, force: true });
  };
  const env = createEnv(url, folder);
  return { url, token, folder, env, npmrc: `registry=${url}\n`, publish, edit, stop };
}
