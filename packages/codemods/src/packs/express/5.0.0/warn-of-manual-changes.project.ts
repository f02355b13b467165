import { openScripts } from '../../../syntax/project/scripts.js';
import { defineExpressCodemod } from '../express-project.js';
import { reportBodyReads } from '../reports/body-reads.js';
import { reportChangedCalls } from '../reports/changed-calls.js';
import { reportOldJest, reportPackages } from '../reports/packages.js';
import { reportQueryWrites } from '../reports/query-writes.js';

export default defineExpressCodemod((express) => {
  openScripts(express.project).reportUnparsed(/['"]express['"]|\(\s*req\w*\s*,\s*res/);
  reportPackages(express);
  reportOldJest(express);
  reportChangedCalls(express);
  reportQueryWrites(express);
  reportBodyReads(express);
});
