/** What `undo` needs to know of a run beside its files. Stored in the journal. */
export type JournalNote = {
  /** Set when the run installs: the node_modules folders that were not there before. */
  absentNodeModules?: string[];
  /** The commits that `--commit` made, oldest first. */
  commits?: string[];
};

/** Reads a note back, taking only what has the right form: the journal is a file like any other. */
export function readNote(stored: unknown): JournalNote {
  const { absentNodeModules, commits } = Object(stored) as Record<string, unknown>;
  const keep = (list: unknown, form: RegExp): string[] | undefined =>
    Array.isArray(list) ? list.map(String).filter((item) => form.test(item)) : undefined;
  return {
    absentNodeModules: keep(absentNodeModules, /(^|\/)node_modules$/),
    commits: keep(commits, /^[\da-f]{40,}$/),
  };
}
