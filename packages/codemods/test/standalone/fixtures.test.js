import { join } from 'node:path';
import { testFixtures } from '@modlift/tests';
import { describe } from 'vitest';
import { findBuiltInCodemods } from '@modlift/codemods';

describe.each([...findBuiltInCodemods()])('%s', (name, codemod) => {
  testFixtures({ codemod, fixtures: join(import.meta.dirname, 'fixtures', name), workers: 0 });
});
