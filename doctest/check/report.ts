import picocolors from 'picocolors';
import type { Colors } from 'picocolors/types.js';
import type { Page, PageError } from '../../roff/index.js';
import { printable } from '../../roff/internal.js';
import { groupBy } from '../groups.js';
import { clip } from '../report/frame.js';
import { errorAnnotations, githubAnnotation } from '../report/github.js';
import { errorJson, printableJson } from '../report/json.js';
import { counted } from '../report/report.js';
import { errorCount } from '../report/summary.js';
import { type CheckResult, type Coverage, type RatedFinding, type RuleOmission, rules } from './check.js';
import type { Omission } from './finding.js';

export interface ReportOptions {
  pages: Page[];
  /** The pages that could not be read. */
  errors?: PageError[];
  /** The top folder of the repository, for GitHub. */
  workspace?: string;
  minCoverage?: number;
  color?: boolean;
  /** List the pages that were not compared, and the commands that no example calls. */
  verbose?: boolean;
}

const MOST_REASONS = 5;

/** Rounded down, so that 100% is all. */
function percent(part: number, whole: number): string {
  return `${Math.floor((1000 * part) / whole) / 10}%`;
}

/** With nothing to count, no minimum above zero is met: a package that stops loading must not pass the gate. */
export function isCovered({ commands, documented }: Coverage, minimum = 0): boolean {
  return minimum === 0 || (commands > 0 && 100 * documented >= minimum * commands);
}

function shortfall({ coverage }: CheckResult, { minCoverage }: ReportOptions): string[] {
  if (isCovered(coverage, minCoverage)) return [];
  const found =
    coverage.commands > 0 ? percent(coverage.documented, coverage.commands) : 'unknown, since no command was found';
  return [`the minimum coverage is ${minCoverage}%, and it is ${found}`];
}

function documentedShare({ commands, documented, notCompared }: Coverage): string {
  if (notCompared === 0) return percent(documented, commands);
  return `at least ${percent(documented - notCompared, commands)}: the subcommands of ${notCompared} were not compared`;
}

function coverageLines(coverage: Coverage, verbose: boolean): string[] {
  const { commands, documented, unconfirmed, exercised, unexercised } = coverage;
  if (commands === 0) return [];
  const shares = `${documented} documented (${documentedShare(coverage)}), ${exercised} exercised by an example (${percent(exercised, commands)})`;
  return [
    ...(verbose ? unexercised.map((label) => `no example calls "${label}"`) : []),
    `${counted(commands, 'command')}: ${shares}${unconfirmed > 0 ? `; ${unconfirmed} more documented, but not compared` : ''}`,
  ];
}

function withRemedy({ reason, remedy }: Pick<Omission, 'reason' | 'remedy'>): string {
  return remedy ? `${reason}; ${remedy}` : reason;
}

function uncomparedLines({ uncompared, compared }: CheckResult, verbose: boolean): string[] {
  if (verbose) return uncompared.map((one) => `${one.file}: not compared: ${withRemedy(one)}`);
  const groups = [...groupBy(uncompared, withRemedy)].sort(([, a], [, b]) => b.length - a.length);
  return [
    ...groups
      .slice(0, MOST_REASONS)
      .map(([reason, all]) => `not compared: ${all.length === 1 ? all[0].file : `${all.length} pages`}: ${reason}`),
    ...(groups.length > MOST_REASONS ? ['--verbose lists every page that was not compared'] : []),
    ...(compared === 0 && uncompared.some(({ remedy }) => !remedy)
      ? ['packages are found with --lib DIR; one in C needs --engine tclsh']
      : []),
  ];
}

/** One line for each reason, or with `verbose` for each thing. */
function leftOutLines({ leftOut }: CheckResult, verbose: boolean): string[] {
  const describe = ({ file, what }: RuleOmission): string => (file === undefined ? what : `${what} in ${file}`);
  const reasons = groupBy(leftOut, withRemedy);
  return [...reasons].flatMap(([why, all]) => {
    if (verbose || all.length === 1) return all.map((one) => `not compared: ${describe(one)}: ${why}`);
    return `not compared: ${describe(all[0])}, and ${all.length - 1} more: ${why}`;
  });
}

function baselineLines({ baseline }: CheckResult): string[] {
  if (!baseline) return [];
  const { file, accepted, gone } = baseline;
  return [
    ...(accepted > 0 ? [`${file} accepts ${counted(accepted, 'finding')}; --no-baseline shows all`] : []),
    ...(gone > 0 ? [`${file} has ${counted(gone, 'finding')} that this run does not; --record renews it`] : []),
  ];
}

function summaryLines(result: CheckResult, options: ReportOptions, colors: Colors): string[] {
  const { findings, pages, compared, coverage } = result;
  const { verbose = false } = options;
  const errors = findings.filter(({ level }) => level === 'error').length;
  const byRule = [...groupBy(findings, ({ rule }) => rule)].sort(([, a], [, b]) => b.length - a.length);
  const counts = `${(errors > 0 ? colors.red : colors.green)(counted(errors, 'error'))}, ${counted(findings.length - errors, 'warning')}`;
  return [
    ...[...uncomparedLines(result, verbose), ...leftOutLines(result, verbose)].map((line) => colors.dim(oneLine(line))),
    ...coverageLines(coverage, verbose).map(oneLine),
    `${counted(pages, 'page')}, ${compared} compared with the implementation: ${counts}`,
    ...(byRule.length > 1 ? [byRule.map(([rule, all]) => `${all.length} ${rule}`).join(', ')] : []),
    ...baselineLines(result).map(oneLine),
    ...errorCount(options.errors ?? []).map(colors.red),
  ];
}

function oneLine(text: string): string {
  return printable(text.replace(/\s/g, ' '));
}

function findingLines(finding: RatedFinding, source: string | undefined, colors: Colors): string[] {
  const { file, line, column, level, message, rule, hint } = finding;
  const paint = level === 'error' ? colors.red : colors.yellow;
  const isShown = source?.trim() && !rules.find(({ name }) => name === rule)?.isAboutPage;
  return [
    `${colors.bold(oneLine(`${file}:${line}:${column}`))}: ${paint(`${level}:`)} ${oneLine(message)} ${colors.dim(`[${rule}]`)}`,
    ...(isShown ? [`  ${colors.dim(`${line} |`)} ${clip(source?.trimEnd() ?? '')}`] : []),
    `  ${colors.cyan('hint:')} ${oneLine(hint)}`,
    '',
  ];
}

function prettyReport(result: CheckResult, options: ReportOptions): string[] {
  const colors = picocolors.createColors(options.color ?? false);
  const sources = options.pages.flatMap((page) => [page, ...(page.includes ?? [])]);
  const shown = [...groupBy(result.findings, ({ file }) => file)].flatMap(([file, findings]) => {
    const lines = sources.find(({ path }) => path === file)?.source.split('\n') ?? [];
    return findings.flatMap((finding) => findingLines(finding, lines[finding.line - 1], colors));
  });
  return [...shown, ...summaryLines(result, options, colors), ...shortfall(result, options).map(colors.red)];
}

function githubReport(result: CheckResult, options: ReportOptions): string[] {
  const annotations = result.findings.map(({ rule, message, hint, ...place }) => {
    return githubAnnotation(
      { ...place, title: `tclman check: ${rule}`, message: `${message}\nhint: ${hint}` },
      options.workspace,
    );
  });
  const failures = shortfall(result, options).map(
    (message) => `::error title=tclman check::${message.replaceAll('%', '%25')}`,
  );
  return [
    ...errorAnnotations(options.errors ?? [], 'tclman check', options.workspace),
    ...annotations,
    ...failures,
    ...leftOutLines(result, false).map(
      (line) => `::notice title=tclman check::${oneLine(line).replaceAll('%', '%25')}`,
    ),
    ...summaryLines(result, { ...options, verbose: false }, picocolors.createColors(false)),
  ];
}

function jsonReport(
  { findings, coverage, uncompared, leftOut, baseline }: CheckResult,
  options: ReportOptions,
): string[] {
  const { minCoverage, errors = [] } = options;
  const { commands, documented, notCompared, unconfirmed, exercised } = coverage;
  const report = {
    version: 1,
    findings: findings.map(({ file, line, column, rule, level, message, hint }) => ({
      file,
      line,
      column,
      rule,
      level,
      message,
      hint,
    })),
    coverage: {
      commands,
      documented,
      notCompared,
      unconfirmed,
      exercised,
      minimum: minCoverage,
      ok: isCovered(coverage, minCoverage),
    },
    uncompared,
    leftOut,
    baseline,
    errors: errors.map(errorJson),
  };
  return [printableJson(report)];
}

/** Each gives lines. */
export const reporters = { pretty: prettyReport, json: jsonReport, github: githubReport };
