// Causes of a false claim that lie in how the example is written.
import { definedNames } from '../example/shape.js';
import type { Verdict } from '../result.js';
import type { Example } from './examples.js';

const changesVariable = /^\s*(?:%\s+)?(?:lset|incr|l?append|dict (?:set|unset|incr|l?append))\s+(\w+)/gm;
const bareComment = /^[^#;\n]*[^#;\s][ \t]+#[ \t]+(?:→|=>)/m;

export function claimHint({ node, context }: Example, { claims }: Verdict): string | undefined {
  if (claims.every(({ ok }) => ok)) return undefined;
  if (bareComment.test(node.value)) return 'after a command, a comment starts with ";#": a lone "#" is an argument';
  const own = definedNames(node.value);
  const changed = Array.from(node.value.matchAll(changesVariable), ([, name]) => name);
  const repeated = changed.find((name, at) => changed.indexOf(name) < at && !own.includes(name));
  if (!repeated || !claims[0].ok || context.directives.isolate) return undefined;
  return `if each claim starts from the same "${repeated}", add the directive "doctest: isolate"`;
}
