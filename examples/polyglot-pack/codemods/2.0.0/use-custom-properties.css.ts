import type { CssTransform } from 'modlift/engine';

// toast.$radius becomes var(--toast-radius).
export const transform: CssTransform = (file, { parse, parseValue }) => {
  const root = parse(file.source);
  root.walkDecls((declaration) => {
    const value = parseValue(declaration.value).walk((node) => {
      if (node.type === 'word')
        node.value = node.value.replace(/^toast\.\$(.+)/, 'var(--toast-$1)');
    });
    declaration.value = value.toString();
  });
  return root.toString();
};
