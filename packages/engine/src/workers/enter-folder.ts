/** Makes a folder the working one, if it exists: it may be a project that is only staged so far. */
export function enterFolder(folder: string): void {
  if (process.cwd() === folder) return;
  try {
    process.chdir(folder);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
  }
}
