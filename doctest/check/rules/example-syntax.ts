// A certain fault in an example fails `tclman test`. Only one of syntax is reported by `check` as well.
import { atSuspect } from './places.js';
import type { Rule } from './rule.js';

export const exampleSyntax: Rule = {
  name: 'example-syntax',
  level: 'error',
  hint: 'if it is not meant to be whole Tcl, put the directive "doctest: skip" above it',
  check({ examples }, report) {
    for (const { example, analysis } of examples) {
      const fault = analysis.suspects.find(({ kind, isCertain }) => isCertain && kind === 'syntax');
      if (fault) report.fault(atSuspect(example, fault), `Tcl cannot parse this example: ${fault.message}`, fault.hint);
    }
  },
  good: ['.CS\nputs [list a]\n.CE', '.\\" doctest: skip\n.CS\nputs [list\n.CE'],
  bad: [{ sample: '.CS\nset a 1\nputs [list $a\n.CE', at: 'puts' }],
};
