import { posix } from 'node:path';
import type { NodePath } from '@babel/traverse';
import type { StagedProject } from '@modlift/engine';
import { childrenOf, stringOf } from '../nodes.js';
import { isTypeScriptPath, type Script } from '../parse-script.js';
import { scriptOf } from '../project/scripts.js';
import { isRelativeSpecifier } from '../resolve-module.js';
import { type Editor, styleOf } from './editor.js';
import { findSpecifiers, formatImport } from './imports.js';
import type { ImportEditor } from './import-editor.js';
import { claimName } from './names.js';

/** A function that upgraded code calls, where the library no longer does the job itself. */
export interface SupportFunction {
  name: string;
  /** The name of the file that holds it when several files call it. */
  file: string;
  comment: string;
  /** The module of each name that it imports. */
  imports?: Record<string, string>;
  /** Its parameters and body, with two spaces, single quotes and semicolons. */
  code: { javaScript: string; typeScript: string };
}

function formatFunction(
  at: NodePath,
  support: SupportFunction,
  head: string,
  rename = (code: string): string => code,
): string[] {
  const { indent, semicolon, quote } = styleOf(at);
  const isTyped = isTypeScriptPath(scriptOf(at).path);
  const code = rename(isTyped ? support.code.typeScript : support.code.javaScript);
  const lines = (head + code).split('\n').map((line) =>
    line
      .replace(/^( {2})+/, (spaces) => indent.repeat(spaces.length / 2))
      .replace(/;$/, semicolon)
      .replaceAll("'", quote),
  );
  return ['', `// ${support.comment}`, ...lines];
}

function formatImports(at: NodePath, modules: Record<string, string>): string[] {
  return [...new Set(Object.values(modules))].map((module) => {
    const names = Object.keys(modules).filter((name) => modules[name] === module);
    return formatImport(at, `{ ${names.join(', ')} }`, module);
  });
}

function findCommonFolder(scripts: Script[]): string {
  let folder = posix.dirname(scripts[0]?.path ?? '');
  while (folder !== '.' && !scripts.every(({ path }) => path.startsWith(`${folder}/`))) {
    folder = posix.dirname(folder);
  }
  return folder;
}

/** Files share a module only with those in the same language and top folder, which one build covers. */
function findGroupKey({ path, program }: Script): string {
  if (program.node.sourceType !== 'module' || /\.[cm][jt]s$/.test(path)) return path;
  return `${path.includes('/') ? path.split('/')[0] : '.'} ${isTypeScriptPath(path)}`;
}

function formatSpecifier(importer: Script, file: string, isNative: boolean): string {
  const relative = posix.relative(posix.dirname(importer.path), file).replace(/\.\w+$/, '');
  const others = findSpecifiers(importer)
    .map(({ node }) => stringOf(node) ?? '')
    .filter(isRelativeSpecifier);
  const hasExtensions = others.length > 0 ? others.some((it) => it.endsWith('.js')) : isNative;
  return `${relative.startsWith('.') ? '' : './'}${relative}${hasExtensions ? '.js' : ''}`;
}

/** Writes each support function once: in the one file that calls it, or in a module for several. */
export class SupportFunctions {
  readonly #calls = new Map<Script, Map<SupportFunction, string>>();
  readonly #project: StagedProject;
  readonly #editor: Editor;
  readonly #imports: ImportEditor;

  constructor(project: StagedProject, editor: Editor, imports: ImportEditor) {
    this.#project = project;
    this.#editor = editor;
    this.#imports = imports;
  }

  /** The name by which a node's file calls a function. */
  use(at: NodePath, support: SupportFunction): string {
    const names = this.#calls.get(scriptOf(at)) ?? new Map<SupportFunction, string>();
    const name = names.get(support) ?? claimName(this.#editor, at, support.name);
    this.#calls.set(scriptOf(at), names.set(support, name));
    return name;
  }

  /** Gives the paths of the new modules. */
  save(): string[] {
    const groups = new Map<string, Script[]>();
    for (const script of this.#calls.keys()) {
      groups.set(findGroupKey(script), [...(groups.get(findGroupKey(script)) ?? []), script]);
    }
    const created: string[] = [];
    for (const scripts of groups.values()) {
      if (scripts.length > 1) created.push(this.#share(scripts));
      else this.#append(scripts[0] as Script);
    }
    return created;
  }

  #append(script: Script): void {
    const last = childrenOf(script.program, 'body').at(-1) as NodePath;
    for (const [support, name] of this.#calls.get(script) ?? []) {
      const rename = (code: string): string =>
        Object.entries(support.imports ?? {}).reduce(
          (text, [it, module]) => text.replaceAll(it, this.#imports.add(last, module, it)),
          code,
        );
      const lines = formatFunction(last, support, `function ${name}`, rename);
      this.#editor.insertAfter(last, lines);
    }
  }

  #share(scripts: Script[]): string {
    const { program: at, path } = scripts[0] as Script;
    const used = [...new Set(scripts.flatMap((it) => [...(this.#calls.get(it)?.keys() ?? [])]))];
    const stem = posix.join(findCommonFolder(scripts), used[0]?.file ?? '');
    const extension = isTypeScriptPath(path) ? '.ts' : '.js';
    const isTaken = (name: string): boolean =>
      ['.js', '.ts', '.jsx', '.tsx', ''].some((it) => this.#project.exists(name + it));
    let name = stem;
    for (let count = 2; isTaken(name); count += 1) name = `${stem}-${count}`;

    const imports = formatImports(at, Object.assign({}, ...used.map((it) => it.imports)));
    const functions = used.flatMap((it) => formatFunction(at, it, `export function ${it.name}`));
    const text = [...imports, ...functions, ''].join('\n').trimStart();
    this.#project.write(name + extension, text);

    const isNative =
      this.#project.exists('package.json') &&
      this.#project.readJson('package.json').type === 'module';
    for (const script of scripts) {
      const specifier = formatSpecifier(script, name + extension, isNative);
      for (const [support, local] of this.#calls.get(script) ?? []) {
        this.#imports.add(script.program, specifier, support.name, local);
      }
    }
    return name + extension;
  }
}
