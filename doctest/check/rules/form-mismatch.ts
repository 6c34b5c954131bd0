// A call that SYNOPSIS shows in one way and its entry in another. This needs no code, so it holds for any package.
import { type Arity, arityOf, spanOf } from '../../../interp/internal.js';
import { grammarOf, textOf } from '../../../roff/internal.js';
import { groupBy } from '../../groups.js';
import { type Call, callsOf } from '../../signatures/manual/calls.js';
import type { Rule } from './rule.js';
import { roffPage } from './samples.js';

function readingsOf({ args }: Call): Arity[] {
  // A keyword there picks one case of the call.
  if (args?.[0]?.font === 'bold' && /^\w/.test(args[0].text)) return [];
  return args ? grammarOf(args).readings.map(arityOf) : [];
}

/** One of the two often sums up the other with `?options?` or dots, and then only what it needs can be compared. */
function agree(a: Arity, b: Arity): boolean {
  if (a.max === Infinity || b.max === Infinity) return a.min <= b.max && b.min <= a.max;
  return a.min === b.min && a.max === b.max;
}

function spansOf(calls: Call[]): Arity[] {
  const readings = calls.map(readingsOf);
  if (readings.length === 0 || readings.some(({ length }) => length === 0)) return [];
  return calls.length === 1 ? readings[0] : [spanOf(readings.map(([first]) => first)), spanOf(readings.flat())];
}

const page = (synopsis: string, tag: string) => ({
  files: { 'demo.n': roffPage(synopsis, `.SH COMMANDS\n.TP\n${tag}\nFills it.`) },
});

export const formMismatch: Rule = {
  name: 'form-mismatch',
  level: 'warning',
  hint: 'show the same arguments in both places',
  check({ pages, comparison: { findings } }, report) {
    // Where the code is at hand, it has told which of the two is wrong.
    const settled = new Set(
      findings.flatMap(({ rule, file, line }) => (rule === 'signature-mismatch' ? `${line} ${file}` : [])),
    );
    for (const page of pages) {
      const byName = groupBy(callsOf(page), ({ head, path }) => [head, ...path].join(' '));
      for (const [name, calls] of byName) {
        if (calls.some(({ form: { words } }) => settled.has(`${words[0].line} ${words[0].file}`))) continue;
        const synopsis = calls.filter(({ form }) => form.kind === 'synopsis');
        const entries = calls.filter(({ form }) => form.kind === 'entry');
        // An entry within another may show one use of the call.
        if (entries.some(({ form }) => form.parent)) continue;
        const [ours, theirs] = [spansOf(entries), spansOf(synopsis)];
        if (ours.length === 0 || theirs.length === 0 || ours.some((a) => theirs.some((b) => agree(a, b)))) continue;
        const [{ words }] = synopsis.map(({ form }) => form);
        report.fault(
          entries[0].form.words[0],
          `"${name}" has other arguments in SYNOPSIS`,
          `line ${words[0].line} has: ${textOf(words)}`,
        );
      }
    }
  },
  good: [
    page('*demo fill* _pot_ ?_options_?', '*demo fill* _pot_ ?*-to* _level_?'),
    page('*demo fill* _pot_', '*demo fill* _bowl_'),
  ],
  bad: [
    { sample: page('*demo fill* _pot level_', '*demo fill* _bowl_'), at: 'bowl' },
    { sample: page('*demo fill* _pot_ ?_level_?', '*demo fill* _bowl level_'), at: 'bowl' },
  ],
};
