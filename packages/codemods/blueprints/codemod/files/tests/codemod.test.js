import { testFixtures } from 'modlift/tests';
import { runCodemod } from '../src/index.js';

testFixtures({ run: runCodemod, fixtures: new URL('fixtures', import.meta.url) });
