import { testFixtures } from 'modlift/tests';

testFixtures({
  pack: new URL('../codemods', import.meta.url),
  fixtures: new URL('fixtures', import.meta.url),
});
