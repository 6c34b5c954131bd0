// Links from the commands and functions in an example to their entries.
import type { Token } from '../../interp/index.js';
import { isDistinctive, isHere, isInReach, type Scope } from './literals.js';
import type { TextLink } from './prose.js';

/** What an example defines is its own, whatever page has the same name. */
function definedIn(code: string): Set<string> {
  const definitions = code.matchAll(/\b(?:proc|coroutine|create) +(?:::)?([\w:]+)/g);
  return new Set(Array.from(definitions, (match) => match[1]));
}

export function commandLinks(code: string, tokens: readonly Token[], scope: Scope): TextLink[] {
  const links: TextLink[] = [];
  const defined = definedIn(code);
  for (const { start, end, kind } of tokens) {
    if (kind !== 'command') continue;
    const name = code.slice(start, end);
    const subcommands = /^(?: [a-z][\w-]*){0,3}/.exec(code.slice(end, end + 80))?.[0] ?? '';
    const words = (name + subcommands).split(' ');
    const found = scope.catalogue.longestCall(words, scope.article);
    if (!found || defined.has(name) || isHere(found.target, scope) || isDeclaration(code, start, name)) continue;
    if (!isDistinctive(name) && !isInReach(found.target, name, scope)) continue;
    links.push({ start, end: start + words.slice(0, found.length).join(' ').length, to: found.target });
  }
  return links;
}

/** In a class, `variable` is a word of `oo::define`, not the command. */
function isDeclaration(code: string, start: number, name: string): boolean {
  return name === 'variable' && /oo::(?:class|define|objdefine)/.test(code.slice(0, start));
}

export function functionLinks(code: string, scope: Scope): TextLink[] {
  return [...code.matchAll(/\b[A-Za-z]+_\w+/g)].flatMap(({ 0: name, index: start }) => {
    const to = scope.catalogue.call(name, scope.article) ?? scope.catalogue.type(name, scope.article);
    return to && !isHere(to, scope) ? [{ start, end: start + name.length, to }] : [];
  });
}
