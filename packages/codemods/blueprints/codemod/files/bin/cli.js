#!/usr/bin/env node
import { resolve } from 'node:path';
import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';
import { runCodemod } from '../src/index.js';

const flags = yargs(hideBin(process.argv))
  .scriptName('<%= options.name %>')
  .option('root', { type: 'string', default: '.', describe: 'The project to change' })
  .option('single-quote', { type: 'boolean', default: false, describe: 'Prefer single quotes' })
  .strict()
  .parseSync();

try {
  runCodemod({ projectRoot: resolve(flags.root), singleQuote: flags.singleQuote });
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
