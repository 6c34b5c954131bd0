// What is sure to happen when the body of a procedure runs.
import { elementsOf } from './elements.js';
import { type Body, type Call, type OutlineWord, type Scope, type VariableUse, wordWithRole } from './outline.js';

/** The body of a procedure or a method, in the script that it stands in. */
export interface Routine {
  source: string;
  scope: Scope;
}

/** A word that a command holds against a list of names. */
export interface Choice {
  call: Call;
  subject: OutlineWord;
  names: string[];
  /** Any other word is an error. */
  isClosed: boolean;
  isExact: boolean;
}

export function isNamed({ name }: Call, ...names: string[]): boolean {
  return name !== undefined && names.includes(name.replace(/^::/, ''));
}

function raisesError(call: Call): boolean {
  const code = call.words.findIndex(({ text }) => text === '-code');
  return (
    isNamed(call, 'error', 'throw') || (isNamed(call, 'return') && code > 0 && call.words[code + 1]?.text === 'error')
  );
}

/** Whether a call skips the code after it, and is no error. */
export function jumps(call: Call): boolean {
  return isNamed(call, 'return', 'tailcall', 'break', 'continue', 'exit') && !raisesError(call);
}

/** The script that a call is a command of, or is in the brackets of a command of. */
export function scriptOf({ body }: Call): Body {
  return body.role === 'substitution' && body.parent ? scriptOf(body.parent) : body;
}

export function isAlwaysReached(call: Call, scope: Scope): boolean {
  const isOutermost = scriptOf(call).parent?.body.scope !== scope;
  return isOutermost && !scope.calls.some((other) => other.start < call.start && jumps(other));
}

/** Without the parameter itself. */
export function usesOf(name: string, { variables }: Scope): VariableUse[] {
  return variables.filter((use) => use.name === name && use.role !== 'parameters');
}

function endsInError(arm: OutlineWord, { calls }: Scope): boolean {
  const inside = calls.filter(({ start }) => start >= arm.start && start < arm.end);
  const last = inside.findLast(({ body }) => body === inside[0].body);
  return last !== undefined && raisesError(last) && !inside.some(jumps);
}

function switchChoice(call: Call, { source, scope }: Routine): Choice | undefined {
  const word = wordWithRole(call, 'arms');
  const arms = word?.text === undefined ? undefined : elementsOf(source, word);
  const flags = call.words.slice(1, -2).map(({ text }) => text);
  if (!Array.isArray(arms) || arms.length < 2 || arms.length % 2 === 1) return undefined;
  if (!flags.every((flag) => flag === '-exact' || flag === '-glob' || flag === '--')) return undefined;
  const patterns = arms.filter((_, index) => index % 2 === 0).map(({ text = '' }) => text);
  const isGlob = flags.includes('-glob');
  const hasFallback = patterns.at(-1) === 'default' || (isGlob && patterns.at(-1) === '*');
  const names = hasFallback ? patterns.slice(0, -1) : patterns;
  if (isGlob && names.some((name) => /[*?[\\]/.test(name))) return undefined;
  const isClosed = hasFallback && endsInError(arms[arms.length - 1], scope);
  return { call, subject: call.words[call.words.length - 2], names, isClosed, isExact: true };
}

/** The elements of a list that a word spells out, or that its variable is given once and for all. */
export function constantList(word: OutlineWord | undefined, { source, scope }: Routine): string[] | undefined {
  const changes = usesOf(word?.variable ?? '', scope).filter(({ role }) => role !== 'substitution');
  const isParameter = scope.variables.some(({ name, role }) => name === word?.variable && role === 'parameters');
  const setter = changes.length === 1 && !isParameter ? changes[0].call : undefined;
  const written = setter && isNamed(setter, 'set') ? setter.words[2] : word;
  const elements = written?.text === undefined ? undefined : elementsOf(source, written);
  return Array.isArray(elements) ? elements.map(({ text = '' }) => text) : undefined;
}

function prefixChoice(call: Call, routine: Routine): Choice | undefined {
  const names = call.words.length >= 4 ? constantList(call.words.at(-2), routine) : undefined;
  const flags = call.words.slice(2, -2).map(({ text }) => text);
  // With `-error` it may return an empty string instead.
  const isClosed = flags.every(
    (flag, index) => flag === '-exact' || flag === '-message' || flags[index - 1] === '-message',
  );
  const subject = call.words[call.words.length - 1];
  return names && { call, subject, names, isClosed, isExact: flags.includes('-exact') };
}

/** What a `switch` or a `tcl::prefix match` chooses among. */
export function choiceOf(call: Call, routine: Routine): Choice | undefined {
  if (isNamed(call, 'switch')) return switchChoice(call, routine);
  return isNamed(call, 'tcl::prefix') && call.words[1]?.text === 'match' ? prefixChoice(call, routine) : undefined;
}
