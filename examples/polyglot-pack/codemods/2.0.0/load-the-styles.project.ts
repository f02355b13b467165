import type { ProjectTransform } from 'modlift/engine';

// Version 2 no longer loads its own styles, and reads its settings from the project's root.
const transform: ProjectTransform = (project) => {
  for (const path of project.list('**/main.ts')) {
    project.edit(path, [{ type: 'add-import', from: '@acme/toast/styles.css' }]);
  }
  if (project.exists('web/toast.config.json')) {
    project.move('web/toast.config.json', 'toast.config.json');
  }
};

export default transform;
