// Links from the commands and functions in an example to their entries.
import { type ScriptOutline, type Token, tailOf } from '../../interp/internal.js';
import { isDistinctive, isHere, isInReach, type Scope } from './literals.js';
import type { TextLink } from './prose.js';

export function commandLinks(
  { source: code, calls, definitions }: ScriptOutline,
  tokens: readonly Token[],
  scope: Scope,
): TextLink[] {
  const links: TextLink[] = [];
  const callAt = new Map(calls.map((call) => [call.start, call]));
  // What an example defines is its own, whatever page has the same name.
  const defined = new Set(
    definitions.flatMap(({ kind, name }) =>
      name && kind !== 'method' && kind !== 'namespace' ? [name, tailOf(name)] : [],
    ),
  );
  for (const { start, end, kind } of tokens) {
    if (kind !== 'command') continue;
    const name = code.slice(start, end);
    const call = callAt.get(start);
    const next = call?.words.slice(1, 4).map((word) => (word.quoting === 'none' && word.text) || '') ?? [];
    const words = [name, ...next.slice(0, next.includes('') ? next.indexOf('') : undefined)];
    // In a class, `variable` is a word of `oo::define`, not the command.
    const isDeclaration = name === 'variable' && call?.body.scope.kind === 'class';
    const found = scope.catalogue.longestCall(words, scope.article);
    if (!found || defined.has(name) || isHere(found.target, scope) || isDeclaration) continue;
    if (!isDistinctive(name) && !isInReach(found.target, name, scope)) continue;
    links.push({ start, end: call?.words[found.length - 1].end ?? end, to: found.target });
  }
  return links;
}

export function functionLinks(code: string, scope: Scope): TextLink[] {
  return [...code.matchAll(/\b[A-Za-z]+_\w+/g)].flatMap(({ 0: name, index: start }) => {
    const to = scope.catalogue.call(name, scope.article) ?? scope.catalogue.type(name, scope.article);
    return to && !isHere(to, scope) ? [{ start, end: start + name.length, to }] : [];
  });
}
