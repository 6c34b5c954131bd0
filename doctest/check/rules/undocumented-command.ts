import type { Rule } from './rule.js';
import { demoPackage } from './samples.js';
import { fromComparison } from './sources.js';

const code = 'namespace eval demo {proc hello {} {}; proc bye {} {}}';

export const undocumentedCommand: Rule = {
  name: 'undocumented-command',
  level: 'error',
  hint: 'document it, or list it under "ignoreCommands" in the config',
  isAboutPage: true,
  check: fromComparison('undocumented-command'),
  good: [demoPackage(`${code}; namespace eval demo {namespace export hello}`, '*demo::hello*')],
  bad: [
    {
      sample: demoPackage(`${code}; namespace eval demo {namespace export hello bye}`, '*demo::hello*'),
      at: 'package require',
    },
  ],
};
