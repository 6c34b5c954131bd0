// What a compiled command says of itself when it refuses a call.
import { type Signature, tailOf } from '../../../interp/internal.js';
import { grammarOf, type Syntax } from '../../../roff/internal.js';
import { probeCall } from '../../signatures/probe/probe.js';
import type { Inquiry, Survey } from './survey.js';

/** No subcommand, option, file, channel or host has this name. */
export const NONSENSE = 'tclman_no_such_word';

/** More arguments than any command with a fixed number takes. */
export const SURPLUS = 21;

interface Refusal {
  message: string;
  code: string[];
}

/** Calls to try, and what to do with the complaint. */
export interface Question {
  code: string;
  learn(refusal: Refusal): void;
}

export interface Choices {
  names: string[];
  /** Tcl made the list from the command's own table. One that is written by hand may be out of date. */
  isWhole: boolean;
}

/** What a message says that a word must be. An item with a space in it is a description, such as "an integer". */
export function listedIn(message: string): string[] {
  const list = /(?:must|should) be (?:one of:? )?(.*)/.exec(message)?.[1];
  return list === undefined
    ? []
    : list
        .trim()
        .replace(/\.$/, '')
        .split(/,? or |, */);
}

/** The calls that the words of a usage message allow. */
export function readingsOfUsage(words: string[]): Syntax[][] {
  return grammarOf(words.map((text) => ({ text, font: 'italic' }))).readings;
}

/** `words` name the command. A message that is about another command says nothing of it. */
function usageIn(message: string, words: string[]): Pick<Signature, 'forms' | 'usage'> | undefined {
  const calls = /should be "(.*)"$/.exec(message)?.[1].split('" or "') ?? [];
  const usages = calls.map((call) => {
    const shown = call.trim().split(/\s+/);
    if (words.every((word, index) => tailOf(word) === tailOf(shown[index] ?? ''))) return shown.slice(words.length);
    // A subcommand may go by the name of the command that implements it.
    return shown[0].endsWith(words.map(tailOf).join('::')) ? shown.slice(1) : undefined;
  });
  const readings = usages.map((shown) => (shown ? readingsOfUsage(shown) : []));
  if (usages.length === 0 || usages.includes(undefined)) return undefined;
  const usage = usages.map((shown) => shown?.join(' ')).join(` or ${words.join(' ')} `);
  return { usage, forms: readings.every(({ length }) => length > 0) ? readings.flat() : undefined };
}

/** `args` must be too few or too many. */
export function usageQuestion(
  words: string[],
  args: string[],
  learn: (signature: Pick<Signature, 'forms' | 'usage'>) => void,
): Question {
  return {
    code: probeCall('refusal', '^wrong # args', '1', [...words, ...args]),
    learn({ message }) {
      const signature = usageIn(message, words);
      if (signature) learn(signature);
    },
  };
}

/** Each of `calls` has `NONSENSE` where a subcommand or an option may go. */
export function choicesQuestion(
  calls: string[][],
  mayBeAccepted: boolean,
  learn: (choices: Choices) => void,
): Question {
  return {
    code: probeCall('refusal', `${NONSENSE}.*(must|should) be [^"]`, mayBeAccepted ? '0' : '1', ...calls),
    learn({ message, code }) {
      const items = listedIn(message);
      const names = items.filter((word) => /^\S+$/.test(word));
      if (names.length > 0)
        learn({ names, isWhole: code[0] === 'TCL' && code[1] === 'LOOKUP' && names.length === items.length });
    },
  };
}

/** In a process of their own. If one call ends it, the questions after that go unanswered. */
export async function ask(questions: Question[], { setup }: Survey, { engine, seconds }: Inquiry): Promise<void> {
  if (questions.length === 0) return;
  const outcomes = await engine.run({
    setup,
    scripts: questions.map(({ code }) => ({ code, mayFail: true })),
    seconds,
  });
  for (const [index, { result, trouble }] of outcomes.slice(setup.length).entries()) {
    if (result && !trouble) questions[index].learn(JSON.parse(result));
  }
}
