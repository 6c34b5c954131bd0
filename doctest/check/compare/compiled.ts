// Which compiled commands may be asked what they take. Each is called only in a way that its page says is wrong.
import { arityOf } from '../../../interp/internal.js';
import { grammarOf } from '../../../roff/internal.js';
import { groupBy } from '../../groups.js';
import { standsForSubcommand } from '../../signatures/manual/calls.js';
import { type Implemented, memberNamed } from '../implementation/implemented.js';
import { choicesQuestion, NONSENSE, type Question, SURPLUS, usageQuestion } from '../implementation/refusals.js';
import { type Binding, type Match, showsSubcommands, subcommandIn } from './binding.js';

function needsArguments({ args = [] }: Match): boolean {
  const { readings } = grammarOf(args);
  return readings.length > 0 && readings.every((reading) => arityOf(reading).min > 0);
}

function takesWindowAndFew({ args = [] }: Match): boolean {
  return args[0]?.text === 'window' && grammarOf(args).readings.every((reading) => arityOf(reading).max < SURPLUS);
}

function needsSubcommand(calls: Match[]): boolean {
  const isGeneral = ({ args = [] }: Match): boolean => standsForSubcommand(args[0]?.text ?? '');
  // A first argument called `command` may be one to run.
  return showsSubcommands(calls) && calls.every((call) => isGeneral(call) || subcommandIn(call) !== undefined);
}

function questionOf(command: Implemented, words: string[], calls: Match[]): Question[] {
  if (needsSubcommand(calls)) {
    // Some count their arguments before they look at the first.
    const tries = [1, 2, 3].map((count) => [...words, ...Array<string>(count).fill(NONSENSE)]);
    const question = choicesQuestion(tries, false, ({ names, isWhole }) => {
      command.signature = { hasOtherSubcommands: !isWhole };
      command.members = names.map((name) => ({ ...memberNamed(command, name), invocation: [...words, name] }));
    });
    return [question];
  }
  const learn = (signature: Implemented['signature']): void => {
    command.signature = signature;
  };
  if (!calls.every(needsArguments)) return [];
  // `wm` shows only its general usage until it is given a window.
  const withWindow = calls.every(takesWindowAndFew)
    ? [usageQuestion(words, ['.', ...Array<string>(SURPLUS).fill(NONSENSE)], learn)]
    : [];
  return [...withWindow, usageQuestion(words, [], learn)];
}

/** No command is asked twice. */
export function questionsOf({ matches }: Binding, isIgnored: (label: string) => boolean): Question[] {
  const calls = matches.filter(({ command, args, label }) => command.invocation && args && !isIgnored(label));
  return [...groupBy(calls, ({ command }) => command)].flatMap(([command, all]) => {
    const { invocation = [] } = command;
    command.invocation = undefined;
    return questionOf(command, invocation, all);
  });
}
