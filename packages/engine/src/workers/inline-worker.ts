import { setImmediate } from 'node:timers/promises';
import { enterFolder } from './enter-folder.js';
import { Host } from './host.js';
import type { Notice, Replies, Request, Worker } from './protocol.js';

// Requests of several runs may overlap, and only the first sees the caller's own folder.
let underWay = 0;
let home = '';

/** Runs codemods in this thread, where a debugger reaches them but an endless loop is fatal. */
export function createInlineWorker(notify: (notice: Notice) => void): Worker {
  const link = { notify, enter: enterFolder, timeout: 0 };
  const host = new Host(link);

  return {
    async request(type, body, timeout) {
      // Lets signals and timers in between requests.
      await setImmediate();
      if (underWay++ === 0) home = process.cwd();
      link.timeout = timeout;
      try {
        return (await host.answer({ type, ...body } as Request)) as Replies[typeof type];
      } finally {
        if (--underWay === 0) enterFolder(home);
      }
    },
    close: async () => {},
  };
}
