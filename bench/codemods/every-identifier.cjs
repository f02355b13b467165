// No filter and no declared words, so every file is parsed and every identifier is seen.
module.exports = function lowerAcronyms(file, { j }) {
  const root = j(file.source);
  root.find(j.Identifier).forEach(({ node }) => {
    node.name = node.name.replace(/(?<=[a-z])URL/, 'Url');
  });
  return root.toSource();
};
