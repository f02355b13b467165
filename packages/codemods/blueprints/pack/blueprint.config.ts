import { defineBlueprint } from '@modlift/blueprints';
import { nameOption, validatePackageName } from '../package-name.js';
import { modliftOption, vendorModlift } from '../vendor-modlift.js';

export default defineBlueprint({
  templates: 'files',
  options: {
    name: nameOption,
    library: {
      prompt: 'Which library does it upgrade?',
      default: 'my-library',
      validate: validatePackageName,
    },
    version: {
      prompt: 'To which version?',
      default: '2.0.0',
      validate: (value) =>
        /^(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}$/.test(String(value)) || 'Use a version such as 2.0.0.',
    },
    modlift: modliftOption,
  },
  executable: ['*.sh'],
  prepare: vendorModlift,
  nextSteps: ['In the new folder, run `npm install` and `npm test`. Then read README.md.'],
});
