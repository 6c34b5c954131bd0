// What can be done to an interpreter both as `interp NAME path ...` and as `child NAME ...`.
import { Choices, type Definition, define, forward } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import { siteOf } from '../core/site.js';
import type { Outcome } from '../core/task.js';
import { backgroundErrors } from '../io/index.js';
import { concat, toList } from '../values/collections.js';
import { type Role, tclError } from '../values/completion.js';
import { TclList } from '../values/list.js';
import { toBoolean, toInt } from '../values/numbers.js';
import { bool, str, type Value } from '../values/value.js';
import { listAliases } from './aliases.js';
import { runIn } from './crossing.js';
import { expose, hide, INVOKE_OPTIONS, INVOKE_USAGE, invokeHidden, listHidden } from './hidden.js';
import { configureLimit, LIMIT_OPTIONS } from './limits.js';
import { debugging, foreignSites, interpError, refuseIfSafe, requireInterp } from './tree.js';

export interface Operation {
  /** The arguments after the path. */
  usage: string;
  run(caller: Interp, target: Interp, args: readonly Value[]): Outcome;
  details?: Partial<Definition>;
  /** `interp` may leave the path out. */
  isQuery?: boolean;
}

const BYTES_PER_LEVEL = 1024;
const DEBUG_OPTIONS = new Choices('debug option', ['-frame']);

function query(answer: (target: Interp) => Value): Operation {
  return { usage: '', run: (_, target) => answer(target), isQuery: true };
}

function recursionLimit(caller: Interp, target: Interp, args: readonly Value[]): Value {
  if (args.length === 1) return target.recursionLimit;
  refuseIfSafe(caller, 'permission denied: safe interpreters cannot change recursion limit');
  const limit = toInt(args[1]);
  if (limit <= 0) throw interpError('recursion limit must be > 0', 'BADLIMIT');
  // Levels take memory. The script hears of a lower limit only if it asks, or gets that deep.
  const affordable = Math.max(target.recursionLimit, Math.floor(target.budget.limits.memory / BYTES_PER_LEVEL));
  target.recursionLimit = Math.min(limit, affordable);
  if (target === caller && target.levels > limit) {
    throw tclError('falling back due to new recursion limit', 'TCL', 'RECURSION');
  }
  return args[1];
}

export const operations = {
  aliases: query(listAliases),
  bgerror: {
    usage: '?cmdPrefix?',
    run(_, target, args) {
      if (args.length === 2) {
        if (toList(args[1]).length === 0) throw interpError('cmdPrefix must be list of length >= 1', 'BGERRORFORMAT');
        backgroundErrors.of(target).handler = args[1];
      }
      return backgroundErrors.of(target).handler;
    },
  },
  debug: {
    usage: '?-frame ?bool??',
    details: { min: 0, options: DEBUG_OPTIONS },
    run(_, target, args) {
      const state = debugging.of(target);
      if (args.length === 1) return new TclList(['-frame', bool(state.frames)]);
      DEBUG_OPTIONS.match(args[1]);
      // Once on, it stays on.
      if (args.length === 3 && toBoolean(args[2])) state.frames = true;
      return bool(state.frames);
    },
  },
  eval: {
    usage: 'arg ?arg ...?',
    details: { syntax: 'script:foreignScript | arg arg+' },
    run(caller, target, args) {
      const role: Role = {};
      if (debugging.of(target).frames) foreignSites.set(role, siteOf(caller.activation));
      return runIn(caller, target, () => target.evalNow(args.length === 2 ? args[1] : concat(args.slice(1)), role));
    },
  },
  expose: {
    usage: 'hiddenCmdName ?cmdName?',
    details: { syntax: 'hiddenCmdName? cmdName:newCommand' },
    run(caller, target, [, token, name = token]) {
      refuseIfSafe(caller, 'permission denied: safe interpreter cannot expose commands');
      expose(target, str(token), str(name));
      return '';
    },
  },
  hide: {
    usage: 'cmdName ?hiddenCmdName?',
    details: { syntax: 'cmdName:changedCommand hiddenCmdName?' },
    run(caller, target, [, name, token = name]) {
      refuseIfSafe(caller, 'permission denied: safe interpreter cannot hide commands');
      hide(target, str(name), str(token));
      return '';
    },
  },
  hidden: query(listHidden),
  issafe: query((target) => bool(target.safe)),
  invokehidden: {
    usage: INVOKE_USAGE,
    details: {
      max: Infinity,
      options: INVOKE_OPTIONS,
      syntax: 'OPTIONS cmd arg*',
      optionValues: '-namespace',
      takesDashesForOptions: true,
    },
    run: invokeHidden,
  },
  limit: {
    usage: 'limitType ?-option value ...?',
    details: { options: LIMIT_OPTIONS, syntax: "('commands' | 'time') (OPTIONS | OPTION)", optionValues: '*' },
    run: configureLimit,
  },
  marktrusted: {
    usage: '',
    run(caller, target) {
      refuseIfSafe(caller, 'permission denied: safe interpreter cannot mark trusted');
      target.safe = false;
      return '';
    },
  },
  recursionlimit: { usage: '?newlimit?', run: recursionLimit },
} satisfies Record<string, Operation>;

/** As a subcommand of the child's own command. */
export function boundTo(target: Interp, { usage, run, details }: Operation): Definition {
  return define(usage, (caller, args) => run(caller, target, args), details);
}

/** As a subcommand of `interp`. */
export function withPath({ usage, run, details, isQuery }: Operation): Definition {
  if (isQuery) return define('?path?', (caller, args) => run(caller, requireInterp(caller, args[1]), args));
  const definition = define(
    usage,
    (caller, args) => run(caller, requireInterp(caller, args[1]), forward(args.slice(0, 2), [args[0]], args.slice(2))),
    details,
  );
  const { min, max, syntax } = definition;
  return {
    ...definition,
    usage: `path ${usage}`.trim(),
    min: min + 1,
    max: max + 1,
    syntax: syntax && `path (${syntax})`,
  };
}
