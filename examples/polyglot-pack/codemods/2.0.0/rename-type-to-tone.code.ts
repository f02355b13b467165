import type { Transform } from 'modlift/engine';

// toast('Saved', { type: 'good' }) becomes toast('Saved', { tone: 'good' }).
const transform: Transform = (file, { j }) => {
  const root = j(file.source);
  const names = root
    .find(j.ImportDeclaration, { source: { value: '@acme/toast' } })
    .find(j.ImportSpecifier, { imported: { name: 'toast' } })
    .nodes()
    .map(({ local }) => local?.name);

  for (const name of names) {
    for (const call of root.find(j.CallExpression, { callee: { name } }).nodes()) {
      const [, options] = call.arguments;
      if (options?.type !== 'ObjectExpression') continue;
      for (const property of options.properties) {
        if (property.type !== 'ObjectProperty' || property.computed) continue;
        if (property.key.type !== 'Identifier' || property.key.name !== 'type') continue;
        Object.assign(property, { key: j.identifier('tone'), shorthand: false });
      }
    }
  }
  return root.toSource();
};

export default transform;
