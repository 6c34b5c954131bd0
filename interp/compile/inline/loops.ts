import { LOOP_ROLES as DICT_ROLES } from '../../commands/collections/dict-scripts.js';
import { isBreak, LOOP_ROLES, loopVariableContext } from '../../commands/language/loops.js';
import { unlessFailed } from '../../core/halts.js';
import type { Word } from '../../syntax/tree.js';
import { elements, toDict } from '../../values/collections.js';
import type { Role } from '../../values/completion.js';
import { TclList } from '../../values/list.js';
import { str, type Value } from '../../values/value.js';
import type { Operand, Output } from '../output.js';
import type { Inliner, Translator } from '../translator.js';
import { condition, parsedExpression } from './expression.js';
import { asParsedList, literals } from './literals.js';

function step(out: Output): string {
  return `if (--budget.fuel < 0) ${out.marked('budget.check()')};`;
}

/** One turn's body. `collect` is a statement for when it ends normally, with its result in `target`. */
function turn(to: Translator, loop: string, body: Value, role: Role, target?: string, collect = ''): string {
  const { out, calls } = to;
  const label = out.label();
  const code = to.body(body, role, target, { ...to.jumps, break: loop, continue: label }) + collect;
  if (to.calls === calls) return `${label}: {\n${code}\n}`;
  return `${label}: try {\n${code}\n} catch (thrown) { if (${out.safeCall(isBreak, 'thrown')}) break ${loop}; }`;
}

function repeat(to: Translator, start: Value, test: Value, next: Value, body: Value, role: Role): Operand | undefined {
  const { out } = to;
  const tree = parsedExpression(to, test);
  if (tree === undefined) return undefined;
  const loop = out.label();
  out.emit(`${to.body(start, LOOP_ROLES.start)}\n${loop}: for (;;) {`);
  out.emit(`if (!${condition(to, tree)}) break;\n${step(out)}`);
  out.emit(turn(to, loop, body, role));
  const { calls } = to;
  const advance = to.body(next, LOOP_ROLES.next, undefined, { ...to.jumps, break: loop, continue: undefined });
  out.emit(
    to.calls === calls
      ? advance
      : `try {\n${advance}\n} catch (thrown) { if (${out.safeCall(isBreak, 'thrown')}) break ${loop}; throw thrown; }`,
  );
  out.emit('}');
  return to.nothing;
}

interface Iteration {
  role: Role;
  items: (value: Value) => readonly Value[];
  /** Names the command where setting a variable fails. */
  command?: string;
  collects?: boolean;
}

function variableLists(words: readonly Word[]): string[][] | undefined {
  const lists = literals(words.filter((_, index) => index % 2 === 0 && index < words.length - 1));
  const names = lists && unlessFailed(() => lists.map((list) => elements(list).map(str)));
  return words.length % 2 === 1 && names?.every((group) => group.length > 0) ? names : undefined;
}

function each({ role, items, command, collects }: Iteration): Inliner {
  return (to, words) => {
    const { out, places } = to;
    const body = words[words.length - 1].literal;
    const groups = variableLists(words);
    if (body === undefined || groups === undefined) return undefined;
    const lists = to.words(words.filter((_, index) => index % 2 === 1));
    const arrays = lists.map((list) => out.compute(out.call(items, asParsedList(out, list).code)).code);
    const [loop, count, result, results] = [out.label(), out.temp(), out.temp(), out.temp()];
    const goesOn = groups.map((names, i) => `${count} * ${names.length} < ${arrays[i]}.length`).join(' || ');
    out.emit(`${collects ? `${results} = [];` : ''}\n${loop}: for (${count} = 0; ${goesOn}; ${count}++) {`);
    out.emit(step(out));
    groups.forEach((names, i) => {
      names.forEach((name, offset) => {
        const at = `${count} * ${names.length} + ${offset}`;
        const item: Operand = { code: `${at} < ${arrays[i]}.length ? ${arrays[i]}[${at}] : ''`, type: 'value' };
        places.write(places.of(name), item, command && loopVariableContext(command, name));
      });
    });
    out.emit(
      `${collects ? turn(to, loop, body, role, result, `${results}.push(${result});`) : turn(to, loop, body, role)}\n}`,
    );
    return collects ? out.compute(`new ${out.constant(TclList)}(${results})`) : to.nothing;
  };
}

const eachEntry = each({ role: DICT_ROLES.for, items: (dict) => toDict(dict).pairs() });

export const loopInliners: Record<string, Inliner> = {
  while(to, words) {
    const args = literals(words);
    return args && repeat(to, '', args[0], '', args[1], LOOP_ROLES.while);
  },
  for(to, words) {
    const args = literals(words);
    return args && repeat(to, args[0], args[1], args[2], args[3], LOOP_ROLES.for);
  },
  foreach: each({ role: LOOP_ROLES.foreach, items: elements, command: 'foreach' }),
  lmap: each({ role: LOOP_ROLES.lmap, items: elements, command: 'lmap', collects: true }),
  'dict for': (to, words, ...rest) =>
    variableLists(words)?.[0].length === 2 ? eachEntry(to, words, ...rest) : undefined,
};
