import type { NodePath } from '@babel/traverse';
import type { Value } from '../../../syntax/flow/cell.js';
import type { Flow } from '../../../syntax/flow/flow.js';

/** The objects that Express hands out. `query` and `params` are those of a request. */
export type Role = 'app' | 'router' | 'route' | 'request' | 'response' | 'query' | 'params';

/** Gives out the values that stand for Express's objects. */
export interface Roles {
  /** `origin` is the call that made a router, or the one that gave a request's path. */
  get(role: Role, origin?: NodePath): Value;
  /** For something that looks like one of Express's objects, but was not seen to come from it. */
  guess(role: Role): Value;
  isGuess(value: Value): boolean;
}

const RELATIVES: Partial<Record<Role, Record<string, Role>>> = {
  request: { app: 'app', res: 'response', query: 'query', params: 'params' },
  response: { app: 'app', req: 'request' },
};

export function hasRole(value: Value, ...roles: Role[]): value is Value & { type: 'role' } {
  return value.type === 'role' && roles.includes(value.role as Role);
}

export function createRoles(flow: Flow): Roles {
  const known = new Map<object | undefined, Map<Role, Value>>();
  const guessed = new Map<Role, Value>();

  function create(role: Role, values: Map<Role, Value>, origin?: NodePath): Value {
    const existing = values.get(role);
    if (existing) return existing;
    const value: Value = { type: 'role', role, origin };
    values.set(role, value);
    for (const [key, relative] of Object.entries(RELATIVES[role] ?? {})) {
      const sharesOrigin = !origin || relative === 'params';
      flow
        .property(value, key)
        .add(sharesOrigin ? create(relative, values, origin) : roles.get(relative));
    }
    return value;
  }

  const roles: Roles = {
    get(role, origin) {
      const values = known.get(origin?.node) ?? new Map<Role, Value>();
      known.set(origin?.node, values);
      return create(role, values, origin);
    },
    guess: (role) => create(role, guessed),
    isGuess: (value) => value.type === 'role' && guessed.get(value.role as Role) === value,
  };
  return roles;
}
