// A missing command that no reader could be meant to supply.
import { didYouMean, suggestions } from '../../../roff/index.js';
import { tclWord } from '../../engine/engine.js';
import { definedNames } from '../../example/shape.js';
import { tclCommands } from '../../example/vocabulary.js';
import type { Rule } from '../explanation.js';
import { calledNames, passesTo } from '../names.js';

/** Among shorter names, too many are one letter apart. */
const SHORTEST_TYPO = 5;

/** Gives the commands of a package's namespace, if the package is loaded. */
const COMMANDS = '{space {if {[package provide $space] ne ""} {join [info commands ::[set space]::*] \\n}}}';

/** It is in the namespace of a package that the page requires, and that loaded. */
export const notInPackage: Rule = async ({ trial, step, command }) => {
  const space = command.slice(0, Math.max(command.lastIndexOf('::'), 0));
  const isRequired =
    trial.context.requirements.some(({ name }) => name === space) || passesTo(trial.code, 'require', space);
  const isDefinedHere = definedNames(trial.block).includes(command) || passesTo(trial.code, 'rename|eval', space);
  if (!space || !isRequired || isDefinedHere || !calledNames(step.code).includes(command)) return undefined;
  const listed = await trial.ask(step, `apply ${COMMANDS} ${tclWord(space)}`);
  if (listed === '') return undefined;
  const near = suggestions(
    command,
    listed.split('\n').map((name) => name.slice('::'.length)),
  );
  const hint = near.length > 0 ? didYouMean(near) : 'if it was renamed or removed, the page must follow';
  return { message: `package ${space} has no command "${command}"`, hint, isDrift: true };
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
