import type { Rule } from './rule.js';
import { demoPackage } from './samples.js';
import { fromComparison } from './sources.js';

const besideIndex = (name: string) => ({
  files: {
    'pkgIndex.tcl': 'package ifneeded pot 1.0 {package provide pot 1.0}',
    'pot_wire.n': `.TH pot_wire n\n.SH NAME\npot_wire \\- its protocol\n.SH SYNOPSIS\npackage require ${name}\n`,
  },
});

export const brokenPackage: Rule = {
  name: 'broken-package',
  level: 'error',
  hint: 'its commands cannot be compared with the page until it loads',
  check: fromComparison('broken-package'),
  good: [
    demoPackage('namespace eval demo {proc hello {} {}}', '*demo::hello*'),
    besideIndex('pot'),
    besideIndex('pot_extras'),
  ],
  bad: [
    { sample: demoPackage('error oops', '*demo::hello*'), at: 'package require' },
    { sample: besideIndex('pot_wire'), at: 'package require' },
  ],
};
