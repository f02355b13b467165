module.exports = function consoleLogToInfo(file, { j }) {
  const root = j(file.source);
  root
    .find(j.CallExpression, { callee: { object: { name: 'console' }, property: { name: 'log' } } })
    .forEach(({ node }) => {
      node.callee.property.name = 'info';
    });
  return root.toSource();
};
