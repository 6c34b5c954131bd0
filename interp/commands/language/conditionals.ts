import { define, type Family } from '../../core/definition.js';
import { INLINE } from '../../core/error-info.js';
import type { Interp } from '../../core/interp.js';
import type { Outcome, Task } from '../../core/task.js';
import { evalCondition } from '../../expr/evaluate.js';
import { conditionNow } from '../../expr/evaluate-now.js';
import { elements, isPureList } from '../../values/collections.js';
import { type Completion, type Ending, tclError } from '../../values/completion.js';
import { globMatch } from '../../values/glob.js';
import { str, type Value } from '../../values/value.js';

export interface IfCommand {
  tests: Value[];
  /** One for each test, and one more if there is an `else`. */
  bodies: Value[];
  /** What is wrong with the words. It is raised only after the tests before it ran. */
  problem?: Completion;
}

/** A list of several words is no keyword, and would have to be parsed if it were given a string. */
function isWord(value: Value, word: string): boolean {
  return !(isPureList(value) && value.length > 1) && str(value) === word;
}

export function parseIf(args: readonly Value[]): IfCommand {
  const tests: Value[] = [];
  const bodies: Value[] = [];
  const fail = (fault: string): IfCommand => ({
    tests,
    bodies,
    problem: tclError(`wrong # args: ${fault}`, 'TCL', 'WRONGARGS'),
  });
  let at = 0;
  const accept = (keyword: string): boolean => at + 1 < args.length && isWord(args[at + 1], keyword) && ++at > 0;
  do {
    if (++at === args.length) return fail(`no expression after "${args[at - 1]}" argument`);
    tests.push(args[at]);
    accept('then');
    if (++at === args.length) return fail(`no script following "${args[at - 1]}" argument`);
    bodies.push(args[at]);
  } while (accept('elseif'));
  if (accept('else') && at + 1 === args.length) return fail('no script following "else" argument');
  if (at + 2 < args.length) return fail('extra words after "else" clause in "if" command');
  if (at + 1 < args.length) bodies.push(args[at + 1]);
  return { tests, bodies };
}

function* runIf(interp: Interp, args: readonly Value[]): Task {
  const { tests, bodies, problem } = parseIf(args);
  let chosen = 0;
  while (chosen < tests.length && !(yield* evalCondition(interp, tests[chosen]))) chosen++;
  if (problem !== undefined) throw problem;
  return chosen < bodies.length ? yield* interp.evalBody(bodies[chosen], INLINE) : '';
}

function endIf(interp: Interp, args: readonly Value[]): Ending {
  if (args.length === 3 && args[2] !== 'then' && typeof args[2] === 'string')
    return conditionNow(interp, args[1]) ? interp.endBody(args[2], INLINE) : '';
  const { tests, bodies, problem } = parseIf(args);
  let chosen = 0;
  while (chosen < tests.length && !conditionNow(interp, tests[chosen])) chosen++;
  return problem ?? (chosen < bodies.length ? interp.endBody(bodies[chosen], INLINE) : '');
}

/** The obsolete forerunner of `switch`. */
function runCase(interp: Interp, args: readonly Value[]): Outcome {
  const words = args.slice(str(args[2]) === 'in' ? 3 : 2);
  const arms = words.length === 1 ? elements(words[0]) : words;
  let chosen = -1;
  for (let i = 0; i < arms.length; i += 2) {
    if (i + 1 === arms.length) throw tclError('extra case pattern with no body');
    const patterns = /[\s\\]/.test(str(arms[i])) ? elements(arms[i]) : [arms[i]];
    const matches = patterns.some((pattern) => globMatch(str(pattern), str(args[1])));
    if (matches || str(arms[i]) === 'default') chosen = i;
    if (matches) break;
  }
  return chosen < 0 ? '' : interp.evalBody(arms[chosen + 1], { label: `"${str(arms[chosen]).slice(0, 50)}" arm` });
}

export const conditionals: Family = {
  commands: {
    if: define('expr1 ?then? body1 ?elseif expr2 ?then? body2 ...? ?else? ?bodyN?', runIf, {
      end: endIf,
      min: 0,
      syntax:
        "test:expression 'then'? body:script ('elseif' test:expression 'then'? body:script)* ('else'? body:script)?",
      isExact: true,
    }),
    case: define('string ?in? ?pattern body ...? ?default body?', runCase, { min: 2, effect: 'any' }),
  },
};
