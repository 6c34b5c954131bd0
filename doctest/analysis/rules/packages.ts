// A `package require` that is a near miss of the page's own package.
import { wordWithRole } from '../../../interp/internal.js';
import { didYouMean } from '../../../roff/internal.js';
import { isPartOfTcl } from '../loaded.js';
import { isInProse } from '../page-code.js';
import type { AnalysisRule } from '../rule.js';
import { slipBetween } from '../spelling.js';

export const packages: AnalysisRule = function* ({ outline, knowledge: { example, library } }) {
  const own = example.context.requirements.map(({ name }) => name).filter((name) => !isPartOfTcl(name));
  for (const call of outline.calls) {
    const word = call.match?.path[0] === 'require' ? wordWithRole(call, 'packageName') : undefined;
    const name = word?.text;
    if (!word || name === undefined || own.includes(name) || library?.packages.has(name)) continue;
    const message = `there is no package "${name}"`;
    const isSlipFor = (one: string): boolean =>
      one.toLowerCase() === name.toLowerCase() || slipBetween(name, one) === 'sure';
    const meant =
      own.find(isSlipFor) ?? own.find((one) => one.endsWith(`::${name}`) || slipBetween(name, one) === 'possible');
    if (meant === undefined) {
      // Some packages go by two names that differ in case, so this is only likely.
      const twin = library?.packages.names().find((one) => one.toLowerCase() === name.toLowerCase());
      const { start, end } = word;
      if (twin && !isPartOfTcl(name))
        yield { kind: 'name', isCertain: false, message, hint: didYouMean([twin]), start, end, body: call.body };
      continue;
    }
    // Where the page's own package cannot be found either, the other may be one more that is not installed.
    const isOwnFound = library?.packages.has(meant) === true;
    if (!isOwnFound && isInProse(example.page, `require ${name}`)) continue;
    const isCertain = isSlipFor(meant) || (isOwnFound && meant.endsWith(`::${name}`));
    yield {
      kind: 'name',
      isCertain,
      message,
      hint: didYouMean([meant]),
      start: word.start,
      end: word.end,
      body: call.body,
    };
  }
};
