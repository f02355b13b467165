import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { onTestFinished } from 'vitest';

/** Writes `{ path: text | bytes | JSON value }` under a folder. */
export function writeFiles(root, files) {
  for (const [path, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    fs.writeFileSync(join(root, path), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
  }
}

/** A temporary folder with these files, removed when the test ends. */
export function createProject(files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'modlift-test-')));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  writeFiles(root, files);
  return root;
}

export function readFile(root, path) {
  return fs.readFileSync(join(root, path), 'utf8');
}

/** Every file's mode and bytes, and every folder, to show that a project is exactly as it was. */
export function snapshot(root, skipped = ['.git', '.modlift', 'node_modules']) {
  const entries = new Map();
  const visit = (folder) => {
    for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
      if (skipped.includes(entry.name)) continue;
      const path = join(folder, entry.name);
      const mode = fs.lstatSync(path).mode.toString(8);
      const content = entry.isFile() ? fs.readFileSync(path, 'latin1') : '';
      entries.set(relative(root, path), `${mode}\n${content}`);
      if (entry.isDirectory()) visit(path);
    }
  };
  visit(root);
  return entries;
}

export function git(root, ...args) {
  return execFileSync('git', args, { cwd: root, encoding: 'utf8', stdio: 'pipe' });
}

/** Commits everything in a folder, which becomes a repository if it is not one. */
export function commitAll(root, message = 'Start') {
  git(root, 'init', '--quiet');
  git(root, 'config', 'user.name', 'modlift tests');
  git(root, 'config', 'user.email', 'tests@example.com');
  git(root, 'add', '--all');
  git(root, 'commit', '--quiet', '--no-gpg-sign', '--message', message);
}
