import { posix } from 'node:path';
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { findThisOwner } from '../../../syntax/flow/expressions.js';
import { spanOf, textOf } from '../../../syntax/spans.js';
import { isWriteTarget, keyOf, memberOn } from '../../tree/members.js';
import { findDeferrer, isInside } from '../../tree/variables.js';
import { COMMONJS_VARIABLES, usesOf, type Finding, type Module } from '../graph/module.js';
import { runsAt } from './load-time.js';
import { findMainChecks } from './main-checks.js';
import { findModuleSyntaxError, findSloppyCode } from './sloppy-mode.js';

type Found = Finding | undefined;

const TOOL_CONFIG =
  /^(\.[\w-]+rc|\.eleventy|(?!next\.)[\w.-]+\.conf(ig)?|gruntfile|knexfile)\.js$/i;

function hasEquivalent(path: NodePath<t.Identifier>): boolean {
  const { name } = path.node;
  const member = memberOn(path);
  const key = keyOf(member?.node) ?? '';
  if (path.parentPath.isUnaryExpression({ operator: 'typeof' })) return false;
  if (name === 'exports') return true;
  if (name === 'module') {
    return (
      key === 'exports' || (/^(filename|path)$/.test(key) && !isWriteTarget(member as NodePath))
    );
  }
  return !isWriteTarget(path) && !(name === 'require' && /^(main|cache|extensions)$/.test(key));
}

/** The uses of CommonJS's variables that an ES module has no way to write. */
export function findUnmatchedUses(module: Module): NodePath[] {
  const checks = findMainChecks(module);
  return COMMONJS_VARIABLES.flatMap((name) => usesOf(module, name))
    .filter((path) => !hasEquivalent(path) && !checks.some(({ node }) => isInside(path.node, node)))
    .map((path) => memberOn(path) ?? (t.isUnaryExpression(path.parent) ? path.parentPath : path));
}

function checkVariables(module: Module): Found {
  const [use] = findUnmatchedUses(module);
  const written = use && textOf(module.script.text, use.node);
  const message = `\`${written}\` has no equivalent in an ES module`;
  return use && { node: use.node, message, hint: 'Do without it' };
}

/** `var exports` declares nothing new in CommonJS: the variable starts with Node's value. */
function checkRedeclarations({ script }: Module): Found {
  for (const name of COMMONJS_VARIABLES) {
    const binding = script.program.scope.getOwnBinding(name);
    if (binding?.kind !== 'var' || !binding.path.isVariableDeclarator()) continue;
    const { node } = binding.path;
    const isEarly = (use: NodePath): boolean => spanOf(use.node).end <= spanOf(node).end;
    if (node.init && !binding.referencePaths.some(isEarly)) continue;
    return {
      node,
      message: `\`var ${name}\` keeps the value that Node gave it`,
      hint: 'Remove it',
    };
  }
  return undefined;
}

function checkWrapper(module: Module): Found {
  const uses: NodePath[] = [...usesOf(module, 'arguments')];
  module.script.program.traverse({ ThisExpression: (path) => void uses.push(path) });
  const node = uses.find((path) => !findThisOwner(path))?.node;
  const message = `an ES module has no top-level \`${node && textOf(module.script.text, node)}\``;
  return node && { node, message, hint: 'Write `exports` or `globalThis`, whichever is meant' };
}

function checkEval(module: Module): Found {
  const node = usesOf(module, 'eval').find((path) => path.key === 'callee')?.node;
  const message = 'the code given to `eval` may depend on CommonJS';
  return node && { node, message, hint: 'Do without a direct `eval`' };
}

function runsInPlace(path: NodePath): boolean {
  const deferrer = findDeferrer(path);
  if (!deferrer) return true;
  const isPlain = deferrer.isFunction() && !deferrer.node.async && !deferrer.node.generator;
  return isPlain && deferrer.key === 'callee' && runsInPlace(deferrer);
}

function checkLateExports(module: Module): Found {
  const node = usesOf(module, 'module')
    .flatMap((path) => memberOn(path) ?? [])
    .find((member) => isWriteTarget(member) && !runsInPlace(member))?.node;
  const message = '`module.exports` may be replaced after the file has loaded';
  return node && { node, message, hint: 'Assign it once, at the top level' };
}

/** Ticks run before promise callbacks after a CommonJS file, and after them in an ES module. */
function checkTicks(module: Module): Found {
  const isRunning = (path: NodePath): boolean => runsAt(module, path) !== undefined;
  const tick = usesOf(module, 'process').find(
    (path) => keyOf(memberOn(path)?.node) === 'nextTick' && isRunning(path),
  );
  const hasPromises = /\.then\(|\bawait\b|\bqueueMicrotask\(/.test(module.script.text);
  if (!tick || !hasPromises || module.dependents.length > 0) return undefined;
  const message = 'in an ES module, promise callbacks would run before `process.nextTick`';
  return { node: tick.node, message, hint: 'Use `queueMicrotask` or `setImmediate`' };
}

function checkToolConfig({ path, dependents, script, globals }: Module): Found {
  const isConfig = TOOL_CONFIG.test(posix.basename(path)) && globals.has('module');
  if (!isConfig || dependents.length > 0) return undefined;
  const message = 'it configures a tool, which may load it with `require`';
  return { node: script.file, message, hint: 'See whether the tool reads ES modules' };
}

/** The first reason, within the file itself, why it cannot become an ES module. */
export function findBlocker(module: Module): Found {
  const checks = [
    checkToolConfig,
    findModuleSyntaxError,
    checkVariables,
    checkRedeclarations,
    checkWrapper,
    checkEval,
    checkLateExports,
    checkTicks,
    findSloppyCode,
  ];
  return checks.reduce<Found>((found, check) => found ?? check(module), undefined);
}
