import scss from 'postcss-scss';
import { expect, test } from 'vitest';
import { kind } from '../../src/kinds/css/index.js';
import { loadKind } from './load-kind.js';

function recolour({ source }, { parse, parseValue }) {
  const root = parse(source);
  root.walkDecls((declaration) => {
    const value = parseValue(declaration.value);
    value.walk((node) => void (node.value === 'red' && (node.value = 'blue')));
    declaration.value = value.toString();
  });
  return root.toString();
}

async function run(exports, text, file = 'a.css') {
  return (await loadKind(kind, exports))(text, file);
}

test.each([
  ['a.css', 'a{border : 0 red}\n/*# sourceMappingURL=a.css.map */'],
  ['a.scss', '// note\n$a: 1;\n.a { &-#{$b} { color: red; } @include c { d: e } }\n'],
  ['a.less', `//** it's (a "b\n@a: url(//c/d);\n// isn't\n.a { color: red; }\n`],
  ['a.less', '.a {\n  #b > .c(@d: e(1); @f: e(2));\n  color: red;\n}\n'],
  ['a.less', '// note\n@a: 1;\n.a { .mixin(1; 2); color: red; }\n'],
])('only the value changes in %s', async (file, source) => {
  const { code } = await run({ default: recolour }, source, file);
  expect(code).toBe(source.replace('red', 'blue'));
});

test('a named transform is taken, and null skips', async () => {
  expect(await run({ transform: () => null }, 'a {}')).toEqual({});
});

test('an object may be the codemod, and may return warnings', async () => {
  const transform = ({ file }) => ({ code: `${file.source}\n`, meta: { warnings: [] } });
  expect(await run({ default: { name: 'a', transform } }, 'a {}')).toMatchObject({
    code: 'a {}\n',
  });
});

test.each([
  ['a function', scss.parse],
  ['a syntax', scss],
])('the parser may be %s', async (_, parser) => {
  const { code } = await run({ default: recolour, parser }, '#{$a} { b: red }');
  expect(code).toBe('#{$a} { b: blue }');
});

test('plugins run when the source is parsed', async () => {
  const plugins = [
    { postcssPlugin: 'a', Declaration: { 'grid-gap': (node) => void (node.prop = 'gap') } },
  ];
  const transform = ({ source }, { parse }) => parse(source).toResult().css;
  const { code } = await run({ transform, plugins }, '// note\na { grid-gap: 0 }', 'a.scss');
  expect(code).toBe('// note\na { gap: 0 }');
});

test("the printer's own habits do not count as a change", async () => {
  const source = '.a { .b() ! important ; }\n@plugin "c" ;\n@d : { e: f };\n';
  const seen = [];
  const transform = (file, api) => (seen[0] = api.parse(file.source).toString());
  expect((await run({ transform }, source, 'a.less')).code).toBe(source);
  expect(seen[0]).not.toBe(source);
});

test.each([
  [{}, 'exports no transform'],
  [{ default: recolour, parser: 'scss' }, 'no PostCSS parser'],
  [{ default: recolour, plugins: ['autoprefixer'] }, '`plugins`'],
  [{ default: (file, api) => api.parse(file.source) }, 'neither text'],
])('%j is refused', async (exports, words) => {
  await expect(run(exports, 'a {}')).rejects.toThrow(words);
});
