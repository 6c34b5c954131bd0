import type { Rule } from './rule.js';
import { doctoolsProject } from './samples.js';
import { fromParser } from './sources.js';

export const unknownMacro: Rule = {
  name: 'unknown-macro',
  level: 'error',
  hint: 'man drops the whole line: define the macro, or mend the line',
  check: fromParser('unknown-macro', 'it is shown as it is written, since tclman runs no Tcl in a page'),
  good: ['\\&.XY text', '.de XY\n..\n.XY text'],
  bad: [
    { sample: '.XY text', at: '.XY' },
    { sample: doctoolsProject('It gives [llength $a].'), at: 'llength' },
  ],
};
