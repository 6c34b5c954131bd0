import type { CommandNode } from '../syntax/tree.js';
import { type Role, tclError } from '../values/completion.js';
import { parseCInt } from '../values/numbers.js';
import { str, type Value } from '../values/value.js';
import type { Namespace } from './namespace.js';
import type { CallStyle } from './procedure.js';
import type { Site } from './site.js';
import type { Chain, Tailcall } from './tailcall.js';
import { Variable, VariableTable } from './variable.js';

/** A procedure that makes up the names of its variables must not pay for all of them at every call. */
const MAX_LEARNT = 40;

/** Which local variable lives in which slot: a procedure's parameters, what its calls made, and what compiled code names. */
export class Layout {
  readonly slots = new Map<string, number>();
  readonly names: string[] = [];
  private learnt = 0;

  /** `site` is where the procedure was defined. */
  constructor(
    parameters: readonly string[],
    readonly site?: Site,
  ) {
    for (const name of parameters) this.add(name);
  }

  slotOf(name: string): number {
    return this.slots.get(name) ?? this.add(name);
  }

  /** The slot for a variable that a call is making, if it may have one. */
  learn(name: string): number | undefined {
    return this.slots.get(name) ?? (this.learnt++ < MAX_LEARNT ? this.add(name) : undefined);
  }

  private add(name: string): number {
    // Of two parameters with one name, the first is the one that is seen.
    if (!this.slots.has(name)) this.slots.set(name, this.names.length);
    return this.names.push(name) - 1;
  }
}

/** A script being run. The chain of these is what `info frame` describes. */
export interface Activation {
  readonly outer: Activation | undefined;
  readonly frame: Frame;
  readonly role: Role;
  /** The command now running. */
  command: CommandNode | undefined;
}

const NO_SLOTS: Variable[] = [];

/** A level of `upvar` and `info level`. Only a procedure call has a `layout`, and local variables. */
export class Frame {
  level: number;
  /** Local variables that have no slot. */
  locals: VariableTable | undefined = undefined;
  tailcall: Tailcall | undefined = undefined;
  /** The tail calls that led here. */
  chain: Chain | undefined = undefined;

  constructor(
    public caller: Frame | undefined,
    public namespace: Namespace,
    public args: readonly Value[],
    /** What kind of call this is. TclOO finds its method context here. */
    public style: CallStyle | undefined = undefined,
    readonly layout: Layout | undefined = undefined,
    readonly slots: Variable[] = NO_SLOTS,
  ) {
    this.level = caller === undefined ? 0 : caller.level + 1;
  }

  findLocal(name: string): Variable | undefined {
    const slot = this.layout?.slots.get(name);
    if (slot !== undefined && slot < this.slots.length) return this.slots[slot];
    return this.locals?.get(name) ?? this.style?.bindLocal?.(this, name);
  }

  ensureLocal(name: string): Variable {
    return this.findLocal(name) ?? this.addLocal(name);
  }

  /** The name must be new to the frame. */
  addLocal(name: string): Variable {
    const { layout, slots } = this;
    // A frame lacks the slots that other calls have added since it was made.
    const slot = slots.length === layout?.names.length ? layout.learn(name) : undefined;
    if (slot !== undefined) {
      slots.push(new Variable());
      return slots[slot];
    }
    this.locals ??= new VariableTable(false);
    return this.locals.ensure(name);
  }

  /** This frame or one of its callers. */
  atLevel(level: number): Frame | undefined {
    let frame: Frame | undefined = this;
    while (frame !== undefined && frame.level > level) frame = frame.caller;
    return frame?.level === level ? frame : undefined;
  }
}

/** Whether `uplevel` takes this word as a level, even a bad one. */
export function looksLikeLevel(word: Value): boolean {
  if (typeof word === 'number' && word >= 0) return true;
  const text = str(word);
  return /^[#\d]/.test(text) || (parseCInt(text) ?? -1) >= 0;
}

/** The frame that a level such as `1` or `#0` names. */
export function frameAt(from: Frame, level: Value): Frame {
  if (level === 1 && from.caller !== undefined) return from.caller;
  if (level === '#0') return from.atLevel(0) as Frame;
  const absolute = typeof level !== 'number' && str(level)[0] === '#';
  const number = parseCInt(absolute ? str(level).slice(1) : level);
  const frame = number !== undefined ? from.atLevel(absolute ? number : from.level - number) : undefined;
  if (frame === undefined) throw tclError(`bad level "${level}"`, 'TCL', 'LOOKUP', 'LEVEL', level);
  return frame;
}
