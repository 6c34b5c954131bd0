// A false claim is often about state that the page takes for granted.
import { definedNames } from '../example/shape.js';
import type { Verdict } from '../result.js';
import type { Example } from './examples.js';

/** These make a variable that is not there, and so miss nothing. */
const growsVariable = /\b(?:incr|l?append|dict (?:set|incr|l?append))\s+(\w+)/g;
const changesVariable = /^\s*(?:%\s+)?(?:lset|incr|l?append|dict (?:set|unset|incr|l?append))\s+(\w+)/gm;

function namesAfter(pattern: RegExp, code: string): string[] {
  return Array.from(code.matchAll(pattern), ([, name]) => name);
}

export function stateHint(examples: Example[], index: number, { claims }: Verdict): string | undefined {
  if (claims.every(({ ok }) => ok)) return undefined;
  const { node, context } = examples[index];
  const own = definedNames(node.value);
  const above = definedNames(examples[index - 1]?.node.value ?? '');
  const grown = namesAfter(growsVariable, node.value).find((name) => above.includes(name) && !own.includes(name));
  if (grown && !context.directives.state) {
    return `if it goes on with the "${grown}" of the example above, add the directive "doctest: continue"`;
  }
  const changed = namesAfter(changesVariable, node.value);
  const repeated = changed.find((name, at) => changed.indexOf(name) < at && !own.includes(name));
  if (!repeated || !claims[0].ok || context.directives.isolate) return undefined;
  return `if each claim starts from the same "${repeated}", add the directive "doctest: isolate"`;
}
