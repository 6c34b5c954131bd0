// Which steps might have gone otherwise if one that had to be left out had run.
import { type Call, enclosingCalls, wordWithRole } from '../../interp/internal.js';
import { builtin, readCode } from '../example/code.js';
import type { Step } from '../example/steps.js';
import { wordsOf } from '../example/text.js';

function isPure({ match }: Call): boolean {
  return match?.signature.effect === 'pure';
}

/** It only computes with the values that it spells out, whatever words it shares with other steps. */
export function isSelfContained({ code }: Step): boolean {
  const { calls, variables, definitions, expressions, problems } = readCode(code);
  const isRandom = expressions.some(({ functions }) => functions.some(({ name }) => name === 'rand'));
  const hasChannel = calls.some(({ name, words }) => name === 'puts' && words.length > 2);
  return (
    calls.every(isPure) && variables.length + definitions.length + problems.length === 0 && !isRandom && !hasChannel
  );
}

/** It looks at files, channels, packages or the like, which any command may have changed. */
function usesTheWorld({ code }: Step): boolean {
  const defines = (call: Call): boolean => !!(wordWithRole(call, 'newCommand') ?? wordWithRole(call, 'changedCommand'));
  return readCode(code).calls.some((call) => {
    const isContained = call.match?.signature.effect === 'contained' || ['source', 'package'].includes(call.name ?? '');
    return isContained && ![call, ...enclosingCalls(call.body)].some(defines);
  });
}

/** Any word may name a variable or an object, but for the names of Tcl's pure commands and their keywords. */
function namesIn({ code }: Step): string[] {
  return wordsOf(code).filter((word) => builtin(word)?.effect !== 'pure' && word !== 'else' && word !== 'elseif');
}

/** The `causes`, and the steps that might have gone otherwise had they run. It errs towards more. */
export function dependents(steps: Step[], causes: Step[]): Set<Step> {
  const found = new Set(causes);
  const touched = new Set<string>();
  let isAfterCause = false;
  for (const step of causes.length > 0 ? steps : []) {
    const names = namesIn(step);
    const isAffected =
      isAfterCause && !isSelfContained(step) && (names.some((name) => touched.has(name)) || usesTheWorld(step));
    if (!isAffected && !found.has(step)) continue;
    isAfterCause = true;
    found.add(step);
    for (const name of names) touched.add(name);
  }
  return found;
}
