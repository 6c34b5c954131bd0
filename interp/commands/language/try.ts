import { Choices, define, type Family } from '../../core/definition.js';
import { unlessFailed } from '../../core/halts.js';
import type { Interp } from '../../core/interp.js';
import { optionsOf, settle, toCompletionCode } from '../../core/return-options.js';
import type { Task } from '../../core/task.js';
import { setVar } from '../../core/variables-by-name.js';
import { elements } from '../../values/collections.js';
import { type Completion, ERROR, OK, type Role, tclError } from '../../values/completion.js';
import { str, type Value } from '../../values/value.js';
import { attempt } from './errors.js';

export const TRY_BODY: Role = { label: '"try" body', inlined: 'in-proc' };
export const FINALLY: Role = { label: '"try ... finally" body', inlined: 'in-proc' };

export interface Handler {
  role: Role;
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
  const prefix = unlessFailed(() => elements(pattern));
  if (prefix === undefined) throw badTry(`bad prefix '${pattern}': must be a list`, 'TRAP', 'EXNFORMAT');
  return prefix;
}

export function parseTry(args: readonly Value[]): { handlers: Handler[]; cleanUp?: Value } {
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
      handlers.push({
        role: { label: `"try ... ${kind}" handler`, inlined: 'in-proc' },
        code,
        prefix,
        names: elements(args[at + 2]),
        script: args[at + 3],
      });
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
export function during(completion: Completion, replaced: Completion): Completion {
  if (completion.code === ERROR) completion.options = [...(completion.options ?? []), '-during', optionsOf(replaced)];
  return completion;
}

/** The index of the handler whose script runs, or -1. */
export function chooseHandler(handlers: readonly Handler[], completion: Completion): number {
  let index = handlers.findIndex((handler) => handles(handler, completion));
  while (index >= 0 && str(handlers[index].script) === '-') index++;
  return index;
}

export function bindHandler(interp: Interp, { names }: Handler, completion: Completion): void {
  if (names.length > 0) setVar(interp, str(names[0]), completion.value);
  if (names.length > 1) setVar(interp, str(names[1]), optionsOf(completion));
}

function* handle(interp: Interp, handler: Handler, completion: Completion): Task {
  bindHandler(interp, handler, completion);
  return yield* interp.evalBody(handler.script, handler.role);
}

export function afterFinally(cleanUp: Completion, completion: Completion): Completion {
  return cleanUp.code === OK ? completion : during(cleanUp, completion);
}

/** An error that `try` passes on is quoted already, and has its line. */
export function passedOn(completion: Completion): Completion {
  if (completion.code === ERROR) completion.logged = true;
  completion.keepsLine = completion.logged && completion.left === undefined;
  return completion;
}

function* runTry(interp: Interp, args: readonly Value[]): Task {
  const { handlers, cleanUp } = parseTry(args);
  let completion = yield* attempt(interp, () => interp.evalBody(args[1], TRY_BODY), true);
  const chosen = chooseHandler(handlers, completion);
  if (chosen >= 0)
    completion = during(yield* attempt(interp, () => handle(interp, handlers[chosen], completion), true), completion);
  if (cleanUp !== undefined)
    completion = afterFinally(yield* attempt(interp, () => interp.evalBody(cleanUp, FINALLY), true), completion);
  return settle(interp, passedOn(completion));
}

export const tryFamily: Family = {
  commands: {
    try: define('body ?handler ...? ?finally script?', runTry, {
      syntax:
        "body:guardedScript (('on' | 'trap') what varList:writtenVariables handler:script)* ('finally' script:script)?",
    }),
  },
};
