// What the analysis of the examples found. A certain fault fails `tclman test`, so only one of syntax is repeated here.
import { codePoint } from '../../../roff/internal.js';
import type { Analysis } from '../../analysis/analyse.js';
import type { Example } from '../../run/examples.js';
import { type Finding, finding } from '../rules.js';

export function exampleFindings({ page, node }: Example, { suspects }: Analysis): Finding[] {
  const unparsed = suspects.find(({ kind, isCertain }) => isCertain && kind === 'syntax');
  return suspects.flatMap((suspect) => {
    const { step, start, message, hint } = suspect;
    if (suspect.isCertain && suspect !== unparsed) return [];
    const { line, column } = codePoint(node, Math.min(step.start + start, step.end), page.source);
    const place = { file: page.path, line, column };
    if (suspect !== unparsed) {
      return finding(
        'suspect-example',
        place,
        message,
        hint ?? 'if it is meant so, put "doctest: skip" above the example',
      );
    }
    const advice = hint ?? 'if it is not meant to be whole Tcl, put the directive "doctest: skip" above it';
    return finding('example-syntax', place, `Tcl cannot parse this example: ${message}`, advice);
  });
}
