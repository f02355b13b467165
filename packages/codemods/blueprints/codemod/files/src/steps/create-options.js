import { readPackageJson } from 'modlift/files';

/** Gathers what the other steps need. It fails, before anything is written, if this is no project. */
export function createOptions({ projectRoot, singleQuote = false }) {
  const { name = 'this project' } = readPackageJson({ projectRoot });

  return { projectName: name, projectRoot, singleQuote };
}
