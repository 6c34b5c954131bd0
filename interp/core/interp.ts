import type { Host } from '../host/host.js';
import { parseScript, scriptOfList } from '../syntax/parser.js';
import { Script } from '../syntax/tree.js';
import { ambient, Settings } from '../values/ambient.js';
import { type Budget, COSTS } from '../values/budget.js';
import { isPureList } from '../values/collections.js';
import { type Completion, type Ending, ERROR, type Role, resultOf } from '../values/completion.js';
import { Memo } from '../values/memo.js';
import { str, type Value } from '../values/value.js';
import type { Command, Interceptor } from './command.js';
import type { Coroutine } from './coroutine.js';
import { dispatch } from './dispatch.js';
import { PLAIN } from './error-info.js';
import { type Activation, Frame } from './frame.js';
import { caught, tooDeep, unlessFailed } from './halts.js';
import { hotScript } from './heat.js';
import type { Builtins } from './install.js';
import { Namespace } from './namespace.js';
import { deleteNamespace } from './namespace-tree.js';
import { withSharedTrees } from './shared-trees.js';
import { detached, type Outcome, type Task, toTask } from './task.js';
import { write } from './variable-access.js';
import { destroyLocals } from './variable-lifetime.js';
import { walk } from './walk.js';
import { callList, walkNow } from './walk-now.js';

/** Scripts nest this deep on the JavaScript stack before one is detached. */
const NESTING_PER_STACK = 64;
/** Each `yield` passes through all the scripts on that stack. */
const NESTING_PER_COROUTINE_STACK = 4;
/** Deeper than this, everything is a task, which needs no JavaScript stack. */
export const MAX_PLAIN_NESTING = 300;
/** Bodies of control structures are no levels of Tcl's, but may not nest without end either. */
const NESTING_PER_LEVEL = 40;
/** Only a runaway nests deeper, and it may take no other steps. */
const FREE_NESTING_PER_LEVEL = 10;

/** A script's heat belongs to one interpreter, so only its commands are shared. */
const parseCommands = withSharedTrees((source) => parseScript(source).commands);

/** One Tcl interpreter: its state, and the operations that every command builds on. */
export class Interp {
  readonly global = new Namespace(undefined, '');
  readonly globalFrame = new Frame(undefined, this.global, []);
  readonly settings: Settings;
  readonly budget: Budget;
  readonly scripts = new Memo((source) => new Script(source, this.parsed(parseCommands, source)));
  /** See `PerInterp`. */
  readonly state: unknown[] = [];

  /** The frame whose variables are in use. */
  frame = this.globalFrame;
  activation: Activation | undefined = undefined;
  coroutine: Coroutine | undefined = undefined;
  /** Procedure calls and evaluations under way, held to `recursionLimit`. */
  levels = 0;
  /** All scripts under way, bodies and brackets too. Whatever runs one counts it. */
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

  /** Runs the body of a control structure, maybe at once. */
  evalBody(source: Value, role: Role): Task {
    if (this.needsNoTasks) return toTask(resultOf(this.endBody(source, role)));
    if (isPureList(source)) return this.nested(walk(this, scriptOfList(source), role));
    const script = this.scripts.get(str(source));
    const unit = hotScript(this, script);
    return unit?.canRun(this)
      ? toTask(resultOf(unit.run(this, role)))
      : this.nested(unit?.start(this, role) ?? walk(this, script, role));
  }

  /** The same, for while the interpreter `needsNoTasks`. */
  endBody(source: Value, role: Role): Ending {
    if (isPureList(source)) return callList(this, source, role);
    const script = this.scripts.get(str(source));
    return hotScript(this, script)?.run(this, role) ?? walkNow(this, script, role);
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

  /** The same, but at once where that can be. */
  evalNow(source: Value, role: Role, frame: Frame = this.frame): Outcome {
    return this.needsNoTasks ? resultOf(this.endEval(source, role, frame)) : this.eval(source, role, frame);
  }

  /** `eval`, for while the interpreter `needsNoTasks`. */
  endEval(source: Value, role: Role, frame: Frame = this.frame): Ending {
    const outer = this.frame;
    this.descend();
    this.frame = frame;
    try {
      return this.endBody(source, role);
    } finally {
      this.frame = outer;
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

  /** Wraps the task of a script, since scripts may nest without bound. */
  nested(task: Task): Task {
    const nestingPerLevel = this.nesting / this.recursionLimit;
    if (nestingPerLevel > NESTING_PER_LEVEL) throw tooDeep();
    if (nestingPerLevel > FREE_NESTING_PER_LEVEL) this.budget.charge(COSTS.caught);
    const perStack = this.coroutine === undefined ? NESTING_PER_STACK : NESTING_PER_COROUTINE_STACK;
    return (this.nesting + 1) % perStack === 0 ? detached(task) : task;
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
      // A script may have traced the variable, or made it an array.
      unlessFailed(() => write(this.global.variables.ensure(name), `::${name}`, undefined, value));
    }
    return completion;
  }

  /** Notes that `command` took, lost or changed under a name. */
  commandChanged(namespace: Namespace, name: string, command: Command): void {
    this.commandEpoch++;
    namespace.commandNames = undefined;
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
