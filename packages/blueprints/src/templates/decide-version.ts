/** The range to write for a package: the project's own, else `^` and the latest version. */
export function decideVersion(
  name: string,
  options: {
    dependencies: ReadonlyMap<string, string>;
    latestVersions: ReadonlyMap<string, string>;
  },
): string {
  const installed = options.dependencies.get(name);
  if (installed) return installed;

  const latest = options.latestVersions.get(name);
  if (latest) return `^${latest}`;

  // Tests of codemods that move over from @codemod-utils/blueprints compare this text.
  throw new RangeError(`ERROR: The latest version of \`${name}\` is unknown.`);
}
