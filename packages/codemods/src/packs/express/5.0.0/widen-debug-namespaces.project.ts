import type { ProjectTransform } from '@modlift/engine';

const DEBUG = /(?<=\bDEBUG=["']?)[^\s"'&;]+/g;

function widen(list: string): string {
  const names = list.split(',').flatMap((name) => {
    if (/^express:?\*$/.test(name)) return [name, 'router', 'router:*'];
    return name.replace(/^(-?)express:(?=router\b)/, '$1');
  });
  return [...new Set(names)].join(',');
}

/** The router logs under `router` now, and no longer under `express:router`. */
const widenDebugNamespaces: ProjectTransform = (project) => {
  if (!project.exists('package.json')) return;
  const manifest = project.readJson<{ scripts?: Record<string, unknown> }>('package.json');
  const scripts = manifest.scripts ?? {};
  for (const [name, command] of Object.entries(scripts)) {
    if (typeof command === 'string') scripts[name] = command.replace(DEBUG, widen);
  }
  project.writeJson('package.json', manifest);
};

export default widenDebugNamespaces;
