// Commands that run a value as a script.
import { define, type Family, wrongArgs } from '../../core/definition.js';
import { PLAIN } from '../../core/error-info.js';
import { frameAt, looksLikeLevel } from '../../core/frame.js';
import type { Interp } from '../../core/interp.js';
import type { Outcome, Task } from '../../core/task.js';
import { concat, elements, joinsAsList } from '../../values/collections.js';
import type { Role } from '../../values/completion.js';
import { TclDouble } from '../../values/double.js';
import { TclList } from '../../values/list.js';
import { toInt } from '../../values/numbers.js';
import type { Value } from '../../values/value.js';

const EVAL: Role = { label: '"eval" body' };
const UPLEVEL: Role = { label: '"uplevel" body' };
const EVAL_JOINED: Role = { ...EVAL, compilesLists: true };
const UPLEVEL_JOINED: Role = { ...UPLEVEL, compilesLists: true };
const UPLEVEL_USAGE = '?level? command ?arg ...?';

const PLAIN_WORD = /^[\w:.+-]+$/;

/** Plain words and lists make a list, which is run without being parsed. */
function scriptFrom(args: readonly Value[], first: number): Value {
  if (args.length === first + 1) return args[first];
  const words: Value[] = [];
  for (let i = first; i < args.length; i++) {
    const arg = args[i];
    if (typeof arg === 'number' || (typeof arg === 'string' && PLAIN_WORD.test(arg))) words.push(arg);
    else if (!joinsAsList(arg, i - first)) return concat(args.slice(first));
    else for (const item of elements(arg)) words.push(item);
  }
  return new TclList(words);
}

/** Whether tclsh joins the words as text. It keeps a list only if all of them are lists. */
function joinsAsText(args: readonly Value[], first: number): boolean {
  for (let i = first; i < args.length; i++) if (typeof args[i] !== 'object') return true;
  return false;
}

function evaluate(interp: Interp, args: readonly Value[]): Outcome {
  return interp.evalNow(scriptFrom(args, 1), joinsAsText(args, 1) ? EVAL_JOINED : EVAL);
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
    eval: define('arg ?arg ...?', evaluate, {
      syntax: 'script:script | arg arg+',
      effect: 'any',
    }),
    uplevel: define(
      UPLEVEL_USAGE,
      (interp, args) => {
        const hasLevel =
          !(args.length === 2 && args[1] instanceof TclList && args[1].length > 1) && looksLikeLevel(args[1]);
        const frame = frameAt(interp.frame, hasLevel ? args[1] : 1);
        if (hasLevel && args.length === 2) throw wrongArgs(args, UPLEVEL_USAGE);
        const first = hasLevel ? 2 : 1;
        return interp.evalNow(scriptFrom(args, first), joinsAsText(args, first) ? UPLEVEL_JOINED : UPLEVEL, frame);
      },
      { syntax: 'level? script:foreignScript | arg+', effect: 'caller' },
    ),
    time: define('command ?count?', time, { syntax: 'script:script count?' }),
  },
};
