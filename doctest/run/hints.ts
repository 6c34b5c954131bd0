// Causes of a false claim that lie in how the example is written.
import { topCalls } from '../../interp/internal.js';
import { definedNames, readCode } from '../example/code.js';
import type { Verdict } from '../result.js';
import type { Example } from './examples.js';

/** The variable that a command changes in place. */
function changedBy(code: string): string[] {
  const { variables, top } = readCode(code);
  const isChange = ({ role, call }: (typeof variables)[number]): boolean =>
    role === 'updatedVariable' || (role === 'readVariable' && call?.name === 'lset');
  return variables.flatMap((use) => (use.body === top && isChange(use) ? (use.name ?? []) : []));
}

export function claimHint({ steps, context }: Example, { claims }: Verdict): string | undefined {
  if (claims.every(({ ok }) => ok)) return undefined;
  const hasBareComment = steps.some(({ code, claims: own }) => {
    const last = topCalls(readCode(code)).at(-1)?.words.at(-1);
    return own.length > 0 && last?.text === '#' && last.quoting === 'none';
  });
  if (hasBareComment) return 'after a command, a comment starts with ";#": a lone "#" is an argument';
  const own = steps.flatMap(({ code }) => definedNames(code));
  const changed = steps.flatMap(({ code }) => changedBy(code));
  const repeated = changed.find((name, at) => changed.indexOf(name) < at && !own.includes(name));
  if (!repeated || !claims[0].ok || context.directives.isolate) return undefined;
  return `if each claim starts from the same "${repeated}", add the directive "doctest: isolate"`;
}
