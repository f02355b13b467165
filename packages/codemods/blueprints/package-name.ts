import type { OptionConfig } from '@modlift/blueprints';

const PACKAGE_NAME = /^(@[a-z\d][a-z\d._-]*\/)?[a-z\d][a-z\d._-]*$/;

/** Accepts npm's names only, which templates can put between quotes as they are. */
export function validatePackageName(value: unknown): string | true {
  return PACKAGE_NAME.test(String(value)) || 'Use an npm name, such as acme or @acme/core.';
}

/** The new package's name, which its folder suggests. */
export const nameOption: OptionConfig = {
  prompt: 'What is the new package called?',
  default: ({ folderName }) =>
    folderName
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join('-') ?? 'codemods',
  validate: validatePackageName,
};
