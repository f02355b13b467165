import type { Value } from '../../../syntax/flow/cell.js';
import { followConstant, stringOf } from '../../../syntax/nodes.js';
import { type ExpressProject, findMethodCalls, type MethodCall } from '../express-project.js';

/** The call of `set`, `enable` or `disable` that decides a setting for any of these apps. */
export function findSetting(
  express: ExpressProject,
  apps: Value[],
  setting: string,
): MethodCall | undefined {
  return findMethodCalls(express, ['app'], ['set', 'enable', 'disable']).findLast(
    ({ args: [name], object }) =>
      stringOf(name && followConstant(name).node) === setting &&
      express.flow.valuesOf(object).some((value) => apps.includes(value)),
  );
}
