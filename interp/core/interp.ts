import type { Host } from '../host/host.js';
import { parseScript, scriptOfList } from '../syntax/parser.js';
import type { Script } from '../syntax/tree.js';
import { ambient, Settings } from '../values/ambient.js';
import { type Budget, COSTS } from '../values/budget.js';
import { isPureList } from '../values/collections.js';
import { type Completion, ERROR, type Role } from '../values/completion.js';
import type { TclList } from '../values/list.js';
import { Memo } from '../values/memo.js';
import { str, type Value } from '../values/value.js';
import type { Command, Interceptor } from './command.js';
import type { Coroutine } from './coroutine.js';
import { dispatch } from './dispatch.js';
import { PLAIN } from './error-info.js';
import { type Activation, Frame } from './frame.js';
import { caught, tooDeep } from './halts.js';
import { hotScript } from './heat.js';
import type { Builtins } from './install.js';
import { Namespace } from './namespace.js';
import { deleteNamespace } from './namespace-tree.js';
import { detached, type Outcome, type Task, toTask } from './task.js';
import { Variable } from './variable.js';
import { peek, read, write } from './variable-access.js';
import { destroyLocals, unset } from './variable-lifetime.js';
import { ensureVariable, findVariable, indexStart } from './variable-lookup.js';
import { callList, walk } from './walk.js';

/** Scripts nest this deep on the JavaScript stack before one is detached. A power of two. */
const NESTING_PER_STACK = 64;
/** Deeper than this, everything is a task, which needs no JavaScript stack. */
const MAX_PLAIN_NESTING = 300;
/** Bodies of control structures are no levels of Tcl's, but may not nest without end either. */
const NESTING_PER_LEVEL = 40;

/** State that a command family keeps for each interpreter, made on first use. */
export class PerInterp<State> {
  constructor(private readonly create: (interp: Interp) => State) {}

  of(interp: Interp): State {
    const known = interp.state.get(this);
    if (known !== undefined) return known as State;
    const state = this.create(interp);
    interp.state.set(this, state);
    return state;
  }
}

/** One Tcl interpreter: its state, and the operations that every command builds on. */
export class Interp {
  readonly global = new Namespace(undefined, '');
  readonly globalFrame = new Frame(undefined, this.global, []);
  readonly settings: Settings;
  readonly budget: Budget;
  readonly scripts = new Memo<Script>((source) => this.parsed(parseScript, source));
  readonly state = new Map<object, unknown>();

  /** The frame whose variables are in use. */
  frame = this.globalFrame;
  activation: Activation | undefined = undefined;
  coroutine: Coroutine | undefined = undefined;
  /** Procedure calls and evaluations under way, held to `recursionLimit`. */
  levels = 0;
  /** All scripts under way, bodies and brackets too. */
  nesting = 0;
  recursionLimit = 1000;
  deleted = false;
  commandCount = 0;
  /** Changes whenever a name may have come to mean another command. */
  commandEpoch = 0;
  /** Changes whenever that may be so of a built-in command's name. */
  inlineEpoch = 0;
  private currentStepper: Interceptor | undefined = undefined;
  /** The last error that was caught, and the last `return` that ended well. */
  lastError: Completion | undefined = undefined;
  lastReturn: Completion | undefined = undefined;

  constructor(
    readonly host: Host,
    readonly builtins: Builtins,
    readonly parent?: Interp,
    public safe = false,
  ) {
    this.settings = parent?.settings ?? new Settings();
    this.budget = this.settings.budget;
    this.enter(() => builtins.install(this));
    parent?.budget.charge(COSTS.interp);
  }

  /** While set, every command goes through it and nothing runs compiled: step traces, and a child's limits. */
  get stepper(): Interceptor | undefined {
    return this.currentStepper;
  }

  set stepper(stepper: Interceptor | undefined) {
    this.currentStepper = stepper;
    this.inlineEpoch++;
  }

  /** Whether a script may be run by plain calls: nothing can suspend it, and there is stack to spare. */
  get needsNoTasks(): boolean {
    return this.coroutine === undefined && this.nesting < MAX_PLAIN_NESTING;
  }

  /** Wraps each call from outside Tcl. */
  enter<Result>(action: () => Result): Result {
    const outer = ambient.settings;
    ambient.settings = this.settings;
    try {
      return action();
    } finally {
      ambient.settings = outer;
    }
  }

  /** Parses at a cost in steps. */
  parsed<Tree>(parse: (source: string) => Tree, source: string): Tree {
    this.budget.owe(COSTS.parse + (source.length >> 3));
    return parse(source);
  }

  /** Runs the body of a control structure. */
  evalBody(source: Value, role: Role): Task {
    if (isPureList(source)) return this.nested(walk(this, scriptOfList(source), role));
    const script = this.scripts.get(str(source));
    return this.nested(hotScript(this, script)?.start(this, role) ?? walk(this, script, role));
  }

  /** Runs a script as one more level, in `frame`. */
  *eval(source: Value, role: Role = PLAIN, frame: Frame = this.frame): Task {
    const outer = this.frame;
    this.descend();
    this.frame = frame;
    try {
      return yield* this.evalBody(source, role);
    } finally {
      this.frame = outer;
      this.levels--;
    }
  }

  /** The same, but at once if the script is compiled or a list, and can run so. */
  evalNow(source: Value, role: Role, frame: Frame = this.frame): Outcome {
    const unit = typeof source === 'string' ? this.scripts.get(source).heat?.current(this, frame.namespace) : undefined;
    if (!(isPureList(source) ? this.needsNoTasks : unit?.canRun(this))) return this.eval(source, role, frame);
    const outer = this.frame;
    this.descend();
    this.nesting++;
    this.frame = frame;
    try {
      return unit === undefined ? callList(this, source as TclList, role) : unit.run(this, role);
    } finally {
      this.frame = outer;
      this.nesting--;
      this.levels--;
    }
  }

  /** Runs a script in a new frame for a namespace, as `namespace eval` does. `args` is for `info level`. */
  *evalIn(frame: Frame, source: Value, role: Role): Task {
    this.pushFrame(frame);
    try {
      return yield* this.evalBody(source, role);
    } finally {
      this.popFrame(frame);
    }
  }

  /** Calls one command. */
  invoke(args: readonly Value[]): Task {
    return toTask(dispatch(this, args));
  }

  /** Wraps a task that may recurse without bound. */
  nested(task: Task): Task {
    const counted = this.counting(task);
    return (this.nesting + 1) % NESTING_PER_STACK === 0 ? detached(counted) : counted;
  }

  private *counting(task: Task): Task {
    if (this.nesting > this.recursionLimit * NESTING_PER_LEVEL) throw tooDeep();
    this.nesting++;
    try {
      return yield* task;
    } finally {
      this.nesting--;
    }
  }

  private descend(): void {
    this.budget.step();
    if (this.levels >= this.recursionLimit) throw tooDeep();
    this.levels++;
  }

  pushFrame(frame: Frame): void {
    this.descend();
    frame.namespace.activeFrames++;
    this.frame = frame;
  }

  popFrame(frame: Frame): void {
    const { namespace } = frame;
    this.levels--;
    this.frame = frame.caller as Frame;
    destroyLocals(frame);
    if (--namespace.activeFrames === 0 && namespace.state === 'dying') deleteNamespace(this, namespace);
  }

  // In these, a `name` with no `index` may itself name an element, as `a(b)`.

  getVar(name: string, index?: string): Value {
    const open = index === undefined ? indexStart(name) : -1;
    if (open >= 0) return this.getVar(name.slice(0, open), name.slice(open + 1, -1));
    return read(findVariable(this, name) ?? this.unusedLocal(name), name, index);
  }

  /** Like `getVar`, with undefined for a variable that has no value. */
  peekVar(name: string, index?: string): Value | undefined {
    const open = index === undefined ? indexStart(name) : -1;
    if (open >= 0) return this.peekVar(name.slice(0, open), name.slice(open + 1, -1));
    return peek(findVariable(this, name), name, index);
  }

  setVar(name: string, value: Value, index?: string): Value {
    const open = index === undefined ? indexStart(name) : -1;
    if (open >= 0) return this.setVar(name.slice(0, open), value, name.slice(open + 1, -1));
    return write(ensureVariable(this, name), name, index, value);
  }

  unsetVar(name: string, complain: boolean, index?: string): void {
    const open = index === undefined ? indexStart(name) : -1;
    if (open >= 0) this.unsetVar(name.slice(0, open), complain, name.slice(open + 1, -1));
    else unset(findVariable(this, name) ?? this.unusedLocal(name), name, index, complain);
  }

  /** In tclsh, as in compiled code, every local that a body names has a slot. That shows in `errorCode`. */
  private unusedLocal(name: string): Variable | undefined {
    return this.frame.layout === undefined || name.includes('::') ? undefined : new Variable();
  }

  /** For whoever stops a completion: an error shows in `errorInfo` and `errorCode`. */
  absorb(thrown: unknown): Completion {
    const completion = caught(thrown);
    this.budget.owe(COSTS.caught);
    if (completion.code !== ERROR) return completion;
    this.lastError = completion;
    for (const [name, value] of [
      ['errorInfo', completion.info],
      ['errorCode', completion.errorCode],
    ] as const) {
      try {
        write(this.global.variables.ensure(name), `::${name}`, undefined, value);
      } catch (failure) {
        // A script may have traced the variable, or made it an array.
        caught(failure);
      }
    }
    return completion;
  }

  /** Notes that `command` took, lost or changed under a name. */
  commandChanged(namespace: Namespace, name: string, command: Command): void {
    this.commandEpoch++;
    this.budget.owe(COSTS.command);
    // A math function hides the built-in one from the namespace that holds `tcl::mathfunc`.
    const isFunction = namespace.name === 'mathfunc';
    const seenFrom = isFunction ? namespace.parent?.parent : namespace;
    const shadows = seenFrom !== undefined && seenFrom !== this.global && (isFunction || this.builtins.names.has(name));
    if (shadows) seenFrom.shadows = true;
    if (shadows || command.builtin !== undefined) this.inlineEpoch++;
  }

  intercept(command: Command, interceptor: Interceptor | undefined): void {
    command.interceptor = interceptor;
    this.commandChanged(command.namespace, command.name, command);
  }

  setPath(namespace: Namespace, path: readonly Namespace[]): void {
    if (namespace.path.some(({ shadows }) => shadows) || path.some(({ shadows }) => shadows)) this.inlineEpoch++;
    namespace.path = path;
    this.commandEpoch++;
  }
}
