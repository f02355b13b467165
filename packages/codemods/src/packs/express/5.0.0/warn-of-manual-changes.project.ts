import { defineExpressCodemod } from '../express-project.js';
import { reportBodyReads } from '../reports/body-reads.js';
import { reportChangedCalls } from '../reports/changed-calls.js';
import { reportPackages } from '../reports/packages.js';
import { reportQueryWrites } from '../reports/query-writes.js';

export default defineExpressCodemod((express) => {
  express.flow.scripts.reportUnparsed(/['"]express['"]|\(\s*req\w*\s*,\s*res/);
  reportPackages(express);
  reportChangedCalls(express);
  reportQueryWrites(express);
  reportBodyReads(express);
});
