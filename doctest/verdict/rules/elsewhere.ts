// Blocks that are sound, and were written for another place than a new interpreter of Tcl with the package loaded.
import { hasWord, topCalls } from '../../../interp/internal.js';
import { readCode } from '../../example/code.js';
import { wordsOf } from '../../example/text.js';
import { needs, type SkipRule } from '../cause.js';

/** A package's program is often named like its ensemble, which has no subcommand that starts with a dash. */
export const commandLine: SkipRule = ({ step, error }) => {
  const [call] = topCalls(readCode(step.code));
  const option = /^unknown (?:or ambiguous )?subcommand "(-.*?)"/.exec(error.message)?.[1];
  const isLine = option !== undefined && call?.words[1]?.text === option && !call.signature;
  return isLine ? { reason: 'not-tcl', message: 'is a command line for a shell' } : undefined;
};

/** In Jim Tcl `proc` takes a fourth argument. A file that has one could never have been loaded into Tcl. */
export const jimTcl: SkipRule = ({ error: { message, info } }) => {
  const isJim = message === 'wrong # args: should be "proc name args body"' && /^ {4}\(file "/m.test(info);
  // The trace cuts a long command short. One that it shows whole may have too few arguments.
  const isShort = topCalls(readCode(/^"(proc .*)"$/m.exec(info)?.[1] ?? ''))[0]?.args.length < 3;
  return isJim && !isShort ? needs({ kind: 'other', what: 'Jim Tcl' }) : undefined;
};

/** A page may show how the library itself defines something. No command before this one has the name. */
export const libraryDefinition: SkipRule = ({ runner, step, error: { message } }) => {
  const [call] = topCalls(readCode(step.code));
  if (!call || call.signature || !/\bduplicate defin|\balready (exists|defined|registered)/i.test(message))
    return undefined;
  const name = call.args.find(({ text }) => text && wordsOf(text).length === 1 && hasWord(message, text))?.text;
  const before = [
    ...runner.context.earlier,
    ...runner.steps.slice(0, runner.steps.indexOf(step)).map(({ code }) => code),
  ];
  if (!name || before.some((code) => hasWord(code, name))) return undefined;
  return { reason: 'fragment', message: `defines "${name}", which the loaded code has already` };
};

/** `if {![pots::available]} {error ...}` asks about the machine: with no argument and no value, it tests no result. */
export const ownPrecondition: SkipRule = ({ step, error }) => {
  const outline = readCode(step.code);
  const [guard, test, raise, other] = outline.calls.toSorted((a, b) => a.start - b.start);
  const isGuard = guard?.name === 'if' && test?.args.length === 0 && outline.expressions[0]?.operands.length === 0;
  const isOwn = raise?.name === 'error' && raise.args[0]?.text === error.message && !other;
  return isGuard && isOwn ? needs({ kind: 'other', what: `what "${test.name}" tests for` }) : undefined;
};
