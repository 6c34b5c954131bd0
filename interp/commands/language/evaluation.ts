// Commands that run a value as a script.
import { Choices, define, type Family, wrongArgs } from '../../core/definition.js';
import { PLAIN } from '../../core/error-info.js';
import { frameAt, looksLikeLevel } from '../../core/frame.js';
import { caught } from '../../core/halts.js';
import type { Interp } from '../../core/interp.js';
import type { Task } from '../../core/task.js';
import { substitute, walk } from '../../core/walk.js';
import { Parser, parseScript } from '../../syntax/parser.js';
import { Script, SyntaxProblem } from '../../syntax/tree.js';
import { concat } from '../../values/collections.js';
import { BREAK, CONTINUE, ERROR, type Role, tclError } from '../../values/completion.js';
import { TclDouble } from '../../values/double.js';
import { TclList } from '../../values/list.js';
import { toInt } from '../../values/numbers.js';
import { joinParts } from '../../values/text.js';
import { str, type Value } from '../../values/value.js';

const EVAL: Role = { label: '"eval" body' };
const UPLEVEL: Role = { label: '"uplevel" body' };
const UPLEVEL_USAGE = '?level? command ?arg ...?';
const SUBST_OPTIONS = new Choices('option', ['-nobackslashes', '-nocommands', '-novariables']);
const INTRODUCERS = { '-nobackslashes': '\\', '-nocommands': '[', '-novariables': '$' };

function scriptFrom(args: readonly Value[], first: number): Value {
  return args.length === first + 1 ? args[first] : concat(args.slice(first));
}

/** Of malformed brackets, the commands that are whole still run. Only a `break` among them hides the fault. */
function* failSubstitution(interp: Interp, rest: string, problem: SyntaxProblem): Task<void> {
  const inside = rest[0] === '[' ? rest.slice(1) : '';
  const commands = parseScript(inside).commands.filter(
    (command) => command.problem === undefined && command.end < inside.length,
  );
  try {
    yield* walk(interp, new Script(inside, commands), PLAIN);
  } catch (thrown) {
    const { code } = caught(thrown);
    if (code === BREAK) return;
    if (code === ERROR) throw thrown;
  }
  throw tclError(problem.message);
}

/** Parses as it goes, since what comes before a syntax error is still substituted. */
function* subst(interp: Interp, args: readonly Value[]): Task {
  let introducers = '\\[$';
  for (const option of args.slice(1, -1))
    introducers = introducers.replace(INTRODUCERS[SUBST_OPTIONS.match(option)], '');
  const parser = new Parser(str(args[args.length - 1]));
  const { source } = parser;
  interp.budget.touch(source.length);
  let result: Value = '';
  for (;;) {
    const from = parser.at;
    while (parser.at < source.length && !introducers.includes(source[parser.at])) parser.at++;
    result = joinParts(result, source.slice(from, parser.at));
    if (parser.at >= source.length) return result;
    const start = parser.at;
    try {
      result = joinParts(result, yield* substitute(interp, [parser.substitution()]));
    } catch (thrown) {
      if (thrown instanceof SyntaxProblem) {
        yield* failSubstitution(interp, source.slice(start), thrown);
        return result;
      }
      const { code, value } = caught(thrown);
      if (code === ERROR) throw thrown;
      if (code === BREAK) return result;
      if (code !== CONTINUE) result = joinParts(result, value);
    }
  }
}

function* time(interp: Interp, args: readonly Value[]): Task {
  const count = toInt(args[2] ?? 1);
  const start = interp.host.now();
  for (let i = 0; i < count; i++) yield* interp.eval(args[1], PLAIN);
  const total = Math.round(interp.host.now() - start);
  return new TclList([
    count > 1 ? new TclDouble(total / count) : count === 1 ? total : 0,
    'microseconds',
    'per',
    'iteration',
  ]);
}

export const evaluation: Family = {
  commands: {
    eval: define('arg ?arg ...?', (interp, args) => interp.evalNow(scriptFrom(args, 1), EVAL)),
    uplevel: define(UPLEVEL_USAGE, (interp, args) => {
      const hasLevel =
        !(args.length === 2 && args[1] instanceof TclList && args[1].length > 1) && looksLikeLevel(args[1]);
      const frame = frameAt(interp.frame, hasLevel ? args[1] : 1);
      if (hasLevel && args.length === 2) throw wrongArgs(args, UPLEVEL_USAGE);
      return interp.evalNow(scriptFrom(args, hasLevel ? 2 : 1), UPLEVEL, frame);
    }),
    subst: define('?-nobackslashes? ?-nocommands? ?-novariables? string', subst, {
      max: Infinity,
      options: SUBST_OPTIONS,
    }),
    time: define('command ?count?', time),
  },
};
