import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';
import type { Value } from '../../../syntax/flow/cell.js';
import type { Flow } from '../../../syntax/flow/flow.js';
import type { Call } from '../../../syntax/nodes.js';
import type { Roles } from './roles.js';

/** A call such as `app.get(path, ...)`, `router.use(...)` or `app.route(path)`. */
export interface Route {
  call: Call;
  method: string;
  /** The apps and routers that it may be made on. */
  routers: Value[];
}

/** What is known so far of how Express's objects move through a project. */
export interface Tracer {
  flow: Flow;
  roles: Roles;
  routes: Map<Node, Route>;
  /** The routes that each function is a handler of, by its node. */
  handlers: Map<Node, Set<Route>>;
  /** Functions that were handed to a wrapper, whose result became a handler. */
  wrapped: { fn: NodePath; route: Route | undefined }[];
}
