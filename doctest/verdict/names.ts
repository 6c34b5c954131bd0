// Which names a piece of code has to do with, judged by its words alone.
import type { Step } from '../example/steps.js';
import { escapeRegExp } from '../example/text.js';
import { pureCommands, tailOf, withoutRoot } from '../example/vocabulary.js';

/** A qualified name counts as each of its parts. */
export function wordsOf(code: string): string[] {
  return code.match(/[A-Za-z_]\w*/g) ?? [];
}

/** It makes no regular expression: one for each name takes longer to compile than to run. */
export function mentions(code: string, name: string): boolean {
  const tail = tailOf(name) || name;
  for (let at = code.indexOf(tail); at >= 0 && at < code.length; at = code.indexOf(tail, at + 1)) {
    if (!/\w/.test(code.charAt(at - 1) + code.charAt(at + tail.length))) return true;
  }
  return false;
}

/** Whether `code` has one of `commands` (a pattern) with `name` among its arguments. */
export function passesTo(code: string, commands: string, name: string): boolean {
  return new RegExp(`\\b(${commands})\\b[^\\n;]*(?<![\\w$])${escapeRegExp(tailOf(name))}(?!\\w)`).test(code);
}

/** The names that start a line, a body or a substitution, outside comments. */
export function calledNames(code: string): string[] {
  const names = code
    .replace(/\\\n/g, ' ')
    .replace(/(^|;)[ \t]*#.*/gm, '')
    .match(/(?<=(^|(?<![\\$])[[{;])[ \t]*)[\w.:-]+(?=[\s\]};]|$)/gm);
  return [...new Set(names?.map(withoutRoot))];
}

const usesTheWorld = /(^|[[;{\n])\s*(file|glob|pwd|open|source|info|namespace|package|interp|chan|vwait|update)\s/;

const takesValues =
  /^(concat|expr|format|join|l(index|insert|ist|length|range|repeat|replace|reverse|search)|split|string|dict (create|exists|get|keys|merge|size|values)|file (dirname|extension|join|rootname|split|tail)|namespace (qualifiers|tail))\b/;

/** It only computes with the values that it spells out, whatever words it shares with other steps. */
function isSelfContained(code: string): boolean {
  return (
    !/[$;]|\brand\(/.test(code) &&
    code.split('[').every((command) => takesValues.test(command) || /^puts $/.test(command))
  );
}

/** The `causes`, and the steps that might have gone otherwise had they run. It errs towards more. */
export function dependents(steps: Step[], causes: Step[]): Set<Step> {
  const found = new Set(causes);
  const touched = new Set<string>();
  let isAfterCause = false;
  for (const step of causes.length > 0 ? steps : []) {
    const names = wordsOf(step.code).filter((word) => !pureCommands.has(word) && !/^else(if)?$/.test(word));
    const isAffected =
      isAfterCause &&
      !isSelfContained(step.code) &&
      (names.some((name) => touched.has(name)) || usesTheWorld.test(step.code));
    if (!isAffected && !found.has(step)) continue;
    isAfterCause = true;
    found.add(step);
    for (const name of names) touched.add(name);
  }
  return found;
}
