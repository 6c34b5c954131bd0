import type { Frame } from '../core/frame.js';
import type { Unit } from '../core/heat.js';
import type { Interp } from '../core/interp.js';
import { finish } from '../core/task.js';
import { Script } from '../syntax/tree.js';
import type { Ending } from '../values/completion.js';
import type { Value } from '../values/value.js';
import { type CommandSite, type CompiledActivation, NO_SITE } from './activation.js';
import { CALL, FAIL, IN_GENERATOR, WAIT, YIELD } from './output.js';
import type { Translator } from './translator.js';

export type Plain = (interp: Interp, frame: Frame, activation: CompiledActivation, inputs?: readonly Value[]) => Ending;
export type Start = Unit['start'];

type Linker<Code> = (...constants: unknown[]) => Code;

/**
 * Generated code in two forms: a plain function, and a generator for where it may be suspended or lies deep. It refers
 * to no interpreter.
 */
export class Translation {
  readonly sites: readonly CommandSite[];
  readonly isLeaf: boolean;
  private readonly source: string;
  private linkPlain: Linker<Plain> | undefined = undefined;
  private linkGenerator: Linker<Start> | undefined = undefined;

  constructor({ out, places, sites, calls }: Translator, body: string) {
    this.source = `var result, epoch = interp.inlineEpoch, budget = interp.budget;\n${out.declareTemps()}\n${places.declareAll()}\n${body}\nreturn result;`;
    // A script's heat leads to its interpreter.
    this.sites = sites.map(({ script, index, role, parent }) => ({
      script: new Script(script.source, script.commands),
      index,
      role,
      parent,
    }));
    this.isLeaf = calls === 0;
  }

  plain(unit: Unit, constants: readonly unknown[]): Plain {
    this.linkPlain ??= this.linker(
      constants,
      (code) => `function tcl(interp, frame, activation, inputs) {\n${code}\n}`,
      {
        [WAIT]: 'finish',
        [CALL]: 'callNow',
        [IN_GENERATOR]: '//',
        [YIELD]: '',
        [FAIL]: 'return',
      },
    );
    return this.linkPlain(finish, unit, ...constants);
  }

  generator(unit: Unit, constants: readonly unknown[]): Start {
    this.linkGenerator ??= this.linker(
      constants,
      // It does what `run` does itself, since each generator between it and its driver slows every `yield`.
      (body) => `function* tcl(interp, role, inputs) {
        var frame = interp.frame, activation = unit.activate(interp, role);
        try {\n${body}\n} catch (thrown) { throw activation.unwind(thrown, ${NO_SITE}); }
        finally { interp.activation = activation.caller; interp.nesting--; }
      }`,
      { [WAIT]: 'yield*', [CALL]: 'call', [IN_GENERATOR]: '', [YIELD]: 'yield', [FAIL]: 'throw' },
    );
    return this.linkGenerator(finish, unit, ...constants);
  }

  private linker<Code>(
    constants: readonly unknown[],
    wrap: (body: string) => string,
    keywords: Record<string, string>,
  ): Linker<Code> {
    const names = constants.map((_, index) => `k${index}`);
    const code = wrap(this.source.replace(/@\w+/g, (placeholder) => keywords[placeholder]));
    return new Function('finish', 'unit', ...names, `'use strict'; return (${code});`) as Linker<Code>;
  }
}
