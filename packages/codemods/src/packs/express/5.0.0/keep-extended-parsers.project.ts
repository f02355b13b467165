import type { NodePath } from '@babel/traverse';
import { quoteFor, styleOf } from '../../../syntax/editing/editor.js';
import { sourceOf } from '../../../syntax/editing/outer-span.js';
import { argumentsOf, type Call, childOf, isPlainRead, rewrap } from '../../../syntax/nodes.js';
import { scriptOf } from '../../../syntax/project/scripts.js';
import { spanOf } from '../../../syntax/spans.js';
import { defineExpressCodemod, type ExpressProject, findExportCalls } from '../express-project.js';
import { findBodyParsers } from '../values/body-parsers.js';
import { addOptions, findOption } from '../values/options.js';
import { findSetting } from '../values/settings.js';

/** The statement that keeps a new app, and the code by which it is known afterwards. */
function findHolder(app: NodePath): { statement: NodePath; name: string } | undefined {
  const holder = rewrap(app).parentPath as NodePath;
  if (holder.isAssignmentExpression() && /^(init|right)$/.test(String(holder.key)))
    return findHolder(holder);
  const target = holder.isVariableDeclarator() ? holder.get('id') : childOf(holder, 'left');
  const declaration = holder.parentPath as NodePath;
  const isLast = !holder.inList || !holder.getNextSibling().node;
  const statement = declaration.parentPath?.isExportNamedDeclaration()
    ? declaration.parentPath
    : declaration;
  const isStored = holder.isVariableDeclarator() || holder.isAssignmentExpression();
  if (!isStored || !target || !isPlainRead(target) || !isLast) return undefined;
  if (!statement.inList || !(declaration.isExpressionStatement() || declaration.isDeclaration())) {
    return undefined;
  }
  const restOfLine = scriptOf(app).text.slice(spanOf(statement.node).end);
  if (!/^[ \t]*(\/\/|\n|$)/.test(restOfLine)) return undefined;
  return { statement, name: target.isIdentifier() ? target.node.name : sourceOf(target) };
}

function keepQueryParser({ editor }: ExpressProject, call: Call): void {
  const setting = `.set(${quoteFor(call, 'query parser')}, ${quoteFor(call, 'extended')})`;
  const holder = findHolder(call);
  if (!holder) return editor.wrap(call, '', setting);
  editor.insertAfter(holder.statement, [holder.name + setting + styleOf(call).semicolon]);
}

export default defineExpressCodemod((express) => {
  const { flow, roles, editor } = express;
  for (const call of findExportCalls(express, 'express', '')) {
    const isSet = findSetting(express, [roles.get('app', call)], 'query parser');
    if (!isSet) keepQueryParser(express, call);
  }
  for (const call of findBodyParsers(express, ['urlencoded'])) {
    const isSet = findOption(flow, argumentsOf(call)[0], 'extended');
    if (!isSet) addOptions(editor, call, 0, ['extended: true']);
  }
});
