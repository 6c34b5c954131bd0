// Runs an example's steps on an engine, after its setup, its packages and the earlier examples that it builds on.

import { hasWord, tailOf } from '../../interp/internal.js';
import { type Engine, type Outcome, type Script, type Trouble, tclWord } from '../engine/engine.js';
import { calledNames, changedVariable, definedCommands, loadsInPart, readCode, removedNames } from '../example/code.js';
import { readSteps } from '../example/read.js';
import { type BlockKind, type IsKnown, kindOfBlock } from '../example/shape.js';
import type { Step } from '../example/steps.js';
import type { ExampleContext } from './context.js';
import { type Need, TK } from './needs.js';
import { type Preparation, preparations } from './preparations.js';
import { isOfTk, needIn, type TclFailure } from './symptoms.js';

/** A part of the setup that went wrong, and not for want of the outside world. */
export interface BrokenSetup {
  what: string;
  isDirective?: boolean;
  trouble: Trouble;
}

export interface StepOutcome extends Outcome {
  /** Of the variables that the page may show after this step, those that have a value. */
  values: Map<string, string>;
}

export const LAST_ERROR = '::errorInfo';

const ANOTHER_SEED: Script = { code: 'expr {srand(977)}' };

/** Gives `=` and the value, or nothing. It must not raise an error, which would change `errorInfo`. */
function valueProbe(name: string): Script {
  const word = tclWord(name);
  return {
    code: `::if {[::info exists ${word}] && ![::array exists ${word}]} {::format =%s [::set ${word}]}`,
    mayFail: true,
  };
}

function watchedBy({ code, claims, shown }: Step): string[] {
  const changed = claims.some(({ kind }) => kind === 'arrow') ? changedVariable(code) : undefined;
  return [...new Set([changed, ...shown.map(({ variable }) => variable)].filter((name) => name !== undefined))];
}

function needOfPackage(name: string, error: TclFailure, refused: string | undefined): Need | undefined {
  return needIn(error) ?? (isOfTk(error) ? TK : refused ? { kind: 'package', what: `package ${name}` } : undefined);
}

/** Whether the code has this name anywhere, perhaps in a string. */
export function mentions(code: string, name: string): boolean {
  return hasWord(code, tailOf(name) || name);
}

export class Runner {
  /** All the code that the page gives for this example. */
  readonly code: string[];
  /** What the packages of SYNOPSIS lack, by package. Known after the first run. */
  readonly unmet = new Map<string, Need>();
  broken: BrokenSetup | undefined;
  private readonly preparations: Preparation[];
  private knownKind: BlockKind | undefined;

  constructor(
    readonly block: string,
    readonly context: ExampleContext,
    readonly engine: Engine,
    readonly steps: Step[] = readSteps(block, context),
  ) {
    this.code = [...context.earlier, ...context.directives.setup, ...this.steps.map(({ code }) => code)];
    this.preparations = preparations(context, engine);
  }

  get hasClaims(): boolean {
    return this.steps.some(({ claims }) => claims.length > 0);
  }

  get kind(): BlockKind {
    this.knownKind ??= kindOfBlock(
      this.steps.map(({ code }) => readCode(code)),
      this.isKnown,
    );
    return this.knownKind;
  }

  readonly isKnown: IsKnown = (name) => {
    const { documented, defined } = this.context;
    const isDocumented = documented.some((one) => tailOf(one.name) === tailOf(name));
    return isDocumented || !!defined?.includes(name) || this.code.some((code) => definedCommands(code).includes(name));
  };

  mentions(name: string): boolean {
    return this.code.some((code) => mentions(code, name));
  }

  calls(name: string): boolean {
    return this.code.some((code) => calledNames(code).includes(name));
  }

  /** Whether the code itself takes the command or variable away. */
  removes(name: string): boolean {
    return this.code.some((code) => removedNames(code).includes(tailOf(name)));
  }

  /** An outcome for each of `steps` that is reached. */
  async run(steps: Step[], isRetake = false): Promise<StepOutcome[]> {
    if (!this.context.directives.isolate) return this.runTogether(steps, isRetake);
    const outcomes: StepOutcome[] = [];
    for (const [index, step] of steps.entries()) {
      if (step.claims.length === 0 && index < steps.length - 1) continue;
      const unclaimed = steps.slice(0, index).filter(({ claims }) => claims.length === 0);
      const repeated = unclaimed.length - (index - outcomes.length);
      outcomes.push(...(await this.runTogether([...unclaimed, step], isRetake)).slice(repeated));
      if (outcomes.length <= index) break;
    }
    return outcomes;
  }

  /** Whether the engine is a wish, or the setup loads Tk. */
  async hasTk(): Promise<boolean> {
    if (this.engine.name === 'embedded') return false;
    const outcomes = await this.submit(this.preparations, [{ code: 'package provide Tk' }]);
    return Boolean(outcomes[this.preparations.length]?.result);
  }

  private async submit(setup: Script[], scripts: Script[], isRetake = false): Promise<Outcome[]> {
    if (setup.length + scripts.length === 0) return [];
    return this.engine.run({ setup, scripts, seconds: this.context.seconds, version: this.context.tcl, isRetake });
  }

  private async runTogether(steps: Step[], isRetake: boolean): Promise<StepOutcome[]> {
    const { directives } = this.context;
    const lastClaim = steps.findLastIndex(({ claims }) => claims.length > 0);
    const always = loadsInPart(this.context.setup) ? [LAST_ERROR] : [];
    const watched = steps.map((step) => [...watchedBy(step), ...always]);
    const scripts = steps.flatMap(({ code, claims, shown }, index) => {
      const mayShowError = claims.length > 0 || shown.some(({ source }) => source === 'lines');
      const mayFail = mayShowError || (directives.error !== undefined && index < lastClaim);
      return [{ code, mayFail }, ...watched[index].map(valueProbe)];
    });
    const setup = isRetake ? [ANOTHER_SEED, ...this.preparations] : this.preparations;
    const all = await this.submit(setup, scripts, isRetake);
    if (!isRetake) this.noteSetup(all);
    let at = setup.length;
    return watched.flatMap((names) => {
      const [outcome, ...probes] = all.slice(at, at + 1 + names.length);
      at += 1 + names.length;
      const values = probes.flatMap(({ result }, index): [string, string][] =>
        result ? [[names[index], result.slice(1)]] : [],
      );
      return outcome ? { ...outcome, values: new Map(values) } : [];
    });
  }

  private noteSetup(outcomes: Outcome[]): void {
    for (const [index, { what, isDirective, package: name, mayFail }] of this.preparations.entries()) {
      const { trouble, refused } = outcomes[index] ?? {};
      if (name !== undefined) this.unmet.delete(name);
      if (!trouble) continue;
      const need = name !== undefined && trouble.kind === 'error' ? needOfPackage(name, trouble, refused) : undefined;
      if (name !== undefined && need) this.unmet.set(name, need);
      else if (name !== undefined || !mayFail || trouble.kind !== 'error')
        this.broken ??= { what, isDirective, trouble };
    }
  }
}
