/** What a file holds at one moment. */
export interface FileState {
  bytes: Uint8Array;
  /** Permission bits, such as `0o644`. */
  mode: number;
}

/** One file's change, as plain data. Paths are relative to the project's root. */
export interface Change {
  path: string;
  /** Where a moved file was. `before` then describes the file at that path. */
  from?: string;
  /** `null` when the file is created. */
  before: FileState | null;
  /** `null` when the file is removed. */
  after: FileState | null;
}

/** Whether two files hold the same bytes, whatever their modes. */
export function hasSameBytes(one: FileState, other: FileState): boolean {
  return Buffer.compare(one.bytes, other.bytes) === 0;
}

/** Whether two files have the same bytes and mode, or are both absent. */
export function isSameState(one: FileState | null, other: FileState | null): boolean {
  return one && other ? one.mode === other.mode && hasSameBytes(one, other) : one === other;
}

/** The same changes, with each move spelled as a removal and a creation. */
export function splitMoves(changes: Change[]): Change[] {
  return changes.flatMap(({ path, from, before, after }) =>
    from === undefined
      ? { path, before, after }
      : [
          { path: from, before, after: null },
          { path, before: null, after },
        ],
  );
}
