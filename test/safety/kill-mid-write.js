// Preloaded into the command, this kills it once a.js is written and src/b.js is about to be.
import { join } from 'node:path';
import { interceptFiles } from '../../packages/files/test/support/faults.js';

const fatal = join(process.cwd(), 'src/b.js');
interceptFiles(
  process.cwd(),
  ({ name, paths }) => name === 'rename' && paths[1] === fatal && 'SIGKILL',
);
