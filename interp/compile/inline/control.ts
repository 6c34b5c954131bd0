import { parseIf } from '../../commands/language/conditionals.js';
import { suspension } from '../../commands/language/coroutines.js';
import {
  type Arm,
  chooseArm,
  parseArms,
  parseSwitchOptions,
  type SwitchOptions,
} from '../../commands/language/switch.js';
import { INLINE } from '../../core/error-info.js';
import { unlessFailed } from '../../core/halts.js';
import type { Expression } from '../../expr/tree.js';
import type { Word } from '../../syntax/tree.js';
import { asList, asString, asValue } from '../conversions.js';
import { type Operand, YIELD } from '../output.js';
import type { Inliner, Translator } from '../translator.js';
import { condition, expr, parsedExpression } from './expression.js';
import { literals } from './literals.js';

/** Lets `write` put a result in a temporary, if one is wanted. It starts out empty. */
function withResult(to: Translator, wanted: boolean, write: (target: string | undefined) => void): Operand {
  const result = wanted ? to.out.compute("''") : to.nothing;
  write(wanted ? result.code : undefined);
  return result;
}

const inlineIf: Inliner = (to, words, _, wanted) => {
  const { out } = to;
  const args = literals(words);
  const command = args && parseIf(['if', ...args]);
  const tests = command?.tests.map((test) => parsedExpression(to, test)) ?? [];
  if (command === undefined || command.problem !== undefined || tests.includes(undefined)) return undefined;
  return withResult(to, wanted, (target) => {
    const end = out.label();
    const branches = command.bodies.map((body, index) =>
      out.capture(() => {
        const test = index < tests.length ? condition(to, tests[index] as Expression) : 'true';
        out.emit(`if (${test}) {\n${to.body(body, INLINE, target)}\nbreak ${end}; }`);
      }),
    );
    out.emit(`${end}: {\n${branches.join('\n')}\n}`);
  });
};

function parseSwitch(words: readonly Word[]): { options: SwitchOptions; arms: Arm[] } | undefined {
  const args = ['switch', ...words.map(({ literal }) => literal ?? '')];
  const options = parseSwitchOptions(args);
  const { subject } = options;
  // Elsewhere, a subject that starts with a dash would be taken for an option.
  const isSubject = subject === args.length - 2 || args[subject - 1] === '--';
  const isKnown = words.every(({ literal }, index) => literal !== undefined || (isSubject && index + 1 === subject));
  return isKnown ? { options, arms: parseArms(args, options) } : undefined;
}

function armIndex(to: Translator, arms: Arm[], options: SwitchOptions, subject: string): string {
  const { out } = to;
  if (options.nocase || (options.mode ?? '-exact') !== '-exact') {
    return out.call(chooseArm, 'interp', out.constant(arms), out.constant(options), subject);
  }
  const indices = new Map(arms.map(({ pattern }, index) => [pattern, index] as const).reverse());
  return `${out.constant(indices)}.get(${subject}) ?? ${indices.get(undefined) ?? -1}`;
}

const inlineSwitch: Inliner = (to, words, _, wanted) => {
  const command = unlessFailed(() => parseSwitch(words));
  if (command === undefined) return undefined;
  const { options, arms } = command;
  const index = armIndex(to, arms, options, asString(to.out, to.word(words[options.subject - 1])));
  return withResult(to, wanted, (target) => {
    const cases = arms.map(({ body, role }, at) => {
      const next: Arm | undefined = arms[at + 1];
      const fallsThrough =
        role.inlined !== undefined && body === next?.body && role.within?.line === next.role.within?.line;
      return `case ${at}:${fallsThrough ? '' : `\n${to.body(body, role, target)}\nbreak;`}`;
    });
    to.out.emit(`switch (${index}) {\n${cases.join('\n')}\n}`);
  });
};

function jump(kind: 'break' | 'continue'): Inliner {
  return (to) => {
    if (to.jumps[kind] === undefined) return undefined;
    to.out.emit(`break ${to.jumps[kind]};`);
    return to.nothing;
  };
}

export const controlInliners: Record<string, Inliner> = {
  expr,
  if: inlineIf,
  switch: inlineSwitch,
  break: jump('break'),
  continue: jump('continue'),
  yield(to, words) {
    const { out } = to;
    const value = asValue(out, words.length === 0 ? to.nothing : to.word(words[0]));
    to.calls++;
    return out.compute(`${YIELD} ${out.call(suspension, 'interp', value)}`);
  },
  tailcall(to, words) {
    if (!to.jumps.return || words.length === 0) return undefined;
    to.out.emit(
      `frame.tailcall = { namespace: frame.namespace, args: ${asList(to.out, to.words(words))} }; return '';`,
    );
    return to.nothing;
  },
};
