import type { JSONTransform } from 'modlift/engine';

export const files = ['**/toast.config.json'];

const transform: JSONTransform = (file, { json }) => {
  const config = json(file.json);
  if (!config.has('timeout')) return null;
  return config
    .set('seconds', config.get<number>('timeout') / 1000)
    .remove('timeout')
    .root();
};

export default transform;
