// The subcommands of a procedure that picks them itself.
import { type Choice, choiceOf, isAlwaysReached, isNamed, type Routine, usesOf } from './flow.js';
import type { Call, OutlineWord, Scope } from './outline.js';

function isFirstOfArgs(word: OutlineWord | undefined): boolean {
  const { call } = word ?? {};
  const isIndexed = call !== undefined && isNamed(call, 'lindex') && call.words.length === 3;
  return isIndexed && call.words[1].variable === 'args' && call.words[2].text === '0';
}

/** The first call that does more with `args` than count it. */
function firstUseOfArgs(scope: Scope): Call | undefined {
  return usesOf('args', scope).find(({ call }) => !call || !isNamed(call, 'llength'))?.call;
}

/** The call that first looks at the first word of `args`, and the variable that holds the word, if one does. */
function firstLookAtArgs(scope: Scope): { call: Call | undefined; variable?: string } | undefined {
  const use = firstUseOfArgs(scope);
  if (!use || !isAlwaysReached(use, scope)) return undefined;
  const outer = use.body.parent;
  const isTaken = outer?.words.some((word) => word.call === use && isFirstOfArgs(word));
  if (outer && isTaken && !isNamed(outer, 'set')) return { call: outer };
  const isAssigned = isNamed(use, 'lassign') && use.words[1]?.variable === 'args';
  const variable = isTaken ? outer?.words[1].text : isAssigned ? use.words[2]?.text : undefined;
  return variable === undefined ? undefined : { call: usesOf(variable, scope)[1]?.call, variable };
}

/** The choice that the body makes on its first argument, if it does nothing else with that argument before. */
export function subcommandChoice(parameter: string, isVariadic: boolean, routine: Routine): Choice | undefined {
  const { scope } = routine;
  const look = isVariadic ? firstLookAtArgs(scope) : { call: usesOf(parameter, scope)[0]?.call, variable: parameter };
  const choice = look?.call && isAlwaysReached(look.call, scope) ? choiceOf(look.call, routine) : undefined;
  const isOnArgument = look?.variable ? choice?.subject.variable === look.variable : isFirstOfArgs(choice?.subject);
  // A variable whose name is computed may be the one that holds the argument.
  const isHidden = scope.variables.some(({ name, start }) => name === undefined && start < (choice?.call.start ?? 0));
  return isOnArgument && !isHidden ? choice : undefined;
}
