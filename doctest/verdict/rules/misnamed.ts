// A missing command that no reader could be meant to supply.
import { didYouMean, suggestions } from '../../../roff/index.js';
import { tclWord } from '../../engine/engine.js';
import { definedNames } from '../../example/shape.js';
import { namespaceOf, tclCommands, withoutRoot } from '../../example/vocabulary.js';
import { FOLLOW_THE_CODE, type Rule } from '../explanation.js';
import { calledNames, passesTo } from '../names.js';
import type { Trial } from '../trial.js';

/** Among shorter names, too many are one letter apart. */
const SHORTEST_TYPO = 5;

/** Whether the namespace is that of code which the page loads, and not of Tcl or of the example itself. */
function belongsToLibrary({ code, context }: Trial, space: string): boolean {
  if (/^(tcl|oo)?(::|$)/.test(space) || passesTo(code, 'rename|eval|proc', space)) return false;
  const isRequired = context.requirements.some(({ name }) => name === space) || passesTo(code, 'require', space);
  return isRequired || context.setup !== undefined;
}

/** The library has other commands in that namespace. */
export const notInLibrary: Rule = async ({ trial, step, command }) => {
  const space = namespaceOf(command);
  const isCalled = calledNames(step.code).includes(command) && !definedNames(trial.block).includes(command);
  if (!isCalled || !belongsToLibrary(trial, space)) return undefined;
  const listed = await trial.ask(step, `join [info commands ${tclWord(`::${space}::*`)}] \\n`);
  if (listed === '') return undefined;
  const near = suggestions(command, listed.split('\n').map(withoutRoot));
  const hint = near.length > 0 ? didYouMean(near) : FOLLOW_THE_CODE;
  return { message: `the library has no command "${command}"`, hint, isDrift: true };
};

/** Letters are swapped or one is dropped. Other near names are as often the reader's own. */
function isTypoOf(typed: string, name: string): boolean {
  const stem = (word: string): string => word.replace(/(\d+|s)$/, '');
  const sorted = (word: string): string => [...word].sort().join('');
  const isSlip = sorted(typed) === sorted(name) || typed.length === name.length - 1;
  return isSlip && stem(typed) !== stem(name);
}

/** A claim shows that the command was meant to run, and one of nearly that name would. */
export const misspelt: Rule = ({ trial, step, command }) => {
  if (step.claims.length === 0 || command.length < SHORTEST_TYPO) return undefined;
  const procedures = Array.from(trial.code.matchAll(/\bproc\s+(?:::)?([\w:]+)/g), ([, name]) => name);
  const documented = trial.context.documented.map(({ name }) => name);
  const known = [...procedures, ...documented, ...tclCommands];
  const near = suggestions(command, known).filter((name) => isTypoOf(command, name));
  return near.length > 0 ? { message: `there is no command "${command}"`, hint: didYouMean(near) } : undefined;
};
