// What a widget's errors tell of its commands. Tk, snit, TclOO and Itcl each word them in their own way.
import { type Arity, arityOf, spanOf } from '../../../interp/internal.js';
import { didYouMean, suggestions } from '../../../roff/internal.js';
import { FOLLOW_THE_CODE } from '../../analysis/rule.js';
import { listedIn, NONSENSE, readingsOfUsage } from '../implementation/refusals.js';

/** The subcommands that the error for `NONSENSE` lists. */
export function choicesIn(error: string | null | undefined): string[] | undefined {
  if (!error?.includes(NONSENSE)) return undefined;
  const [, usages] = error.split('should be one of...\n');
  if (usages) return usages.split('\n').flatMap((line) => line.trim().split(/\s+/)[1] ?? []);
  const choices = listedIn(error);
  return choices.length > 0 && choices.every((choice) => /^[^\s"]+$/.test(choice)) ? choices : undefined;
}

/** Whether `name` was refused in the very words in which `NONSENSE` was. */
export function isRefusedAlike(
  refusal: string | null | undefined,
  error: string | null | undefined,
  name: string,
): boolean {
  if (!refusal?.includes(NONSENSE)) return false;
  return error === refusal.replace(NONSENSE, () => name) || error === refusal.replaceAll(NONSENSE, () => name);
}

export function isWrongCount(error: string | null | undefined): error is string {
  return error?.startsWith('wrong # args') === true;
}

export interface Usage extends Arity {
  text: string;
}

/** The arguments that a "wrong # args" shows after the subcommands in `path`. */
export function usageIn(error: string | null | undefined, path: string[]): Usage | undefined {
  const words = isWrongCount(error) ? /^[^"]*"([^"]*)"$/.exec(error)?.[1].split(/\s+/) : undefined;
  if (!words) return undefined;
  const isSnit = words.slice(1, 5).join(' ') === 'type selfns win self';
  if (!isSnit && path.some((name, index) => words[index + 1] !== name)) return undefined;
  const args = words.slice(isSnit ? 5 : path.length + 1);
  const readings = readingsOfUsage(args);
  return readings.length > 0 ? { ...spanOf(readings.map(arityOf)), text: args.join(' ') } : undefined;
}

export function hintForAbsent(name: string, known: string[]): string {
  const near = suggestions(name, known);
  return near.length > 0 ? didYouMean(near) : FOLLOW_THE_CODE;
}
