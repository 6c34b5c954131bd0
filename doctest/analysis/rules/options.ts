// An option of a command whose options are not known, that is a slip away from one which the page has elsewhere.
import { isTkCommand } from '../../../interp/internal.js';
import { didYouMean } from '../../../roff/internal.js';
import { builtin } from '../../example/code.js';
import { isInProse } from '../page-code.js';
import type { AnalysisRule } from '../rule.js';
import { slipBetween } from '../spelling.js';

export const options: AnalysisRule = function* ({ outline, knowledge: { page, example } }) {
  for (const { name, words, match, body } of outline.calls) {
    if (match?.mismatch || (name !== undefined && (builtin(name) || isTkCommand(name)))) continue;
    for (const { text = '', quoting, start, end } of words.slice(1)) {
      if (quoting !== 'none' || !/^-[a-z]\w{2,}$/.test(text) || page.count(text) > 1) continue;
      // Most commands take an option's start for the whole of it.
      const isSlipFor = (other: string): boolean => !other.startsWith(text) && slipBetween(text, other) === 'sure';
      const isEstablished = (other: string): boolean => page.count(other) > 1 || isInProse(example.page, other);
      const meant = page.options.filter((other) => isSlipFor(other) && isEstablished(other));
      if (meant.length === 0 || isInProse(example.page, text)) continue;
      const message = `the page has the option "${text}" nowhere else`;
      yield { kind: 'call', isCertain: false, message, hint: didYouMean(meant), start, end, body };
    }
  }
};
