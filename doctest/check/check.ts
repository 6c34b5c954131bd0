import { setImmediate } from 'node:timers/promises';
import type { Page } from '../../roff/index.js';
import { includedPaths } from '../../roff/internal.js';
import { analysePage } from '../analysis/analyse.js';
import type { Config } from '../config/config.js';
import { DEFAULT_SECONDS, type Engine } from '../engine/engine.js';
import { openEngine } from '../engine/open.js';
import type { ExampleResult } from '../result.js';
import { type Example, readManual } from '../run/examples.js';
import { type AnalysedExample, testOn } from '../run/tester.js';
import { type ManualSignatures, manualSignatures } from '../signatures/manual.js';
import type { BaselineCounts } from './baseline.js';
import { callsOf, spellingsOf } from './compare/calls.js';
import { type CompareOptions, type Comparison, comparePages, type Uncompared } from './compare/compare.js';
import type { Finding, Level, Omission } from './finding.js';
import * as list from './rules/list.js';
import type { Input, Rule } from './rules/rule.js';

export const rules: Rule[] = Object.values(list);

export interface CheckOptions extends CompareOptions {
  /** What a test of the whole manual has found already, so that no example is run or analysed again. */
  tested?: { results: readonly ExampleResult[]; examples: AnalysedExample[] };
}

export interface RatedFinding extends Finding {
  level: Exclude<Level, 'off'>;
}

export interface RuleOmission extends Omission {
  rule: string;
}

/** Counts of public commands, subcommands and methods. */
export interface Coverage {
  commands: number;
  documented: number;
  /** Those of the documented ones whose subcommands could not be compared. Each counts as one command. */
  notCompared: number;
  /** Documented subcommands and methods that the code neither confirms nor denies. They are not among `commands`. */
  unconfirmed: number;
  exercised: number;
  /** The names of the documented ones that no example calls. */
  unexercised: string[];
}

export interface CheckResult {
  /** By file and line. */
  findings: RatedFinding[];
  coverage: Coverage;
  pages: number;
  compared: number;
  uncompared: Uncompared[];
  /** What the rules could not compare, on pages that may be compared otherwise. */
  leftOut: RuleOmission[];
  /** Set if a baseline has a part for `check`. `findings` then has only the new ones. */
  baseline?: BaselineCounts;
}

/** Only an example that runs to its end exercises anything. */
async function measure(
  { commands, opaque, omissions }: Comparison,
  { manual, examples, engine }: Input,
  signatures: ManualSignatures,
  options: CheckOptions,
): Promise<Coverage> {
  const spellings = new Set(commands.flatMap(spellingsOf));
  const results =
    options.tested?.results ??
    (await testOn([engine], manual, {
      ...options,
      signatures,
      analysed: new Map(examples.map(({ example, analysis }) => [example.node, analysis])),
      strict: false,
      select: (_, node) => [...callsOf([node])].some((call) => spellings.has(call)),
      onResult: ({ file }, done, total) => options.onProgress?.(`${done}/${total} examples  ${file}`),
    }));
  const finished = results.filter(({ status }) => status === 'passed' || status === 'ran');
  const calls = callsOf(finished.map(({ node }) => node));
  const idle = commands.filter((command) => !spellingsOf(command).some((call) => calls.has(call)));
  return {
    commands: commands.length,
    documented: commands.filter(({ isDocumented }) => isDocumented).length,
    notCompared: commands.filter(({ command }) => opaque.has(command.id)).length,
    unconfirmed: omissions.reduce((sum, { members = 0 }) => sum + members, 0),
    exercised: commands.length - idle.length,
    unexercised: idle.flatMap(({ label, isDocumented }) => (isDocumented ? label : [])).sort(),
  };
}

/** A minimum of coverage says how many commands may go undocumented, so one of them alone is no error. */
function levelOf(rule: Rule, { rules: levels, minCoverage }: Config): Level {
  const isRelaxed = rule === list.undocumentedCommand && minCoverage !== undefined;
  return levels?.[rule.name] ?? (isRelaxed ? 'warning' : rule.level);
}

function byPlace(a: Finding, b: Finding): number {
  return a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1;
}

/** Runs each rule that is not off, and keeps what it says of `files`. */
async function runRules(
  input: Input,
  files: Set<string>,
): Promise<Pick<CheckResult, 'findings' | 'leftOut' | 'compared'>> {
  const findings: RatedFinding[] = [];
  const leftOut: RuleOmission[] = [];
  const compared = new Set(input.comparison.compared);
  for (const rule of rules) {
    const level = levelOf(rule, input.options);
    if (level === 'off') continue;
    // Lets in what the engine has finished, so that it is sent more.
    await setImmediate();
    await rule.check(input, {
      fault({ file, line, column }, message, hint = rule.hint) {
        if (files.has(file)) findings.push({ file, line, column, rule: rule.name, level, message, hint });
      },
      compared: (page) => void compared.add(page),
      leftOut(omission) {
        if (omission.file === undefined || files.has(omission.file)) leftOut.push({ rule: rule.name, ...omission });
      },
    });
  }
  // Doctools shows a call in the synopsis too, and several pages may include one file.
  const distinct = new Map(findings.map((one) => [JSON.stringify(one), one]));
  return {
    findings: [...distinct.values()].sort(byPlace),
    leftOut,
    compared: [...compared].filter(({ path }) => files.has(path)).length,
  };
}

async function analyse(pages: Example[][], signatures: ManualSignatures, engine: Engine): Promise<AnalysedExample[]> {
  const byPage = pages.map(async (examples) => {
    const analyses = await analysePage(examples, signatures, engine);
    return examples.map((example, index) => ({ example, analysis: analyses[index] }));
  });
  return (await Promise.all(byPage)).flat();
}

/** Nothing is reported of `others`, the rest of the manual, but coverage is that of the whole. */
export async function checkOn(
  engine: Engine,
  pages: Page[],
  options: CheckOptions,
  others: Page[] = [],
): Promise<CheckResult> {
  const manual = [...others, ...pages];
  const files = new Set([...pages.map(({ path }) => path), ...includedPaths(pages)]);
  const signatures = manualSignatures(manual);
  const examples = options.tested?.examples ?? analyse(pages.map(readManual(manual, options)), signatures, engine);
  const inquiry = {
    engine,
    version: options.tcl,
    seconds: 3 * (options.timeout ?? DEFAULT_SECONDS),
  };
  const comparison = await comparePages(manual, inquiry, options);
  const input: Input = {
    pages: pages.filter(({ info }) => info.aliasOf === undefined),
    manual,
    examples: await examples,
    signatures,
    comparison,
    engine,
    options,
  };
  // The examples run on other threads while the rules take this one.
  const [coverage, found] = await Promise.all([
    measure(comparison, input, signatures, options),
    runRules(input, files),
  ]);
  return {
    ...found,
    coverage,
    pages: pages.length,
    uncompared: comparison.uncompared.filter(({ file }) => files.has(file)),
  };
}

/** Of `both` engines it takes tclsh, which can load more. */
export async function checkPages(pages: Page[], options: CheckOptions, others?: Page[]): Promise<CheckResult> {
  const engine = openEngine((options.engine ?? 'embedded') === 'embedded' ? 'embedded' : 'tclsh', options);
  try {
    return await checkOn(engine, pages, options, others);
  } finally {
    await engine.close();
  }
}
