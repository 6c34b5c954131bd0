// Raising and handling errors and other completions.
import { Choices, define, type Family } from '../../core/definition.js';
import { INLINE, leaveIfCompiled } from '../../core/error-info.js';
import { caught } from '../../core/halts.js';
import type { Interp } from '../../core/interp.js';
import { completionFrom, optionsOf, settle, success, toCompletionCode } from '../../core/return-options.js';
import type { Task } from '../../core/task.js';
import { elements } from '../../values/collections.js';
import { type Completion, ERROR, type Role, tclError } from '../../values/completion.js';
import { str, type Value } from '../../values/value.js';

/** Ends `catch`, given how its script ended. `args` are those of the command. */
export function finishCatch(interp: Interp, completion: Completion, args: readonly Value[]): Value {
  if (args.length > 2) interp.setVar(str(args[2]), completion.value);
  if (args.length > 3) interp.setVar(str(args[3]), optionsOf(completion));
  return completion.code;
}

/** For a `catch` or `try` that stops a completion. */
export function stop(interp: Interp, thrown: unknown, onlyInProcedure: boolean): Completion {
  const completion = caught(thrown);
  leaveIfCompiled(completion, interp.activation, onlyInProcedure);
  return interp.absorb(completion);
}

function* attempt(interp: Interp, script: Value, role: Role, onlyInProcedure: boolean): Task<Completion> {
  try {
    interp.lastReturn = undefined;
    return success(interp, yield* interp.evalBody(script, role));
  } catch (thrown) {
    return stop(interp, thrown, onlyInProcedure);
  }
}

interface Handler {
  kind: 'on' | 'trap';
  code: number;
  prefix: readonly Value[];
  names: readonly Value[];
  script: Value;
}

const CLAUSES = new Choices('handler type', ['finally', 'on', 'trap']);
const CLAUSE_USAGE = { finally: 'script', on: 'code variableList script', trap: 'pattern variableList script' };

function badTry(message: string, ...code: string[]): Completion {
  return tclError(message, 'TCL', 'OPERATION', 'TRY', ...code);
}

function toPrefix(pattern: Value): readonly Value[] {
  try {
    return elements(pattern);
  } catch (thrown) {
    caught(thrown);
    throw badTry(`bad prefix '${pattern}': must be a list`, 'TRAP', 'EXNFORMAT');
  }
}

function parseTry(args: readonly Value[]): { handlers: Handler[]; cleanUp?: Value } {
  const handlers: Handler[] = [];
  let cleanUp: Value | undefined;
  for (let at = 2; at < args.length; at += 4) {
    const kind = CLAUSES.match(args[at]);
    if (at + (kind === 'finally' ? 1 : 3) >= args.length) {
      const message = `wrong # args to ${kind} clause: must be "... ${kind} ${CLAUSE_USAGE[kind]}"`;
      throw badTry(message, kind.toUpperCase(), 'ARGUMENT');
    }
    if (kind === 'finally') {
      if (at + 2 < args.length) throw badTry('finally clause must be last', 'FINALLY', 'NONTERMINAL');
      cleanUp = args[at + 1];
    } else {
      const code = kind === 'on' ? toCompletionCode(args[at + 1]) : ERROR;
      const prefix = kind === 'on' ? [] : toPrefix(args[at + 1]);
      handlers.push({ kind, code, prefix, names: elements(args[at + 2]), script: args[at + 3] });
    }
  }
  if (str(handlers.at(-1)?.script ?? '') === '-')
    throw badTry('last non-finally clause must not have a body of "-"', 'BADFALLTHROUGH');
  return { handlers, cleanUp };
}

function handles({ code, prefix }: Handler, completion: Completion): boolean {
  if (code !== completion.code) return false;
  const words = prefix.length === 0 ? [] : elements(completion.errorCode);
  return prefix.every((word, index) => index < words.length && str(word) === str(words[index]));
}

/** An error in a handler or in `finally` keeps the completion that it replaces. */
function during(completion: Completion, replaced: Completion): Completion {
  if (completion.code === ERROR) completion.options = [...(completion.options ?? []), '-during', optionsOf(replaced)];
  return completion;
}

function* handle(interp: Interp, { kind, names, script }: Handler, completion: Completion): Task<Completion> {
  try {
    if (names.length > 0) interp.setVar(str(names[0]), completion.value);
    if (names.length > 1) interp.setVar(str(names[1]), optionsOf(completion));
  } catch (thrown) {
    return during(caught(thrown), completion);
  }
  const role: Role = { label: `"try ... ${kind}" handler`, inlined: 'in-proc' };
  return during(yield* attempt(interp, script, role, true), completion);
}

const TRY_BODY: Role = { label: '"try" body', inlined: 'in-proc' };
const FINALLY: Role = { label: '"try ... finally" body', inlined: 'in-proc' };

function* runTry(interp: Interp, args: readonly Value[]): Task {
  const { handlers, cleanUp } = parseTry(args);
  let completion = yield* attempt(interp, args[1], TRY_BODY, true);
  const first = handlers.findIndex((handler) => handles(handler, completion));
  const handler = handlers.find(({ script }, index) => first >= 0 && index >= first && str(script) !== '-');
  if (handler !== undefined) completion = yield* handle(interp, handler, completion);
  if (cleanUp !== undefined) {
    const last = yield* attempt(interp, cleanUp, FINALLY, true);
    if (last.code !== 0) completion = during(last, completion);
  }
  // The error is quoted and has its line already.
  if (completion.code === ERROR) completion.logged = true;
  completion.keepsLine = completion.logged && completion.left === undefined;
  return settle(interp, completion);
}

export const errors: Family = {
  commands: {
    catch: define('script ?resultVarName? ?optionVarName?', function* (interp, args): Task {
      return finishCatch(interp, yield* attempt(interp, args[1], INLINE, args.length > 2), args);
    }),
    error: define('message ?errorInfo? ?errorCode?', (_, args) => {
      if (args.length === 2) throw tclError(args[1]);
      const errorCode = args.length > 3 ? ['-errorcode', args[3]] : [];
      throw completionFrom(['-code', ERROR, '-level', 0, '-errorinfo', args[2], ...errorCode], args[1]);
    }),
    throw: define('type message', (_, args) => {
      if (elements(args[1]).length === 0)
        throw tclError('type must be non-empty list', 'TCL', 'OPERATION', 'THROW', 'BADEXCEPTION');
      throw completionFrom(['-code', ERROR, '-level', 0, '-errorcode', args[1]], args[2]);
    }),
    try: define('body ?handler ...? ?finally script?', runTry),
  },
};
