import { basename } from 'node:path';
import type { JSONTransform } from 'modlift/engine';

/** In client.config.json, `timeout` (seconds) is now `timeoutMs`. */
const transform: JSONTransform = (file, { json }) => {
  const config = json(file.json);
  const seconds = config.get('timeout');
  if (basename(file.path) !== 'client.config.json' || typeof seconds !== 'number') return undefined;

  return config.set('timeoutMs', seconds * 1000).remove('timeout').root();
};

export default transform;
