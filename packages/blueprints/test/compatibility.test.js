import * as theirs from '@codemod-utils/blueprints';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as ours from '../src/index.js';

test('has every export of @codemod-utils/blueprints', () => {
  expect(Object.keys(ours)).toEqual(expect.arrayContaining(Object.keys(theirs)));
});

test('renders templates as it does', () => {
  const tags = [
    '<%= a %>',
    '<%- a %>',
    '<%=\n[a, 1]\n%>',
    '<% print(a) %>',
    '<%= _.escape(a) %>',
    '<% if (a) { %>\nb<% } %>',
  ];
  const texts = ['${a}', '\n', '\r\n', "'", '\\', '`', '%>', '< %', '/*lines 1-1*/', ' '];
  const templates = fc.array(fc.constantFrom(...tags, ...texts)).map((parts) => parts.join(''));

  const property = fc.property(templates, fc.option(fc.string()), (template, a) => {
    expect(ours.processTemplate(template, { a })).toBe(theirs.processTemplate(template, { a }));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('decides versions as it does, errors included', () => {
  const options = {
    dependencies: new Map([['a', 'workspace:*']]),
    latestVersions: new Map([['b', '1.0.0']]),
  };
  const decide = (library) =>
    ['a', 'b', 'c'].map((name) => {
      try {
        return library.decideVersion(name, options);
      } catch (error) {
        return String(error);
      }
    });
  expect(decide(ours)).toEqual(decide(theirs));
});
