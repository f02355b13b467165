import { defineExpressCodemod, findExportCalls, findMethodCalls } from '../express-project.js';
import { keepSentDotFolders } from '../files/sent-files.js';
import { keepStaticDotFolders } from '../files/static-files.js';

export default defineExpressCodemod((express) => {
  keepStaticDotFolders(express, findExportCalls(express, 'express', 'static'));
  for (const call of findMethodCalls(express, ['response'], ['sendFile', 'download'])) {
    keepSentDotFolders(express, call);
  }
});
