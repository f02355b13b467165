import type { NodePath } from '@babel/traverse';
import type { ProjectTransform } from '@modlift/engine';
import type { Editor } from '../../syntax/editing/editor.js';
import { editScripts, type Workbench } from '../../syntax/editing/workbench.js';
import { findCalls, findMembers } from '../../syntax/find-nodes.js';
import type { Value } from '../../syntax/flow/cell.js';
import { findExportName } from '../../syntax/flow/create-flow.js';
import {
  argumentsOf,
  bindingOf,
  type Call,
  calleeOf,
  findCallOf,
  keyOf,
  type Member,
  objectOf,
  unwrap,
} from '../../syntax/nodes.js';
import type { Script } from '../../syntax/parse-script.js';
import { hasRole, type Role } from './tracing/roles.js';
import { traceExpress } from './tracing/trace-express.js';
import type { Route, Tracer } from './tracing/tracer.js';
import { UnsureEditor } from './tracing/unsure-editor.js';

/** A project in which Express's objects have been traced. */
export interface ExpressProject extends Tracer, Workbench {
  scripts: Script[];
}

/** A property of one of Express's objects. */
export interface Use {
  member: Member;
  name: string;
  object: NodePath;
  /** Reports instead of editing, if the object may be something else. */
  editor: Editor;
}

export interface MethodCall extends Use {
  call: Call;
  args: NodePath[];
}

export function defineExpressCodemod(run: (express: ExpressProject) => void): ProjectTransform {
  return (project) =>
    editScripts(project, (workbench) => run({ ...traceExpress(project), ...workbench }));
}

/** The routes whose handler has a name as its parameter, if it is one. */
export function findOwnRoutes(
  { handlers }: ExpressProject,
  name: NodePath,
): Set<Route> | undefined {
  const binding = bindingOf(unwrap(name));
  return binding?.kind === 'param' ? handlers.get(binding.scope.block) : undefined;
}

/** Whether a value is an object of the project's own, with a property that Express's has too. */
function isLookalike({ flow }: ExpressProject, value: Value, name: string): boolean {
  if (value.type !== 'node') return false;
  return flow
    .read(flow.property(value, name))
    .some((it) => it.type === 'node' && it.path.isFunction());
}

/** The editor for a use of an object, or nothing if it does not have one of the roles. */
function chooseEditor(express: ExpressProject, member: Member, roles: Role[]): Editor | undefined {
  const object = objectOf(member);
  const values = express.flow.valuesOf(object);
  const matches = values.filter((value) => hasRole(value, ...roles));
  if (matches.length === 0) return undefined;
  const isShared =
    !findOwnRoutes(express, object) &&
    values.some((value) => isLookalike(express, value, keyOf(member) ?? ''));
  const isUnsure = isShared || matches.every((value) => express.roles.isGuess(value));
  return isUnsure ? new UnsureEditor(express.project, member) : express.editor;
}

/** Every use of these properties on objects with one of these roles. */
export function findUses(express: ExpressProject, roles: Role[], names: string[]): Use[] {
  return express.scripts.flatMap(findMembers).flatMap((member) => {
    const name = keyOf(member) ?? '';
    const editor = names.includes(name) && chooseEditor(express, member, roles);
    return editor ? [{ member, name, object: objectOf(member), editor }] : [];
  });
}

/** Every call of these methods on objects with one of these roles. */
export function findMethodCalls(
  express: ExpressProject,
  roles: Role[],
  names: string[],
): MethodCall[] {
  return findUses(express, roles, names).flatMap((use) => {
    const call = findCallOf(use.member);
    return call ? [{ ...use, call, args: argumentsOf(call) }] : [];
  });
}

/** Every call of an export of a package, such as `static` of `express`. */
export function findExportCalls(express: ExpressProject, name: string, member: string): Call[] {
  return express.scripts
    .flatMap(findCalls)
    .filter((call) => findExportName(express.flow, calleeOf(call), name) === member);
}
