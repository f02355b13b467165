import { expect } from 'vitest';
import { applyEdits } from '../../src/edits/index.js';

/** Expects this result with no problem, and that a second run changes and reports nothing. */
export function expectEdit(path, before, edit, after) {
  const edits = [edit].flat();
  expect(applyEdits(before, path, edits)).toEqual({ code: after, problems: [] });
  expect(applyEdits(after, path, edits)).toEqual({ code: after, problems: [] });
}

/** Expects an untouched text and one problem. */
export function expectProblem(path, source, edit, code, words) {
  expect(applyEdits(source, path, [edit])).toEqual({
    code: source,
    problems: [expect.objectContaining({ path, code, message: expect.stringContaining(words) })],
  });
}
