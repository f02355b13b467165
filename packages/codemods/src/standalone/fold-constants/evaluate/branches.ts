import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { listChildren } from '../../tree/children.js';
import { align } from './constant.js';
import { decide } from './decide.js';
import { evaluate, type Evaluator } from './evaluator.js';

/** What is left of a statement whose path through is known. */
export interface Branch {
  /** Parts of the test that still have to run. */
  effects: NodePath[];
  /** One statement of an `if`, or a run of statements of a `switch`. */
  live: NodePath[];
  dead: NodePath[];
}

/** A statement and all the statements in it, but for those of inner functions and classes. */
export function listStatements(path: NodePath): NodePath[] {
  if (path.isFunction() || path.isClass()) return [path];
  const inner = listChildren(path).filter(
    (child) => child.isStatement() || child.isSwitchCase() || child.isCatchClause(),
  );
  return [path, ...inner.flatMap(listStatements)];
}

function someIn(path: NodePath, isMatch: (inner: NodePath) => boolean): boolean {
  return listStatements(path).some(isMatch);
}

/** In sloppy mode, a function in a block declares a variable outside it, even if it never runs. */
export function leaksFunction(path: NodePath, { unsure }: Evaluator): boolean {
  const isLeak = ({ node }: NodePath): boolean =>
    t.isFunctionDeclaration(node) && unsure.has(node.id?.name ?? '');
  return unsure.size > 0 && someIn(path, isLeak);
}

function chooseCase(path: NodePath<t.SwitchStatement>, evaluator: Evaluator): Branch | undefined {
  const subject = evaluate(path.get('discriminant'), evaluator);
  const cases = path.get('cases');
  if (!subject?.isDefined) return undefined;

  const tests = cases.map(
    (entry) =>
      entry.node.test && align(subject, evaluate(entry.get('test') as NodePath, evaluator)),
  );
  const match = tests.findIndex((pair) => pair && (!pair[1] || pair[0]?.value === pair[1].value));
  if (match >= 0 && !tests[match]?.[1]) return undefined;
  const start = match >= 0 ? match : tests.findIndex((pair) => !pair);

  const all = cases.flatMap((entry) => entry.get('consequent'));
  const onward = start < 0 ? [] : cases.slice(start).flatMap((entry) => entry.get('consequent'));
  const last = onward.findIndex((statement) => exits(statement, evaluator));
  const run = last < 0 ? onward : onward.slice(0, last + 1);

  // One `break` at the very end can go. Any other needs the `switch` to break out of.
  const final = run.at(-1);
  const end = final?.isBlockStatement() ? final.get('body').at(-1) : final;
  const breaksEarly = (inner: NodePath): boolean => inner !== end && isBreakOf(inner, path.node);
  const isShared = all.some(({ node }) => t.isBlockScoped(node));
  if (isShared || run.some((statement) => someIn(statement, breaksEarly))) return undefined;
  return { effects: [], live: run, dead: all.filter((statement) => !run.includes(statement)) };
}

/** Whether a statement is a `break` that leaves this `switch`. */
export function isBreakOf(path: NodePath, statement: t.Node): boolean {
  if (!path.isBreakStatement() || path.node.label) return false;
  return (
    path.findParent((outer) => outer.isLoop() || outer.isSwitchStatement())?.node === statement
  );
}

function choose(path: NodePath, evaluator: Evaluator): Branch | undefined {
  if (path.isSwitchStatement()) return chooseCase(path, evaluator);
  const isLoop =
    path.isWhileStatement() || (path.isForStatement() && !path.node.init && path.node.test);
  const test = (isLoop || path.isIfStatement()) && decide(path.get('test') as NodePath, evaluator);
  if (!test || (isLoop && test.isTrue)) return undefined;

  const at = (key: string): NodePath[] =>
    Reflect.get(path.node, key) ? [path.get(key) as NodePath] : [];
  const [yes, no] = [at(isLoop ? 'body' : 'consequent'), at('alternate')];
  return { effects: test.effects, live: test.isTrue ? yes : no, dead: test.isTrue ? no : yes };
}

/** The path that the defines leave through an `if`, a `switch` or a loop that never runs. */
export function chooseBranch(path: NodePath, evaluator: Evaluator): Branch | undefined {
  const branch = choose(path, evaluator);
  const isBare = branch?.live.some((statement) => statement.isFunctionDeclaration());
  return isBare || branch?.dead.some((dead) => leaksFunction(dead, evaluator)) ? undefined : branch;
}

/** Whether a statement never goes on to the next one. Without an evaluator, as it is written. */
export function exits(path: NodePath, evaluator?: Evaluator): boolean {
  const branch = evaluator && chooseBranch(path, evaluator);
  const inner = (statement: NodePath): boolean => exits(statement, evaluator);
  if (branch) {
    return (
      branch.live.some(inner) &&
      !branch.live.some((live) => someIn(live, (next) => isBreakOf(next, path.node)))
    );
  }
  if (path.isBlockStatement()) return path.get('body').some(inner);
  if (!path.isIfStatement()) return path.isCompletionStatement();
  return (
    !!path.node.alternate &&
    inner(path.get('consequent')) &&
    inner(path.get('alternate') as NodePath)
  );
}
