// Puts questions to a live widget, in a new wish each time.
import { type Engine, tclWord } from '../../engine/engine.js';
import json from '../../signatures/probe/json.tcl';
import { NONSENSE } from '../implementation/refusals.js';
import { choicesIn } from './messages.js';
import probe from './probe.tcl';

export interface LiveOption {
  databaseName: string;
  databaseClass: string;
  defaultValue: string;
  /** In the new widget. A megawidget's constructor may set what its page calls the default. */
  value: string;
}

export interface LiveOptions {
  options: Map<string, LiveOption>;
  /** From `-bg` to `-background`. */
  synonyms: Map<string, string>;
}

/** The words of a call of the widget's command. A single `-option` stands for making a widget with that option. */
export type Trial = string[];

/** How to make a widget. */
export interface Recipe {
  /** The words before its path. */
  creator: string[];
  required: string[];
  /** Packages to try if the command is not there. */
  guesses: string[];
}

export interface Answers {
  /** Undefined if `configure` does not list them. */
  options: LiveOptions | undefined;
  /** The error of a call: null if it has none, and undefined if it was not made or did not end. */
  errorOf(words: string[]): string | null | undefined;
}

export type Failure = { cause: 'absent' } | { cause: 'uncreated'; message: string };

export interface Wish {
  engine: Engine;
  seconds: number;
}

const NAMESPACE = '::tcl::tclman::widget';

function call(name: string, ...words: (string | string[])[]): string {
  const quoted = words.map((word) => (Array.isArray(word) ? `[list ${word.map(tclWord).join(' ')}]` : tclWord(word)));
  return [`${NAMESPACE}::${name}`, ...quoted].join(' ');
}

function liveOptions(rows: string[][]): LiveOptions {
  const options = new Map<string, LiveOption>();
  for (const [name, databaseName, databaseClass, defaultValue, value] of rows) {
    if (value !== undefined) options.set(name, { databaseName, databaseClass, defaultValue, value });
  }
  // Older widgets give a synonym's target by its database name.
  const switchOf = (target: string): string => (target.startsWith('-') ? target : `-${target.toLowerCase()}`);
  const synonyms = new Map(rows.filter((row) => row.length === 2).map(([name, target]) => [name, switchOf(target)]));
  return { options, synonyms };
}

/** A wish that finds no display goes on as a tclsh. */
export async function hasTk({ engine, seconds }: Wish): Promise<boolean> {
  const [outcome] = await engine.run({ setup: [], scripts: [{ code: 'package require Tk; winfo exists .' }], seconds });
  return outcome?.result === '1';
}

function trialCode(creator: string[], words: Trial): string {
  const isOption = words.length === 1 && words[0].startsWith('-');
  return isOption ? call('tryOption', creator, words[0], '0') : call('reply', creator, words);
}

function setupOf({ setupPath }: Engine): string[] {
  return [
    `package require Tk\nnamespace eval ${NAMESPACE} {${json}\n${probe}}`,
    ...(setupPath === undefined ? [] : [`source -encoding utf-8 ${tclWord(setupPath)}`]),
  ];
}

function setupFor({ creator, required, guesses }: Recipe, engine: Engine): string[] {
  return [...setupOf(engine), call('find', creator[0], required, guesses)];
}

/** The options of a new item of each type, or undefined where none can be made. */
export async function askItems(
  recipe: Recipe,
  types: string[],
  { engine, seconds }: Wish,
): Promise<(LiveOptions | undefined)[]> {
  const setup = [...setupFor(recipe, engine), call('confine')];
  const outcomes = await engine.run({
    setup: setup.map((code) => ({ code })),
    scripts: types.map((type) => ({ code: call('itemOptions', recipe.creator, type), mayFail: true })),
    seconds,
  });
  return types.map((_, index) => {
    const outcome = outcomes[setup.length + index];
    const rows: string[][] | null = outcome && !outcome.trouble ? JSON.parse(outcome.result) : null;
    return rows?.length ? liveOptions(rows) : undefined;
  });
}

export async function ask(recipe: Recipe, trials: Trial[], { engine, seconds }: Wish): Promise<Answers | Failure> {
  const { creator } = recipe;
  const distinct = [...new Map(trials.map((words) => [words.join(' '), words]))];
  const setup = setupFor(recipe, engine);
  const outcomes = await engine.run({
    setup: setup.map((code) => ({ code })),
    scripts: [
      { code: `${call('confine')}\n${call('options', creator)}` },
      ...distinct.map(([, words]) => ({ code: trialCode(creator, words), mayFail: true })),
    ],
    seconds,
  });
  if (outcomes[setup.length - 1]?.result === '0') return { cause: 'absent' };
  const [listed, ...replies] = outcomes.slice(setup.length);
  if (!listed || listed.trouble) {
    const trouble = (listed ?? outcomes.at(-1))?.trouble;
    return { cause: 'uncreated', message: trouble && 'message' in trouble ? trouble.message : 'it does not return' };
  }
  const rows: string[][] | null = JSON.parse(listed.result);
  const errors = new Map<string, string | null>(
    replies.flatMap(({ result, trouble }, index) => (trouble ? [] : [[distinct[index][0], JSON.parse(result)]])),
  );
  return { options: rows?.length ? liveOptions(rows) : undefined, errorOf: (words) => errors.get(words.join(' ')) };
}

const wrapped = [
  ...'button canvas entry frame label labelframe listbox menu scale spinbox text toplevel'.split(' '),
  ...'button combobox entry frame label labelframe notebook treeview'.split(' ').map((name) => `ttk::${name}`),
];

/** The options and commands of Tk's own widgets, which a megawidget may pass on without a word. */
export async function tkVocabulary({ engine, seconds }: Wish): Promise<Set<string>> {
  const setup = setupOf(engine).slice(0, 1);
  const codes = wrapped.flatMap((name) => [call('options', [name]), call('reply', [name], [NONSENSE])]);
  const outcomes = await engine.run({
    setup: setup.map((code) => ({ code })),
    scripts: codes.map((code) => ({ code, mayFail: true })),
    seconds,
  });
  const answers: (string[][] | string | null)[] = outcomes
    .slice(setup.length)
    .map(({ result, trouble }) => (trouble ? null : JSON.parse(result)));
  return new Set(answers.flatMap((one) => (Array.isArray(one) ? one.map(([name]) => name) : (choicesIn(one) ?? []))));
}
