import { defineBlueprint } from '@modlift/blueprints';
import { nameOption } from '../package-name.js';
import { modliftOption, vendorModlift } from '../vendor-modlift.js';

export default defineBlueprint({
  templates: 'files',
  options: { name: nameOption, modlift: modliftOption },
  // These are the new codemod's own templates.
  copy: ['blueprints/**'],
  executable: ['*.sh', 'bin/*'],
  prepare: vendorModlift,
  nextSteps: ['In the new folder, run `npm install` and `npm test`. Then read README.md.'],
});
