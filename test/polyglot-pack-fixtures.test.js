import { join } from 'node:path';
import { testFixtures } from 'modlift/tests';
import { repository } from './support/modlift.js';

const example = join(repository, 'examples/polyglot-pack');

testFixtures({ pack: join(example, 'codemods'), fixtures: join(example, 'fixtures') });
