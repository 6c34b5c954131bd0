import { define, defineEnding, type Family, type Run, wrongArgs } from '../../core/definition.js';
import { PLAIN } from '../../core/error-info.js';
import { caught } from '../../core/halts.js';
import { LoopHeat, type Unit } from '../../core/heat.js';
import type { Interp } from '../../core/interp.js';
import { detached, type Task, toTask } from '../../core/task.js';
import { setVar } from '../../core/variables-by-name.js';
import { evalCondition } from '../../expr/evaluate.js';
import { conditionNow } from '../../expr/evaluate-now.js';
import { elements } from '../../values/collections.js';
import {
  BREAK,
  CONTINUE,
  Completion,
  type Ending,
  isCompletion,
  type Role,
  resultOf,
  tclError,
} from '../../values/completion.js';
import { TclList } from '../../values/list.js';
import { str, type Value } from '../../values/value.js';

export const LOOP_ROLES = {
  while: { label: '"while" body', inlined: 'always' },
  for: { label: '"for" body', inlined: 'always' },
  start: { label: '"for" initial command', lineless: true, inlined: 'always' },
  next: { label: '"for" loop-end command', lineless: true, inlined: 'always' },
  foreach: { label: '"foreach" body', inlined: 'in-proc' },
  lmap: { label: '"lmap" body', inlined: 'in-proc' },
} satisfies Record<string, Role>;

/** For a `catch` around a loop's body: true for `break`, false for `continue`. Throws the rest on. */
export function isBreak(thrown: unknown): boolean {
  const code = thrown instanceof Completion ? thrown.code : undefined;
  if (code !== BREAK && code !== CONTINUE) throw thrown;
  return code === BREAK;
}

/** Detached in a coroutine, so that resuming it does not pass through all the uncompiled code around the loop. */
export function handOver(interp: Interp, unit: Unit, inputs?: readonly Value[]): Task {
  if (unit.canRun(interp)) return toTask(resultOf(unit.run(interp, PLAIN, inputs)));
  const task = interp.nested(unit.start(interp, PLAIN, inputs));
  return interp.coroutine === undefined ? task : detached(task);
}

/** Runs a body, and gives how it ended. */
function* bodyEnding(interp: Interp, body: Value, role: Role): Task<Ending> {
  try {
    return yield* interp.evalBody(body, role);
  } catch (thrown) {
    return caught(thrown);
  }
}

function* repeat(interp: Interp, test: Value, body: Value, next?: Value): Task {
  const heat = LoopHeat.of(interp, next === undefined ? ['while', test, body] : ['for', '', test, next, body]);
  for (;;) {
    const unit = heat.turn(interp);
    if (unit !== undefined) return yield* handOver(interp, unit);
    if (!(interp.needsNoTasks ? conditionNow(interp, test) : yield* evalCondition(interp, test))) break;
    interp.budget.step();
    const role = next === undefined ? LOOP_ROLES.while : LOOP_ROLES.for;
    const ending = interp.needsNoTasks ? interp.endBody(body, role) : yield* bodyEnding(interp, body, role);
    if (isCompletion(ending) && isBreak(ending)) break;
    try {
      if (next !== undefined) yield* interp.evalBody(next, LOOP_ROLES.next);
    } catch (thrown) {
      if (isBreak(thrown)) break;
      throw thrown;
    }
  }
  return '';
}

export function loopVariableContext(command: string, name: string): string {
  return `setting ${command} loop variable "${name}"`;
}

function setLoopVariable(interp: Interp, command: string, name: string, value: Value): void {
  try {
    setVar(interp, name, value);
  } catch (thrown) {
    throw caught(thrown).addContext(loopVariableContext(command, name));
  }
}

const EACH_USAGE = 'varList list ?varList list ...? command';

function each(command: 'foreach' | 'lmap'): Run {
  return function* (interp, args): Task {
    if (args.length % 2 === 1) throw wrongArgs(args, EACH_USAGE);
    const groups: { names: string[]; items: readonly Value[] }[] = [];
    let turns = 0;
    for (let i = 1; i < args.length - 1; i += 2) {
      const names = elements(args[i]).map(str);
      if (names.length === 0)
        throw tclError(`${command} varlist is empty`, 'TCL', 'OPERATION', command.toUpperCase(), 'NEEDVARS');
      const items = elements(args[i + 1]);
      groups.push({ names, items });
      turns = Math.max(turns, Math.ceil(items.length / names.length));
    }
    const results: Value[] = [];
    const body = args[args.length - 1];
    const role = LOOP_ROLES[command];
    const heat = LoopHeat.of(
      interp,
      args.map((word, i) => (i === 0 ? command : i % 2 === 1 ? word : undefined)),
    );
    for (let turn = 0; turn < turns; turn++) {
      const unit = heat.turn(interp);
      if (unit !== undefined) {
        const remaining = groups.map(
          ({ names, items }) => new TclList(turn === 0 ? items : items.slice(turn * names.length)),
        );
        const rest = yield* handOver(interp, unit, remaining);
        return results.length === 0 ? rest : new TclList(results.concat(elements(rest)));
      }
      interp.budget.step();
      for (const { names, items } of groups) {
        for (let i = 0; i < names.length; i++)
          setLoopVariable(interp, command, names[i], items[turn * names.length + i] ?? '');
      }
      const ending = interp.needsNoTasks ? interp.endBody(body, role) : yield* bodyEnding(interp, body, role);
      if (isCompletion(ending) && isBreak(ending)) break;
      if (command === 'lmap' && !isCompletion(ending)) results.push(ending);
    }
    return command === 'lmap' ? new TclList(results) : '';
  };
}

export const loops: Family = {
  commands: {
    while: define('test command', (interp, args) => repeat(interp, args[1], args[2]), {
      syntax: 'test:expression body:script',
    }),
    for: define(
      'start test next command',
      function* (interp, args): Task {
        yield* interp.evalBody(args[1], LOOP_ROLES.start);
        return yield* repeat(interp, args[2], args[4], args[3]);
      },
      { syntax: 'start:script test:expression next:script body:script' },
    ),
    foreach: define(EACH_USAGE, each('foreach'), { syntax: '(varList:writtenVariables list)+ body:script' }),
    lmap: define(EACH_USAGE, each('lmap'), { syntax: '(varList:writtenVariables list)+ body:script' }),
    break: defineEnding('', () => new Completion(BREAK, '')),
    continue: defineEnding('', () => new Completion(CONTINUE, '')),
  },
};
