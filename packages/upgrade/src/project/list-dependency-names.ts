import { isVersioned } from './find-dependency.js';
import { readProject } from './read-project.js';

/** The sorted names of the dependencies that can be upgraded. */
export async function listDependencyNames(projectPath: string): Promise<string[]> {
  const { dependencies } = await readProject(projectPath);
  return [...new Set(dependencies.filter(isVersioned).map(({ name }) => name))].sort();
}
