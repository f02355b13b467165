// Verdaccio, in a process of its own so that a test may block. It sends its port to its parent.
import { join } from 'node:path';
import { runServer } from 'verdaccio';

const folder = process.argv[2];
const publish = '$authenticated';

const app = await runServer({
  self_path: folder,
  configPath: join(folder, 'config.yaml'),
  storage: join(folder, 'storage'),
  auth: { htpasswd: { file: join(folder, 'htpasswd'), algorithm: 'sha1' } },
  packages: {
    '@private/*': { access: '$authenticated', publish },
    '**': { access: '$all', publish },
  },
  uplinks: {},
  web: { enable: false },
  max_body_size: '100mb',
  log: { type: 'stdout', format: 'json', level: 'fatal' },
});

const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => process.exit());
