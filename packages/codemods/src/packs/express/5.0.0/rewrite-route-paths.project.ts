import type { NodePath } from '@babel/traverse';
import { quoteFor } from '../../../syntax/editing/editor.js';
import { formatAccess } from '../../../syntax/editing/names.js';
import { sourceOf } from '../../../syntax/editing/outer-span.js';
import { argumentsOf, type Member, objectOf } from '../../../syntax/nodes.js';
import { isTypeScriptPath } from '../../../syntax/parse-script.js';
import { scriptOf } from '../../../syntax/project/scripts.js';
import { defineExpressCodemod, type ExpressProject } from '../express-project.js';
import { type ConvertedPath, convertPath, isNewSyntax } from '../paths/convert-path.js';
import { formatRegExp } from '../paths/format-regexp.js';
import { findParamsReads, type ParamsRead } from '../paths/params-reads.js';
import { evaluatePath, readPath, writePath } from '../paths/path-text.js';
import { findMatching, findRoutePaths, type RoutePath } from '../paths/route-paths.js';
import { hasRole } from '../tracing/roles.js';
import type { Route } from '../tracing/tracer.js';
import { UNKNOWN } from '../values/file-paths.js';

/** The reads that may take a wildcard's text. */
function findWildcardReads(
  { flow }: ExpressProject,
  reads: ParamsRead[],
  routes: Route[],
  keys: string[],
): ParamsRead[] {
  // A mounted router can inherit the parameters, and its handlers are not those of the route.
  const mountsRouter = routes
    .flatMap(({ call }) => argumentsOf(call))
    .some((arg) => flow.valuesOf(arg).some((value) => hasRole(value, 'router')));
  return reads.filter(
    ({ key, routes: reaching }) =>
      (key === undefined || keys.includes(key)) &&
      (routes.some((it) => reaching.has(it)) ||
        (key && (mountsRouter || ![...reaching].some(Boolean)))),
  );
}

/** A wildcard is a list of segments now, and is missing when it matched nothing. */
function formatRead(read: Member, name: string, isWholePath: boolean): string {
  const list = `${sourceOf(objectOf(read))}${formatAccess(read, name)} ?? []`;
  const slash = quoteFor(read, '/');
  // Express's types say `string | string[]`, which has no `join`.
  const segments = isTypeScriptPath(scriptOf(read).path) ? `[${list}].flat()` : `(${list})`;
  return isWholePath ? `\`/\${${segments}.join(${slash})}\`` : `${segments}.join(${slash})`;
}

function findRegExp(express: ExpressProject, { path, routes }: RoutePath): string | undefined {
  const text = evaluatePath(path);
  const literals = new Set(routes.map((it) => formatRegExp(text, findMatching(express, it))));
  return text.includes(UNKNOWN) || literals.size > 1 ? undefined : [...literals][0];
}

function report(
  { editor }: ExpressProject,
  path: NodePath,
  converted?: ConvertedPath,
  regExp?: string,
): void {
  const show = (text: string): string => text.replaceAll(UNKNOWN, '…');
  const replacement = regExp ?? (converted && `'${show(converted.path)}'`);
  const reads =
    !regExp &&
    converted?.wildcard &&
    ` \`req.params.${converted.wildcard.name}\` will be a list of segments.`;
  editor.warn(
    path,
    `Express 5 does not read the route path '${show(readPath(path))}' as Express 4 did.`,
    replacement
      ? `Give the route ${replacement} instead.${reads || ''}`
      : 'Give the route a regular expression, with a named group for each parameter.',
  );
}

function rewritePath(express: ExpressProject, routePath: RoutePath, all: ParamsRead[]): void {
  const { editor } = express;
  const { path, routes, isPrivate } = routePath;
  const text = readPath(path);
  const converted = convertPath(text);
  if (isNewSyntax(text) || converted?.path === text) return;

  const wildcard = converted?.wildcard;
  const reads = wildcard ? findWildcardReads(express, all, routes, wildcard.keys) : [];
  const isAlone = routes.length === 1 && path.parent.type !== 'ArrayExpression';
  const canRewrite = (read: ParamsRead): boolean =>
    isAlone && read.isPlain && !!read.key && read.routes.size === 1 && read.routes.has(routes[0]);

  // Where a read cannot follow, a regular expression keeps `req.params` exactly as it was.
  const needsRegExp = !converted || !reads.every(canRewrite);
  const regExp = needsRegExp ? findRegExp(express, routePath) : undefined;
  if (!isPrivate || (needsRegExp && !regExp)) return report(express, path, converted, regExp);
  if (regExp || !converted) return editor.replace(path, regExp ?? '');

  writePath(editor, path, converted.path);
  for (const read of reads) {
    editor.replace(read.path, formatRead(read.path as Member, wildcard?.name ?? '', text === '*'));
  }
}

export default defineExpressCodemod((express) => {
  const reads = findParamsReads(express);
  for (const path of findRoutePaths(express)) rewritePath(express, path, reads);
});
