// A widget's documented commands against a live widget. A first round of calls is made to be refused, and its errors
// only raise suspicions. A second round then makes the very call that the page shows, and that decides.
import { type Arity, arityOf, spanOf } from '../../../interp/internal.js';
import { grammarOf } from '../../../roff/internal.js';
import { groupBy } from '../../groups.js';
import { type Call, callsOf } from '../../signatures/manual/calls.js';
import { passagesOf } from '../../signatures/manual/prose.js';
import { describeMismatch } from '../arity.js';
import { type Finding, finding } from '../finding.js';
import { NONSENSE, SURPLUS } from '../implementation/refusals.js';
import type { DocumentedWidget } from './documented.js';
import type { Answers } from './live.js';
import { choicesIn, hintForAbsent, isRefusedAlike, isWrongCount, type Usage, usageIn } from './messages.js';

export interface Suspicion {
  finding: Finding;
  /** The method that it is about. */
  method: Call;
  words: string[];
  isConfirmedBy(error: string | null): boolean;
}

function nonsense(count: number): string[] {
  return Array(count).fill(NONSENSE);
}

/** The error of this call lists a widget's commands. */
export const unknownCall = nonsense(SURPLUS + 1);

function readingsOf({ args }: Call): Arity[] {
  return args ? grammarOf(args).readings.map(arityOf) : [];
}

/**
 * A call with `name` as the subcommand at `depth`. Below the first, Tk counts the arguments and reads an index before it
 * looks at the name, so there are as many as the page shows, and each is a valid index.
 */
function naming(method: Call, depth: number, name: string): string[] {
  const { path } = method;
  if (depth === 0) return [name, ...nonsense(SURPLUS)];
  const count = readingsOf(method)[0]?.min ?? 0;
  return [...path.slice(0, depth), name, ...path.slice(depth + 1), ...Array(count).fill('0')];
}

/** A method that takes any number of arguments tells its usage only if it gets too few. */
function miscounted(method: Call): string[][] {
  const [reading] = readingsOf(method);
  const counts = reading ? [SURPLUS, reading.min].filter((count) => count > 0 || reading.max === Infinity) : [];
  return counts.map((count) => [...method.path, ...nonsense(count)]);
}

export function firstCalls({ methods }: DocumentedWidget): string[][] {
  return [
    unknownCall,
    ...methods.flatMap((method) => [
      ...method.path.map((_, at) => naming(method, at, NONSENSE)),
      ...miscounted(method),
    ]),
  ];
}

function absence(label: string, method: Call, { errorOf }: Answers): Suspicion[] {
  return method.path.flatMap((name, depth): Suspicion[] => {
    const refusal = errorOf(naming(method, depth, NONSENSE));
    const choices = choicesIn(refusal);
    if (!refusal?.includes(NONSENSE) || (choices ? choices.includes(name) : depth > 0)) return [];
    const message = `"${label}" has no widget command "${method.path.slice(0, depth + 1).join(' ')}"`;
    const hint = hintForAbsent(name, choices ?? []);
    return [
      {
        finding: finding('missing-command', method.form.words[depth + 1], message, hint),
        method,
        words: naming(method, depth, name),
        isConfirmedBy: (error) => isRefusedAlike(refusal, error, name),
      },
    ];
  });
}

function mismatch(
  label: string,
  method: Call,
  shown: Arity,
  real: Usage,
  count: number,
  isRefused: boolean,
): Suspicion {
  const name = method.path.join(' ');
  const message = `the widget command ${describeMismatch(`${label} ${name}`, shown, real)}`;
  return {
    finding: finding(
      'signature-mismatch',
      method.form.words[0],
      message,
      `its usage is: pathName ${name} ${real.text}`,
    ),
    method,
    words: [...method.path, ...nonsense(count)],
    isConfirmedBy: (error) => isWrongCount(error) === isRefused,
  };
}

/** `forms` are all the entries of one method. Each must be a call that works, and together they show every call. */
function wrongCounts(label: string, forms: Call[], isWhole: boolean, { errorOf }: Answers): Suspicion[] {
  const [real] = forms.flatMap((form) => miscounted(form).flatMap((words) => usageIn(errorOf(words), form.path) ?? []));
  if (!real) return [];
  const refused = forms.flatMap((form) => {
    const readings = readingsOf(form);
    if (readings.length === 0 || readings.some(({ min, max }) => min >= real.min && max <= real.max)) return [];
    const [shown] = readings;
    const count = shown.min < real.min ? shown.min : Math.max(shown.min, real.max + 1);
    return mismatch(label, form, shown, real, count, true);
  });
  if (refused.length > 0 || !isWhole || forms.some((form) => readingsOf(form).length === 0)) return refused;
  const shown = spanOf(forms.flatMap(readingsOf));
  return shown.max < real.max && real.max < SURPLUS ? [mismatch(label, forms[0], shown, real, real.max, false)] : [];
}

function methodsOfBases({ bases }: DocumentedWidget): Call[] {
  return bases.flatMap(callsOf).filter(({ isMethod }) => isMethod);
}

export function suspicionsOf(widget: DocumentedWidget, answers: Answers): Suspicion[] {
  const { label, methods } = widget;
  const inherited = methodsOfBases(widget).map(({ path }) => path.join(' '));
  const byName = groupBy(methods, ({ path }) => path.join(' '));
  return [...byName].flatMap(([name, forms]) => {
    const absent = absence(label, forms[0], answers);
    // A method with subcommands has a usage for each, and its own entry often only introduces them.
    const hasSubcommands = [...byName.keys()].some((other) => other.startsWith(`${name} `));
    const isWhole = !inherited.some((other) => `${other} `.startsWith(`${name} `));
    return [...absent, ...(hasSubcommands ? [] : wrongCounts(label, forms, isWhole, answers))];
  });
}

/** Undefined if the widget does not list them. */
export function liveMethods({ errorOf }: Answers): string[] | undefined {
  return choicesIn(errorOf(unknownCall));
}

/** The live methods, and subcommands of methods, that neither the page nor those that it builds on speak of. */
export function unlistedMethods(widget: DocumentedWidget, answers: Answers): string[] {
  const { page, methods } = widget;
  const nested = methods.flatMap((method) =>
    method.path.slice(1).flatMap((_, index) => {
      const choices = choicesIn(answers.errorOf(naming(method, index + 1, NONSENSE))) ?? [];
      return choices.map((name) => [...method.path.slice(0, index + 1), name].join(' '));
    }),
  );
  const shown = [...methods, ...methodsOfBases(widget)].map(({ path, args = [] }) => ({
    name: path.join(' '),
    words: args.flatMap(({ text }) => text.split(/\W+/)),
  }));
  const phrases = passagesOf(page).flatMap((passage) => passage.phrases.map((phrase) => ` ${phrase} `));
  const isListed = (name: string): boolean => {
    const [parent, last] = [name.replace(/ ?\S+$/, ''), name.replace(/.* /, '')];
    return (
      shown.some((one) => `${one.name} `.startsWith(`${name} `) || (one.name === parent && one.words.includes(last))) ||
      phrases.some((phrase) => phrase.startsWith(` ${name} `) || phrase === ` ${last} `)
    );
  };
  const all = new Set([...(liveMethods(answers) ?? []), ...nested]);
  return [...all].filter((name) => /(^| )[a-z]\S*$/.test(name) && !isListed(name));
}
