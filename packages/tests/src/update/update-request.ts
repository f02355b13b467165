import { relative, resolve, sep } from 'node:path';

/** Which fixtures to update, and where to put the results. */
export interface UpdateRequest {
  /** Empty for every fixture. */
  names: string[];
  /** A folder in which results wait until every test has passed. */
  stage?: string;
}

/** The environment that carries a request to the processes of a test runner. */
export function toEnvironment({ names, stage }: UpdateRequest): NodeJS.ProcessEnv {
  // The comma keeps a fixture that is called `1` from meaning all of them.
  const value = names.length > 0 ? `${names.join(',')},` : '1';
  return { MODLIFT_UPDATE_FIXTURES: value, MODLIFT_FIXTURE_STAGE: stage };
}

/** The request to update, if there is one. An explicit choice wins over the environment. */
export function readUpdateRequest(choice: boolean | undefined): UpdateRequest | undefined {
  if (choice !== undefined) return choice ? { names: [] } : undefined;

  const { MODLIFT_UPDATE_FIXTURES: value = '', MODLIFT_FIXTURE_STAGE: stage } = process.env;
  if (['', '0', 'false'].includes(value)) return undefined;
  return { names: ['1', 'true'].includes(value) ? [] : value.split(',').filter(Boolean), stage };
}

function toSegments(path: string): string {
  return `${sep}${relative('.', resolve(path))}${sep}`;
}

/** Whether some name is the fixture's path, or a run of whole folder names in that path. */
export function isSelected(folder: string, names: string[]): boolean {
  return names.length === 0 || names.some((name) => toSegments(folder).includes(toSegments(name)));
}
