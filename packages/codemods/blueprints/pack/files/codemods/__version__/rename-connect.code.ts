import type { Transform } from 'modlift/engine';

/** `connect` is now `createClient`. An alias keeps every use in the file working. */
const transform: Transform = (file, { j }) => {
  const root = j(file.source);
  const imports = root
    .find(j.ImportDeclaration, { source: { value: '<%= options.library %>' } })
    .find(j.ImportSpecifier, { imported: { name: 'connect' } });
  if (imports.length === 0) return undefined;

  imports.replaceWith(({ node }) =>
    j.importSpecifier(j.identifier('createClient'), j.identifier(String(node.local?.name))),
  );
  return root.toSource();
};

export default transform;
