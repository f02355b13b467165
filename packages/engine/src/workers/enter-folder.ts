/** A folder may be only staged so far, and a worker thread has no working folder of its own. */
const tolerated = ['ENOENT', 'ERR_WORKER_UNSUPPORTED_OPERATION'];

/** Makes a folder the working one, where that can be done. */
export function enterFolder(folder: string): void {
  if (process.cwd() === folder) return;
  try {
    process.chdir(folder);
  } catch (error) {
    if (!tolerated.includes(`${(error as NodeJS.ErrnoException).code}`)) throw error;
  }
}
