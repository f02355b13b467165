import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { spanOf } from '../../../syntax/spans.js';
import { memberOn } from '../../tree/members.js';
import { isInside } from '../../tree/variables.js';
import { moduleOf, type Request } from '../graph/module.js';
import { findDeclarator, listImportedNames } from '../plan/import-form.js';
import { isCoveredByNames } from '../plan/kept-requires.js';
import type { Conversion } from '../plan/plan-conversion.js';
import { outerEnd, writeAlias } from './code.js';
import { nameAfter, type Editor } from './editor.js';
import { quoteLike, specifierFor, type Places } from './specifiers.js';
import { splitDeclaration } from './split-declaration.js';

type Context = Conversion & Places;

/** What became of a file's requires. */
export interface Imports {
  /** The variable that now stands for each call inside a larger expression. */
  variables: Map<t.Node, string>;
  /** The statements that are nothing but imports now. */
  statements: Set<t.Node>;
}

function isNamespace(request: Request, { shapes }: Context): boolean {
  const { target, isMapped } = request;
  const module = moduleOf(request);
  if (module) return shapes.get(module)?.type === 'named';
  const installed = target.type === 'package' ? target.installed : undefined;
  if (!installed || (installed.format !== 'module' && !installed.isDual)) return false;
  return !isMapped || isCoveredByNames(request) || !installed.names.has('default');
}

function writeSource(request: Request, editor: Editor, context: Context): string {
  const { target } = request;
  const specifier = specifierFor(request, true, context);
  const isJson =
    (target.type === 'file' ? target.path : specifier).endsWith('.json') ||
    (target.type === 'package' && target.installed?.format === 'json');
  const source = quoteLike(request, specifier, editor);
  return isJson ? `${source} with { type: ${quoteLike(request, 'json', editor)} }` : source;
}

/** Turns a declarator into what follows `import`, if it can be one. Its layout stays. */
function rewriteDeclarator(request: Request, editor: Editor, context: Context): boolean {
  const declarator = findDeclarator(request)?.node;
  if (!declarator) return false;
  const { id } = declarator;
  const target = moduleOf(request);
  const isCommonJs = target && !context.shapes.has(target);
  const names = isCommonJs ? undefined : listImportedNames(request, context.isStable);

  if (t.isIdentifier(id) && !memberOn(request.site)) {
    if (isNamespace(request, context)) editor.replace(spanOf(id), `* as ${id.name}`);
  } else if (!names) {
    return false;
  } else if (t.isIdentifier(id)) {
    editor.replace(spanOf(id), `{ ${writeAlias(names[0] as string, id.name)} }`);
  } else {
    (id as t.ObjectPattern).properties.forEach((property, index) => {
      const local = ((property as t.ObjectProperty).value as t.Identifier).name;
      editor.replace(spanOf(property), writeAlias(names[index] as string, local));
    });
  }
  const rest = { start: spanOf(id).end, end: spanOf(declarator).end };
  editor.replace(rest, ` from ${writeSource(request, editor, context)}`);
  return true;
}

/** Turns requires into imports, each where it stood, so that they load in the same order. */
export function rewriteImports(requests: Request[], editor: Editor, context: Context): Imports {
  const imports: Imports = { variables: new Map(), statements: new Set() };
  const byCode = new Map<string, string>();

  /** Puts a variable in place of the call, and gives the import unless it is there already. */
  function extract(request: Request): string[] {
    const { target, specifier, site } = request;
    const source = writeSource(request, editor, context);
    const known = byCode.get(source);
    const name =
      known ??
      editor.claim(
        nameAfter(target.type === 'file' ? target.path : specifier.replace('node:', '')),
      );
    byCode.set(source, name);
    imports.variables.set(site.node, name);
    editor.replace(spanOf(site.node), name);
    return known
      ? []
      : [`import ${isNamespace(request, context) ? '* as ' : ''}${name} from ${source}`];
  }

  for (const statement of new Set(
    requests.map(({ site }) => site.getStatementParent() as NodePath),
  )) {
    const own = requests.filter(({ site }) => isInside(site.node, statement.node));
    const [first] = own as [Request];
    if (statement.isVariableDeclaration()) {
      const imported = new Set<t.Node>();
      const leads = new Map<t.Node, string[]>();
      for (const node of statement.node.declarations) {
        const inside = own.filter(({ site }) => isInside(site.node, node));
        if (inside.length === 1 && rewriteDeclarator(inside[0] as Request, editor, context)) {
          imported.add(node);
        } else leads.set(node, inside.flatMap(extract));
      }
      splitDeclaration(statement, imported, leads, editor);
      if (leads.size === 0) imports.statements.add(statement.node);
    } else if (first.site.parent === statement.node && statement.isExpressionStatement()) {
      const span = { start: spanOf(statement.node).start, end: outerEnd(first.site) };
      editor.replace(span, `import ${writeSource(first, editor, context)}`);
      imports.statements.add(statement.node);
    } else {
      own.flatMap(extract).forEach((code) => editor.addBefore(statement.node, code));
    }
  }
  return imports;
}
