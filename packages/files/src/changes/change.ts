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
