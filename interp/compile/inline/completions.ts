// Commands that make or stop a `Completion`. Inside one unit it is handed over by a jump.

import { endings, stop } from '../../commands/language/errors.js';
import {
  afterFinally,
  bindHandler,
  chooseHandler,
  during,
  FINALLY,
  parseTry,
  passedOn,
  TRY_BODY,
} from '../../commands/language/try.js';
import { INLINE } from '../../core/error-info.js';
import { unlessFailed } from '../../core/halts.js';
import { optionsOf, settle, success } from '../../core/return-options.js';
import { BREAK, CONTINUE, OK, type Role } from '../../values/completion.js';
import { str, type Value } from '../../values/value.js';
import { asList, asValue } from '../conversions.js';
import type { Operand } from '../output.js';
import type { Inliner, Translator } from '../translator.js';
import { literals } from './literals.js';

/** Ends the command with a completion of any kind. */
function conclude(to: Translator, made: string): Operand {
  const { out, jumps } = to;
  const completion = out.compute(made).code;
  const code = out.compute(`${completion}.code`).code;
  for (const [kind, label] of [
    [BREAK, jumps.break],
    [CONTINUE, jumps.continue],
  ]) {
    if (label !== undefined) out.emit(`if (${code} === ${kind}) break ${label};`);
  }
  out.emit(`if (${code} !== ${OK}) { ${jumps.exit(completion)} }`);
  return out.compute(out.safeCall(settle, 'interp', completion));
}

function ending(name: keyof typeof endings): Inliner {
  return (to, words) => conclude(to, to.out.call(endings[name], asList(to.out, to.words(words))));
}

/** Runs a script after `before`. Gives temporaries for its result and for what it stopped, of which one is set. */
function guarded(
  to: Translator,
  script: Value,
  role: Role,
  onlyInProcedure: boolean,
  before = '',
): [result: string, stopped: string] {
  const { out } = to;
  const [label, result, stopped] = [out.label(), out.temp(), out.compute('undefined').code];
  const body = to.body(script, role, result, { exit: (completion) => `${stopped} = ${completion}; break ${label};` });
  const unwound = `activation.unwind(${stopped}, ${out.site})`;
  out.emit(`${label}: try {\n${before}\n${body}\n} catch (thrown) { ${stopped} = thrown; }`);
  out.emit(
    `if (${stopped} !== undefined) ${stopped} = ${out.safeCall(stop, 'interp', unwound, `${onlyInProcedure}`)};`,
  );
  return [result, stopped];
}

/** Gives a temporary for how the script ended, as `attempt` does. */
function attempted(to: Translator, script: Value, role: Role, before?: string): string {
  to.out.emit('interp.lastReturn = undefined;');
  const [result, stopped] = guarded(to, script, role, true, before);
  to.out.emit(`${stopped} ??= ${to.out.safeCall(success, 'interp', result)};`);
  return stopped;
}

const inlineCatch: Inliner = (to, words) => {
  const { out, places } = to;
  const [script, ...names] = literals(words) ?? [];
  if (script === undefined) return undefined;
  const [result, stopped] =
    names.length === 2 ? ["''", attempted(to, script, INLINE)] : guarded(to, script, INLINE, names.length > 0);
  const values = [`${stopped} === undefined ? ${result} : ${stopped}.value`, out.call(optionsOf, stopped)];
  names.forEach((name, index) => {
    places.write(places.of(str(name)), { code: values[index], type: 'value' });
  });
  return out.compute(`${stopped} === undefined ? ${OK} : ${stopped}.code`, 'integer');
};

const inlineTry: Inliner = (to, words) => {
  const { out } = to;
  const args = literals(words);
  const command = args && unlessFailed(() => parseTry(['try', ...args]));
  if (args === undefined || command === undefined) return undefined;
  const { handlers, cleanUp } = command;
  const completion = attempted(to, args[0], TRY_BODY);
  const cases = handlers.map((handler, index) =>
    out.capture(() => {
      out.emit(`case ${index}:`);
      const handled = attempted(
        to,
        handler.script,
        handler.role,
        `${out.call(bindHandler, 'interp', out.constant(handler), completion)};`,
      );
      out.emit(`${completion} = ${out.safeCall(during, handled, completion)}; break;`);
    }),
  );
  out.emit(`switch (${out.call(chooseHandler, out.constant(handlers), completion)}) {\n${cases.join('\n')}\n}`);
  if (cleanUp !== undefined)
    out.emit(`${completion} = ${out.safeCall(afterFinally, attempted(to, cleanUp, FINALLY), completion)};`);
  return conclude(to, out.call(passedOn, completion));
};

export const completionInliners: Record<string, Inliner> = {
  catch: inlineCatch,
  try: inlineTry,
  error: ending('error'),
  throw: ending('throw'),
  return(to, words, ...rest) {
    if (!to.jumps.return || words.length > 1) return ending('return')(to, words, ...rest);
    to.out.emit(`return ${asValue(to.out, words.length === 0 ? to.nothing : to.word(words[0]))};`);
    return to.nothing;
  },
};
