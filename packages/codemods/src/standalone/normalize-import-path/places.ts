import { posix } from 'node:path';

/** Tests often mirror the folders of the sources, which makes them no rival for a name. */
function isTestPath(path: string): boolean {
  return /(^|\/)(__)?(tests?|specs?|mocks)(__)?\//.test(path);
}

/** The files and folders of the project that have a module's name. */
export function findPlaces(files: string[], module: string): string[] {
  const places = files.flatMap((file) => {
    const path = `/${file.replace(/\.[cm]?[jt]sx?$/, '')}/`;
    const parts = path.split(`/${module}/`).slice(0, -1);
    return parts.map((_, index) =>
      posix.join('.', parts.slice(0, index + 1).join(`/${module}/`), module),
    );
  });
  return [...new Set(places)];
}

/** Another thing of the same name that the bare name may as well mean: one no deeper than this. */
export function findRival(place: string, places: string[]): string | undefined {
  const depthOf = (path: string): number => path.split('/').length;
  const isRival = (other: string): boolean =>
    other !== place && depthOf(other) <= depthOf(place) && !isTestPath(other);
  return places.includes(place) ? places.find(isRival) : undefined;
}
