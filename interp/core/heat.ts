// When code is compiled. How is the business of compile/, which the core knows only by these types.
import type { Script } from '../syntax/tree.js';
import type { Ending, Role } from '../values/completion.js';
import { str, type Value } from '../values/value.js';
import type { Layout } from './frame.js';
import type { Interp } from './interp.js';
import type { Namespace } from './namespace.js';
import type { Parameters } from './parameters.js';
import type { CallStyle, Procedure } from './procedure.js';
import type { Outcome, Task } from './task.js';

/** Compiled code. It runs in the current frame, as `walk` would run its script. */
export interface Unit {
  /** The slots that the body of a procedure expects its frame to have. */
  readonly layout: Layout | undefined;
  /** Whether the commands that it has inline are still what their names mean in `namespace`. */
  fits(interp: Interp, namespace: Namespace): boolean;
  /** Whether `run` may be used: it cannot be suspended, and uses the JavaScript stack. */
  canRun(interp: Interp): boolean;
  run(interp: Interp, role: Role, inputs?: readonly Value[]): Ending;
  /** Like `run`, for the body of a procedure: makes the whole call. The arguments must fit. */
  call(interp: Interp, parameters: Parameters, args: readonly Value[], style: CallStyle): Outcome;
  /** For where `run` may not be used. */
  start(interp: Interp, role: Role, inputs?: readonly Value[]): Task;
}

/** The words of a loop command, its whole name as the first. Each `undefined` stands for the next of the unit's `inputs`. */
export type LoopWords = readonly (Value | undefined)[];

/** Each gives undefined if the code cannot be compiled. */
export interface Compiler {
  script(interp: Interp, script: Script): Unit | undefined;
  procedure(interp: Interp, procedure: Procedure, namespace: Namespace): Unit | undefined;
  loop(interp: Interp, words: LoopWords): Unit | undefined;
}

/**
 * Code with more steps than this between its runs takes little of the time itself. Compiling it would gain nothing,
 * and would replace the loops in it, which the engine has already optimised.
 */
const RARE_STEPS = 1000;
const RARE_STEPS_PER_CHARACTER = 8;

/** Counts the runs of one piece of code, and keeps its unit. */
export class Heat {
  private runs = 0;
  private unit: Unit | undefined = undefined;
  private stepsAtLastRun = 0;

  /** `size` is the length of the code. */
  constructor(private readonly size: number) {}

  /** The unit to use now, if there is one. */
  current(interp: Interp, namespace: Namespace): Unit | undefined {
    const { unit } = this;
    if (unit === undefined || interp.stepper !== undefined) return undefined;
    if (unit.fits(interp, namespace)) return unit;
    this.unit = undefined;
    return undefined;
  }

  /** Counts a run without a unit, and says whether to compile now. `patience` scales how long that takes. */
  warm(interp: Interp, patience = 1): boolean {
    const { stepsTaken } = interp.budget;
    const gap = stepsTaken - this.stepsAtLastRun;
    const isRare = this.runs > 0 && gap > RARE_STEPS + RARE_STEPS_PER_CHARACTER * this.size;
    this.stepsAtLastRun = stepsTaken;
    return !isRare && ++this.runs > patience * interp.settings.compileAfter && interp.stepper === undefined;
  }

  keep(unit: Unit | undefined): Unit | undefined {
    this.runs = unit === undefined ? -Infinity : 0;
    this.unit = unit;
    return unit;
  }
}

/** More patient than a loop, which would rather be compiled whole than have its body compiled. */
export function hotScript(interp: Interp, script: Script): Unit | undefined {
  script.heat ??= new Heat(str(script.source).length);
  const { heat } = script;
  const unit = heat.current(interp, interp.frame.namespace);
  return unit === undefined && heat.warm(interp, 2) ? heat.keep(interp.builtins.compiler.script(interp, script)) : unit;
}

/** Lets a loop that is under way hand its remaining turns to compiled code. */
export class LoopHeat extends Heat {
  private constructor(private readonly words: LoopWords) {
    super(str(words.at(-1) ?? '').length);
  }

  /** The last word is the body. */
  static of(interp: Interp, words: LoopWords): LoopHeat {
    const body = interp.scripts.get(`${words[words.length - 1]}`);
    const known = body.loopHeat?.words;
    if (known?.length !== words.length || known.some((word, index) => word !== words[index])) {
      body.loopHeat = new LoopHeat(words);
    }
    return body.loopHeat as LoopHeat;
  }

  /** Called before each turn. */
  turn(interp: Interp): Unit | undefined {
    const unit = this.current(interp, interp.frame.namespace);
    return unit === undefined && this.warm(interp)
      ? this.keep(interp.builtins.compiler.loop(interp, this.words))
      : unit;
  }
}
