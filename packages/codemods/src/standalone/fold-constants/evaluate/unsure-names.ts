import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Script } from '../../../syntax/parse-script.js';
import { isInside } from '../../tree/variables.js';

/** Names that mean more than their scopes say: sloppy block functions, enums and namespaces. */
export function findUnsureNames({ program }: Script): Set<string> {
  const names = new Set<string>();
  const blockFunctions: NodePath<t.FunctionDeclaration>[] = [];
  program.traverse({
    enter({ node }) {
      const isTyped = /^TS(EnumDeclaration|EnumMember|ModuleDeclaration|DeclareFunction)$/.test(
        node.type,
      );
      const id: unknown = t.isTSParameterProperty(node)
        ? node.parameter
        : isTyped && Reflect.get(node, 'id');
      Object.keys(id ? t.getBindingIdentifiers(id as t.Node) : {}).forEach((name) =>
        names.add(name),
      );
    },
    FunctionDeclaration(path) {
      const isNested = !path.parentPath.isProgram() && !path.parentPath.parentPath?.isFunction();
      if (isNested && !path.parentPath.isInStrictMode()) blockFunctions.push(path);
    },
  });
  for (const { node, parent } of blockFunctions) {
    const home = t.isBlockStatement(parent) ? parent : node;
    t.traverseFast(program.node, (use) => {
      if (t.isIdentifier(use) && use.name === node.id?.name && !isInside(use, home)) {
        names.add(use.name);
      }
    });
  }
  return names;
}
