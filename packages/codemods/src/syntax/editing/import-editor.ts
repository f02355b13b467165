import type { Binding, NodePath } from '@babel/traverse';
import { findNodes } from '../find-nodes.js';
import { nameOf } from '../flow/modules.js';
import { bindingOf, childrenOf } from '../nodes.js';
import type { Script } from '../parse-script.js';
import { scriptOf } from '../project/scripts.js';
import { type Editor, indentOf } from './editor.js';
import { editImport, listBindingParts } from './import-statements.js';
import { formatImport, insertImport } from './imports.js';
import { claimName, isVariableName } from './names.js';

interface Changes {
  /** The local name of each new import, by module and then by exported name. */
  added: Map<string, Map<string, string>>;
  /** The uses of imported names that are gone. */
  released: Map<Binding, Set<NodePath>>;
}

function findImports(script: Script, module: string): NodePath[] {
  return findNodes(script, 'ImportDeclaration').filter(
    ({ node }) => node.source.value === module && node.importKind !== 'type',
  );
}

/** Types are not among the references that Babel keeps, and a name that only they use must stay. */
function countUses(binding: Binding): number {
  return findNodes(scriptOf(binding.path), 'Identifier', 'JSXIdentifier').filter(
    (path) =>
      path.node.name === binding.identifier.name &&
      !path.isDescendant(binding.path) &&
      isVariableName(path) &&
      bindingOf(path) === binding,
  ).length;
}

function findPart(binding: Binding): NodePath | undefined {
  const statement = binding.path.getStatementParent() as NodePath;
  const { name } = binding.identifier;
  if (statement.parentPath?.isExportNamedDeclaration()) return undefined;
  return listBindingParts(statement).find((part) =>
    Object.hasOwn(
      (part.isObjectProperty() ? part.get('value') : part).getBindingIdentifiers(),
      name,
    ),
  );
}

/** Adds imports, and removes those whose last use is gone, in `import` or `require` form. */
export class ImportEditor {
  readonly #editor: Editor;
  readonly #changes = new Map<Script, Changes>();

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  /** The name by which code at a node reaches an export, which is imported if it has to be. */
  add(at: NodePath, module: string, name: string, local?: string): string {
    const existing = findImports(scriptOf(at), module)
      .flatMap((statement) => childrenOf(statement, 'specifiers'))
      .find((it) => it.isImportSpecifier() && nameOf(it.node.imported) === name);
    const known = existing?.isImportSpecifier() ? existing.node.local.name : undefined;
    if (known && !local && at.scope.getBinding(known)?.path === existing) return known;

    const { added } = this.#changesOf(at);
    const names = added.get(module) ?? new Map<string, string>();
    const chosen =
      names.get(name) ?? local ?? claimName(this.#editor, at, name.replace('type ', ''));
    added.set(module, names.set(name, chosen));
    return chosen;
  }

  /** Notes that a use of an imported name has been edited away. */
  release(use: NodePath): void {
    const binding = bindingOf(use);
    if (!binding) return;
    const { released } = this.#changesOf(use);
    released.set(binding, (released.get(binding) ?? new Set()).add(use));
  }

  /** Removes an imported name, whatever still uses it. */
  drop(binding: Binding): void {
    this.#changesOf(binding.path).released.set(binding, new Set());
  }

  save(): void {
    for (const [script, changes] of this.#changes) this.#saveScript(script, changes);
  }

  #changesOf(at: NodePath): Changes {
    const changes = this.#changes.get(scriptOf(at)) ?? { added: new Map(), released: new Map() };
    this.#changes.set(scriptOf(at), changes);
    return changes;
  }

  #saveScript(script: Script, { added, released }: Changes): void {
    const removed = [...released]
      .filter(([binding, uses]) => uses.size === 0 || uses.size >= countUses(binding))
      .flatMap(([binding]) => findPart(binding) ?? []);
    const edits = new Map(
      removed.map((it) => [it.getStatementParent() as NodePath, [] as string[]]),
    );
    const lines: string[] = [];

    for (const [module, names] of added) {
      const items = [...names].map(([name, local]) =>
        name.replace('type ', '') === local ? name : `${name} as ${local}`,
      );
      const host = findImports(script, module).find((statement) =>
        listBindingParts(statement).every((part) => !part.isImportNamespaceSpecifier()),
      );
      if (host) edits.set(host, items);
      else lines.push(formatImport(script.program, `{ ${items.join(', ')} }`, module));
    }

    let anchor: NodePath | undefined;
    for (const [statement, items] of edits) {
      const isTopLevel = statement.parent.type === 'Program';
      if (items.length > 0 || !listBindingParts(statement).every((it) => removed.includes(it))) {
        editImport(this.#editor, statement, removed, items);
        if (isTopLevel) anchor = statement;
      } else if (isTopLevel && lines.length > 0) {
        this.#editor.replace(statement, lines.splice(0).join(`\n${indentOf(statement)}`));
      } else this.#editor.removeStatement(statement);
    }
    if (anchor) this.#editor.insertAfter(anchor, lines);
    else if (lines.length > 0) insertImport(this.#editor, script, lines);
  }
}
