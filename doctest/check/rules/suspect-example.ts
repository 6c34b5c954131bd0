import { atSuspect } from './places.js';
import type { Rule } from './rule.js';

export const suspectExample: Rule = {
  name: 'suspect-example',
  level: 'warning',
  hint: 'if it is meant so, put "doctest: skip" above the example',
  check({ examples }, report) {
    for (const { example, analysis } of examples) {
      for (const suspect of analysis.suspects)
        if (!suspect.isCertain) report.fault(atSuspect(example, suspect), suspect.message, suspect.hint);
    }
  },
  good: ['.CS\nproc f {a} {\n  return [llength $a]\n}\n.CE'],
  bad: [{ sample: '.CS\nproc f {} {\n  sort {b a}\n}\n.CE', at: 'sort' }],
};
