import { execa } from 'execa';
import { commitAll, createProject } from './project.js';

/** A jscodeshift transform that renames every identifier `from`. */
export const rename = (from, to) => `export default function (file, { j }) {
  const root = j(file.source);
  root.find(j.Identifier, { name: '${from}' }).forEach(({ node }) => { node.name = '${to}'; });
  return root.toSource();
}
`;

export const acmePack = {
  '1.1.0/rename-hi.code.js': rename('hi', 'hello'),
  '2.0.0/rename-hello.code.ts': rename('hello', 'greet'),
  '2.0.0/switch-on-strict.json.js': `export default (file, { json }) =>
  file.path.endsWith('acme.json') ? json(file.json).set('strict', true).root() : file.json;
`,
  '3.0.0/rename-greet.code.js': rename('greet', 'welcome'),
};

export const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

/** Publishes a library whose one function has a new name in most releases, with the pack for that. */
export async function publishAcme(registry) {
  const names = {
    '1.0.0': 'hi',
    '1.0.1': 'hi',
    '1.1.0': 'hello',
    '2.0.0': 'greet',
    '3.0.0': 'welcome',
  };
  for (const [version, name] of Object.entries(names)) {
    await registry.publish(
      { name: 'acme', version, modlift: { codemods: './codemods' } },
      { 'index.js': `exports.${name} = () => '${version}';\n`, ...under('codemods', acmePack) },
    );
  }
}

export const appFiles = {
  'package.json': { name: 'app', private: true, dependencies: { acme: '^1.0.0' } },
  '.gitignore': 'node_modules\n',
  'acme.json': '{\n  // Read by acme.\n  "name": "app"\n}\n',
  'src/main.js': "const acme = require('acme');\n\nconsole.log(acme.hi());\n",
};

/** An app in git, with acme 1.0.0 installed. */
export async function installApp({ env }, files = {}) {
  const root = createProject({ ...appFiles, ...files });
  await execa('npm', ['install', 'acme@1.0.0'], { cwd: root, env });
  commitAll(root);
  return root;
}

/** What the app prints: the version of acme that it could call. */
export async function runApp(root) {
  return (await execa(process.execPath, ['src/main.js'], { cwd: root })).stdout;
}
