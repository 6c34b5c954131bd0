import { type Definition, define } from '../../../core/definition.js';
import { caught } from '../../../core/halts.js';
import type { Interp } from '../../../core/interp.js';
import { setVar } from '../../../core/variables-by-name.js';
import { BYTES_PER_ELEMENT } from '../../../values/budget.js';
import type { Completion } from '../../../values/completion.js';
import { TclList } from '../../../values/list.js';
import { str, type Value } from '../../../values/value.js';
import { type Pattern, toPattern } from './pattern.js';
import { Scanner } from './scanner.js';

const FIRST_VARIABLE = 3;
const END_OF_INPUT = -1;

/** Fills in `results`. Gives false if the input ended before any conversion. */
function convertAll(scanner: Scanner, { steps }: Pattern, results: (Value | undefined)[]): boolean {
  let converted = false;
  for (const step of steps) {
    if (step === ' ') scanner.skipSpace();
    else if (typeof step === 'string') {
      if (!scanner.match(step)) break;
    } else {
      const value = scanner.convert(step);
      if (value === undefined) break;
      if (step.slot !== undefined) results[step.slot] = value;
      converted = true;
    }
  }
  return converted || !scanner.exhausted;
}

/** One variable that cannot be set does not stop the rest. */
function assign(interp: Interp, args: readonly Value[], results: (Value | undefined)[]): number {
  let count = 0;
  let failure: Completion | undefined;
  for (let slot = 0; slot < results.length; slot++) {
    const value = results[slot];
    if (value === undefined) continue;
    count++;
    try {
      setVar(interp, str(args[FIRST_VARIABLE + slot]), value);
    } catch (thrown) {
      const error = caught(thrown);
      failure ??= error;
    }
  }
  if (failure !== undefined) throw failure;
  return count;
}

export const scan: Definition = define(
  'string format ?varName ...?',
  (interp, args) => {
    const pattern = toPattern(str(args[2]), args.length - FIRST_VARIABLE);
    const inline = args.length === FIRST_VARIABLE;
    interp.budget.allocate(pattern.size * BYTES_PER_ELEMENT);
    const results: (Value | undefined)[] = [];
    if (inline) for (let slot = 0; slot < pattern.size; slot++) results.push('');
    const scanner = new Scanner(str(args[1]));
    const hadInput = convertAll(scanner, pattern, results);
    interp.budget.touch(scanner.at);
    if (inline) return hadInput ? new TclList(results as Value[]) : '';
    return hadInput ? assign(interp, args, results) : END_OF_INPUT;
  },
  { syntax: 'string format varName:writtenVariable*' },
);
