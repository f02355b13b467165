import { enterFolder } from './enter-folder.js';
import { Host } from './host.js';
import type { Notice, Replies, Request, Worker } from './protocol.js';

/** Runs codemods in this thread, where a debugger reaches them but an endless loop is fatal. */
export function createInlineWorker(notify: (notice: Notice) => void): Worker {
  const link = { notify, enter: enterFolder, timeout: 0 };
  const host = new Host(link);

  return {
    async request(type, body, timeout) {
      const home = process.cwd();
      link.timeout = timeout;
      try {
        return (await host.answer({ type, ...body } as Request)) as Replies[typeof type];
      } finally {
        enterFolder(home);
      }
    },
    close: async () => {},
  };
}
