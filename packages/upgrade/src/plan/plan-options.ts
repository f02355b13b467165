import type { RunOptions } from '@modlift/engine';

/** What upgrades and runs of codemods have in common. */
export interface PlanOptions {
  /** Folders or npm specs of more packs. */
  packs?: string[];
  /** Names, folders or globs of the workspace members to work in. `!` leaves some out. */
  filter?: string[];
  /** The uids of the only codemods to run. */
  only?: string[];
  /** The uids of codemods not to run. */
  skip?: string[];
  /**
   * Like `skip`, for a standing list such as the config's: a uid that is not among this run's
   * codemods is no mistake.
   */
  alwaysSkip?: string[];
  /** Globs, from the project's root, of files that no codemod may see. */
  ignore?: string[];
  /** What each codemod gets as `options`, by uid. */
  codemodOptions?: Record<string, object>;
  /** Go on despite peer and engine conflicts. */
  force?: boolean;
  /** Also bump the packages whose peer ranges are in the way. */
  withPeers?: boolean;
  /** `false` leaves the install to the user. */
  install?: boolean;
  run?: RunOptions;
}
