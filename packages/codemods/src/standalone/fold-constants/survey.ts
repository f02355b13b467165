import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Warning } from '@modlift/engine';
import { isGlobal } from '../../syntax/flow/modules.js';
import type { Script } from '../../syntax/parse-script.js';
import { textOf } from '../../syntax/spans.js';
import { namesModule } from '../specifiers/rename-module.js';
import { isMemberNode, isWriteTarget, keyOf } from '../tree/members.js';
import { isComponentPath } from '../tree/parse-source.js';
import { isVariable } from '../tree/variables.js';
import { evaluate, type Evaluator } from './evaluate/evaluator.js';
import { createPathsOf, specifierOf } from './evaluate/paths.js';
import { findUnsureNames } from './evaluate/unsure-names.js';
import type { Options } from './options.js';

/** A report at the start of a node. */
export function warnAt(node: t.Node, message: string, hint: string): Warning {
  const { line = 1, column = 0 } = node.loc?.start ?? {};
  return { line, column: column + 1, message, hint };
}

function listCandidates({ program }: Script): NodePath[] {
  const found: NodePath[] = [];
  program.traverse({
    enter(path) {
      if (isMemberNode(path.node) || (path.isIdentifier() && isVariable(path))) found.push(path);
    },
  });
  return found;
}

/** Drops the defines that a file assigns to, as they are not constant there. */
function dropWritten(candidates: NodePath[], { pathsOf, defines }: Evaluator): Warning[] {
  return candidates.filter(isWriteTarget).flatMap((target) => {
    const paths = pathsOf(target).flatMap((path) => [
      path,
      path.replace(/^(global(This)?|window|self)\./, ''),
    ]);
    const hit = [...defines.keys()].filter((name) =>
      paths.some((path) => `${name}.`.startsWith(`${path}.`)),
    );
    return hit.map((name) => {
      defines.delete(name);
      const message = `${name} is assigned here, so it is left alone in this file.`;
      return warnAt(target.node, message, 'Remove the assignment and run the codemod again.');
    });
  });
}

/** The first place, for each define, where a top-level variable only has the same name. */
function reportNamesakes(script: Script, candidates: NodePath[], evaluator: Evaluator): Warning[] {
  return [...evaluator.defines.keys()].flatMap((name) => {
    const root = name.replace(/\..*/, '');
    const binding = script.program.scope.getOwnBinding(root);
    const use = candidates.find(
      (path) =>
        textOf(script.text, path.node).replaceAll('?.', '.') === name &&
        (evaluator.unsure.has(root) || path.scope.getBinding(root) === binding) &&
        !evaluate(path, evaluator)?.isDefined,
    );
    if (!use || (!binding && !evaluator.unsure.has(root))) return [];
    const declaration = binding?.path;
    const init = declaration?.isVariableDeclarator()
      ? (declaration.get('init') as NodePath)
      : undefined;
    const source = specifierOf(init ?? declaration?.parentPath ?? null);
    const hint = source
      ? `If it is the flag, add --module with the path of "${source}" from the project's root.`
      : 'If it is the flag, remove its declaration and run the codemod again.';
    return warnAt(
      use.node,
      `${name} is left alone: here, ${root} is declared or imported by the file.`,
      hint,
    );
  });
}

/** `const { FLAG = 1 } = process.env` is not followed, and would go on reading the flag. */
function reportDefaults(candidates: NodePath[], { pathsOf, defines }: Evaluator): Warning[] {
  return candidates.flatMap((source) => {
    const id = source.key === 'init' && t.isVariableDeclarator(source.parent) && source.parent.id;
    return (id && t.isObjectPattern(id) ? id.properties : []).flatMap((property) => {
      const name = pathsOf(source)
        .map((path) => `${path}.${keyOf(property)}`)
        .find((path) => defines.has(path));
      if (!name || !t.isObjectProperty(property) || !t.isAssignmentPattern(property.value)) {
        return [];
      }
      return warnAt(
        property,
        `${name} is left alone where it has a default.`,
        'Put the value in by hand.',
      );
    });
  });
}

function findDynamicScope({ program }: Script): t.Node | undefined {
  let found: t.Node | undefined;
  program.traverse({
    WithStatement: ({ node }) => void (found ??= node),
    CallExpression(path) {
      if (isGlobal(path.get('callee'), 'eval')) found ??= path.node;
    },
  });
  return found;
}

/** Works out which defines hold in a file. There is no evaluator when nothing is to be folded. */
export function surveyScript(
  script: Script,
  path: string,
  { defines, modules }: Options,
): { evaluator?: Evaluator; warnings: Warning[] } {
  const unsure = findUnsureNames(script);
  const isFlagModule = (specifier: string): boolean =>
    modules.some((module) => namesModule(specifier, path, module));
  const evaluator: Evaluator = {
    defines: new Map(defines),
    unsure,
    pathsOf: createPathsOf(isFlagModule, unsure),
    isComponent: isComponentPath(path),
    results: new Map(),
  };
  const candidates = listCandidates(script);
  const warnings = [
    ...dropWritten(candidates, evaluator),
    ...reportNamesakes(script, candidates, evaluator),
    ...reportDefaults(candidates, evaluator),
  ];
  if (!candidates.some((use) => evaluate(use, evaluator)?.isDefined)) return { warnings };

  const dynamic = findDynamicScope(script);
  if (!dynamic) return { evaluator, warnings };
  const message =
    'With `eval` or `with`, any name may mean something else, so this file is left alone.';
  return { warnings: [...warnings, warnAt(dynamic, message, 'Fold its flags by hand.')] };
}
