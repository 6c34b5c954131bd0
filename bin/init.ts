import { Command } from 'commander';
import { runInit } from '../doctest/index.js';

export const command = new Command('init')
  .summary('write a config and a baseline for this project')
  .description(
    "Find the pages and the package in this folder, write a config for them, and record their examples' results " +
      'in a baseline. No file is overwritten.',
  )
  .action(runInit);
