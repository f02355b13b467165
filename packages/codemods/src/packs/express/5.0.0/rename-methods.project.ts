import { addOptions, addOptionsBefore, findOption } from '../values/options.js';
import { quoteFor } from '../../../syntax/editing/editor.js';
import { findMembers, findNodes } from '../../../syntax/find-nodes.js';
import { findOrigins } from '../../../syntax/flow/create-flow.js';
import {
  findCallOf,
  findProperty,
  followConstant,
  isWritten,
  keyOf,
  objectOf,
  stringOf,
} from '../../../syntax/nodes.js';
import {
  defineExpressCodemod,
  type ExpressProject,
  findMethodCalls,
  findUses,
  type MethodCall,
} from '../express-project.js';
import { hasRole, type Role } from '../tracing/roles.js';
import { sketchFilePath, UNKNOWN } from '../values/file-paths.js';

const RENAMES: [Role[], from: string, to: string][] = [
  [['app'], 'del', 'delete'],
  [['request'], 'acceptsCharset', 'acceptsCharsets'],
  [['request'], 'acceptsEncoding', 'acceptsEncodings'],
  [['request'], 'acceptsLanguage', 'acceptsLanguages'],
  [['response'], 'sendfile', 'sendFile'],
];

/** `sendfile` took a relative path to start at the working directory; `sendFile` refuses one. */
function keepRelativePath({ flow }: ExpressProject, { call, args, editor }: MethodCall): void {
  const [file, second] = args;
  if (!file || findOption(flow, second, 'root') || findOption(flow, second, 'from')) return;
  const sketch = sketchFilePath(flow, file);
  if (/^(\/|[a-z]:[\\/])/i.test(sketch)) return;

  const root = [`root: ${quoteFor(call, '.')}`];
  if (sketch.startsWith(UNKNOWN)) {
    editor.warn(
      call,
      '`sendFile` throws on a relative path, which `sendfile` allowed.',
      "If this path can be relative, pass `{ root: '.' }` as the options.",
    );
  } else if (second && followConstant(second).isFunction()) addOptionsBefore(editor, second, root);
  else addOptions(editor, call, 1, root);
}

/** `host` has the port now. `hostname` is what it used to be. */
function renameHost(express: ExpressProject): void {
  const { flow, roles, scripts } = express;
  for (const { member, editor } of findUses(express, ['request'], ['host'])) {
    if (!isWritten(member)) editor.renameKey(member, 'hostname');
  }
  for (const pattern of scripts.flatMap((script) => findNodes(script, 'ObjectPattern'))) {
    const host = findProperty(pattern, 'host');
    if (!host) continue;
    const values = flow.read(flow.target(pattern));
    if (values.some((value) => hasRole(value, 'request') && !roles.isGuess(value))) {
      express.editor.renameKey(host, 'hostname');
    }
  }
}

/** A name in `app[method]` may serve other code too, so it is left for a person. */
function reportComputedNames({ flow, editor, scripts }: ExpressProject): void {
  for (const member of scripts.flatMap(findMembers)) {
    if (keyOf(member) !== undefined || !findCallOf(member)) continue;
    for (const [roles, from, to] of RENAMES) {
      if (!flow.valuesOf(objectOf(member)).some((value) => hasRole(value, ...roles))) continue;
      const names = findOrigins(flow, member.get('property'));
      if (!names.some(({ node }) => stringOf(node) === from)) continue;
      editor.warn(
        member,
        `This may call \`${from}\`, which Express 5 does not have.`,
        `Use \`${to}\`.`,
      );
    }
  }
}

export default defineExpressCodemod((express) => {
  reportComputedNames(express);
  for (const [roles, from, to] of RENAMES) {
    for (const { member, editor } of findUses(express, roles, [from])) editor.renameKey(member, to);
  }
  for (const call of findMethodCalls(express, ['response'], ['sendfile'])) {
    keepRelativePath(express, call);
  }
  renameHost(express);
});
