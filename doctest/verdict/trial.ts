// Runs a block's commands on an engine, after all that sets the scene for them.
import { type Engine, type Outcome, type Script, type Trouble, tclWord } from '../engine/engine.js';
import { readBlock, type Step } from '../example/steps.js';
import type { ExampleContext } from './context.js';
import { needIn, tkIn } from './symptoms.js';

/** A part of the setup that went wrong, and not for want of the outside world. */
export interface BrokenSetup {
  what: string;
  trouble: Trouble;
}

interface Preparation extends Script {
  what: string;
  /** The package of SYNOPSIS that it asks for. */
  package?: string;
}

function preparations({ setup, requirements, earlier, directives }: ExampleContext, engine: Engine): Preparation[] {
  const file = engine.setupPath === undefined ? setup : `source -encoding utf-8 ${tclWord(engine.setupPath)}`;
  const packages = requirements.flatMap(({ name, words }) => {
    // When the version has moved on, the examples are more worth testing than ever.
    const forms = words.length > 1 && name !== 'Tcl' ? [words, [name]] : [words];
    return forms.map((form) => {
      const code = `package require ${form.join(' ')}`;
      return { code, what: code, package: name, mayFail: true };
    });
  });
  return [
    ...(file === undefined ? [] : [{ code: file, what: 'the setup file' }]),
    ...packages,
    ...earlier.map((code) => ({ code, what: 'an earlier example', mayFail: true })),
    ...directives.setup.map((code) => ({ code, what: 'the setup directive' })),
  ];
}

export class Trial {
  readonly steps: Step[];
  /** All the code that the page gives for this example. */
  readonly code: string;
  /** What the packages of SYNOPSIS lack, by package. Known after the first run. */
  readonly unmet = new Map<string, string>();
  broken: BrokenSetup | undefined;
  private readonly preparations: Preparation[];

  constructor(
    readonly block: string,
    readonly context: ExampleContext,
    readonly engine: Engine,
  ) {
    this.steps = readBlock(block).steps;
    this.code = [...context.earlier, ...context.directives.setup, ...this.steps.map(({ code }) => code)].join('\n');
    this.preparations = preparations(context, engine);
  }

  get hasClaims(): boolean {
    return this.steps.some(({ claims }) => claims.length > 0);
  }

  /** Whether any code besides the page's own may be there. */
  get mayLoad(): boolean {
    return this.preparations.length > 0 || /\bpackage\s+require\s/.test(this.block);
  }

  /** An outcome for each of `steps` that is reached. */
  async run(steps: Step[]): Promise<Outcome[]> {
    if (!this.context.directives.isolate) return this.runTogether(steps);
    const outcomes: Outcome[] = [];
    for (const [index, step] of steps.entries()) {
      if (step.claims.length === 0 && index < steps.length - 1) continue;
      const unclaimed = steps.slice(0, index).filter(({ claims }) => claims.length === 0);
      const repeated = unclaimed.length - (index - outcomes.length);
      outcomes.push(...(await this.runTogether([...unclaimed, step])).slice(repeated));
      if (outcomes.length <= index) break;
    }
    return outcomes;
  }

  /** The result of `question`, asked just before `step` would run, or else at the end. */
  async ask(step: Step | undefined, question: string): Promise<string> {
    const count = step ? this.steps.indexOf(step) : this.steps.length;
    const before = this.steps.slice(0, count).map(({ code }) => ({ code, mayFail: true }));
    // What the rest requires may be what is asked about.
    const rest = this.steps
      .slice(count)
      .map(({ code }) => code)
      .join('\n');
    const loads = rest.match(/\bpackage require [\w:]+/g)?.map((code) => ({ code, mayFail: true })) ?? [];
    const setup = [...this.preparations, ...before, ...loads];
    const outcomes = await this.submit(setup, [{ code: question }]);
    return outcomes[setup.length]?.result ?? '';
  }

  private async submit(setup: Script[], scripts: Script[]): Promise<Outcome[]> {
    if (setup.length + scripts.length === 0) return [];
    return this.engine.run({ setup, scripts, seconds: this.context.seconds, version: this.context.tcl });
  }

  private async runTogether(steps: Step[]): Promise<Outcome[]> {
    const { directives } = this.context;
    const lastClaim = steps.findLastIndex(({ claims }) => claims.length > 0);
    const scripts = steps.map(({ code, claims }, index) => {
      return { code, mayFail: claims.length > 0 || (directives.error !== undefined && index < lastClaim) };
    });
    const outcomes = await this.submit(this.preparations, scripts);
    this.review(outcomes);
    return outcomes.slice(this.preparations.length);
  }

  private review(outcomes: Outcome[]): void {
    for (const [index, { what, package: name, mayFail }] of this.preparations.entries()) {
      const { trouble, refused } = outcomes[index] ?? {};
      if (name !== undefined) this.unmet.delete(name);
      if (!trouble) continue;
      const need =
        trouble.kind === 'error' ? (needIn(trouble) ?? tkIn(trouble) ?? (refused && `package ${name}`)) : undefined;
      if (name !== undefined && need) this.unmet.set(name, need);
      else if (name !== undefined || !mayFail || trouble.kind !== 'error') this.broken ??= { what, trouble };
    }
  }
}
