import { statSync } from 'node:fs';
import { describeBuiltins } from '../../interp/index.js';
import { type Page, PageError } from '../../roff/index.js';
import type { Config } from '../config/config.js';
import { DEFAULT_SECONDS, type Engine } from '../engine/engine.js';
import { openEngine } from '../engine/open.js';
import { readManual } from '../run/examples.js';
import { testOn } from '../run/tester.js';
import { callsOf, isCalled } from './compare/calls.js';
import { type Comparison, comparePages, type Uncompared } from './compare/compare.js';
import { exampleFindings } from './lint/examples.js';
import { duplicateNames, pageFindings } from './lint/page.js';
import { referenceFindings } from './lint/references.js';
import { defaultLevels, type Finding, type Level, type Rule } from './rules.js';

export interface RatedFinding extends Finding {
  level: Exclude<Level, 'off'>;
}

/** Counts of public commands, subcommands and methods. */
export interface Coverage {
  commands: number;
  documented: number;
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
}

/** Only an example that runs to its end exercises anything. */
async function measure({ commands }: Comparison, pages: Page[], engine: Engine, config: Config): Promise<Coverage> {
  const select = (_: Page, { value }: { value: string }): boolean => {
    const calls = callsOf([value]);
    return commands.some((command) => isCalled(command, calls));
  };
  const results = commands.length > 0 ? await testOn([engine], pages, { ...config, strict: false, select }) : [];
  const calls = callsOf(
    results.filter(({ status }) => status === 'passed' || status === 'ran').map(({ node }) => node.value),
  );
  const documented = commands.filter(({ isDocumented }) => isDocumented);
  return {
    commands: commands.length,
    documented: documented.length,
    exercised: commands.filter((command) => isCalled(command, calls)).length,
    unexercised: documented
      .filter((command) => !isCalled(command, calls))
      .map(({ label }) => label)
      .sort(),
  };
}

/** A minimum of coverage says how many commands may go undocumented, so one of them alone is no error. */
function rate(findings: Finding[], { rules, minCoverage }: Config): RatedFinding[] {
  const levels: Record<Rule, Level> = {
    ...defaultLevels,
    ...(minCoverage === undefined ? {} : { 'undocumented-command': 'warning' }),
    ...rules,
  };
  const rated = findings.flatMap((one) => {
    const level = levels[one.rule];
    return level === 'off' ? [] : { ...one, level };
  });
  return rated.sort((a, b) => (a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1));
}

/** Nothing is reported of `others`, the rest of the manual, but coverage is that of the whole. */
export async function checkOn(
  engine: Engine,
  pages: Page[],
  config: Config,
  others: Page[] = [],
): Promise<CheckResult> {
  const manual = [...others, ...pages];
  const files = new Set(pages.map(({ path }) => path));
  const examples = pages.flatMap(readManual(manual, config));
  const inquiry = {
    builtins: describeBuiltins(config.tcl),
    engine,
    version: config.tcl,
    seconds: 3 * (config.timeout ?? DEFAULT_SECONDS),
  };
  const comparison = await comparePages(manual, inquiry, config.ignoreCommands);
  const findings = [
    ...(await Promise.all(pages.map(pageFindings))).flat(),
    ...duplicateNames(manual),
    ...referenceFindings(manual, comparison.surveys),
    ...examples.flatMap(exampleFindings),
    ...comparison.findings,
  ];
  return {
    findings: rate(
      findings.filter(({ file }) => files.has(file)),
      config,
    ),
    coverage: await measure(comparison, manual, engine, config),
    pages: pages.length,
    compared: comparison.compared.filter(({ path }) => files.has(path)).length,
    uncompared: comparison.uncompared.filter(({ file }) => files.has(file)),
  };
}

/** Of `both` engines it takes tclsh, which can load more. */
export async function checkPages(pages: Page[], config: Config, others?: Page[]): Promise<CheckResult> {
  const absent = config.lib?.find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory());
  if (absent !== undefined) throw new PageError(absent, 'cannot read the library: no such folder');
  const engine = openEngine((config.engine ?? 'embedded') === 'embedded' ? 'embedded' : 'tclsh', config);
  try {
    return await checkOn(engine, pages, config, others);
  } finally {
    await engine.close();
  }
}
