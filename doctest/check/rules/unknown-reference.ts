import { didYouMean } from '../../../roff/internal.js';
import { deadReferences } from '../references/see-also.js';
import type { Rule } from './rule.js';
import { describedPage } from './samples.js';

const seeAlso = (names: string) => ({
  files: {
    'oven.n': describedPage(`.SH "SEE ALSO"\n${names}`, 'oven'),
    'demo_grill.n': describedPage('Grills.', 'demo::grill'),
    'Open.3': describedPage('Opens.', 'Demo_Open').replace(' n\n', ' 3\n'),
  },
});

export const unknownReference: Rule = {
  name: 'unknown-reference',
  level: 'warning',
  hint: "it is not among these pages, nor among Tcl's or Tk's",
  check({ manual, comparison }, report) {
    for (const { name, place, cause, meant } of deadReferences(manual, comparison.surveys)) {
      if (cause === 'unqualified') report.fault(place, `"${name}" lacks its namespace`, didYouMean(meant));
      else if (cause === 'absent') report.fault(place, `there is no page "${name}"`);
    }
  },
  good: [
    seeAlso('demo::grill(n), demo_grill(n), lsort(n), ttk::style(n), Demo_Open(3), Tcl_Eval(3), printf(3), sh(1)'),
  ],
  bad: ['grill(n)', 'rotisserie(n)', 'demo_toaster(n)', 'Demo_Preheat(3)'].map((name) => ({
    sample: seeAlso(`demo::grill(n), ${name}`),
    at: name,
  })),
};
