import { sourceOf } from '../../../syntax/editing/outer-span.js';
import { findMembers } from '../../../syntax/find-nodes.js';
import { findOrigins } from '../../../syntax/flow/create-flow.js';
import { argumentsOf, findCallOf, isMember, keyOf, objectOf } from '../../../syntax/nodes.js';
import { scriptOf } from '../../../syntax/project/scripts.js';
import { defineReactCodemod, findApiUses, replaceUse } from '../react-project.js';

export default defineReactCodemod(/createFactory/, (react) => {
  const { flow, editor, imports } = react;
  for (const { path } of findApiUses(react, 'react', ['createFactory'])) {
    if (path.parent.type === 'ExportSpecifier') {
      const hint = 'Export `(type) => createElement.bind(null, type)` in its place.';
      editor.warn(path, 'React 19 has no `createFactory`.', hint);
      continue;
    }
    const call = findCallOf(path);
    const [type] = call ? argumentsOf(call) : [];
    const createElement = isMember(path)
      ? `${sourceOf(objectOf(path))}.createElement`
      : imports.add(path, 'react', 'createElement');
    const text = type ? `${createElement}.bind` : `((type) => ${createElement}.bind(null, type))`;
    if (isMember(path)) editor.replace(path, text);
    else replaceUse(react, path, text);
    if (!type) continue;
    editor.wrap(type, 'null, ', '');

    for (const read of findMembers(scriptOf(path)).filter((it) => keyOf(it) === 'type')) {
      if (!findOrigins(flow, objectOf(read)).some((origin) => origin === call)) continue;
      editor.warn(read, 'A factory no longer has a `type`.', `Use \`${sourceOf(type)}\` itself.`);
    }
  }
});
