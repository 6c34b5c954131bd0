// What a run saw and did not check, and the one step that would check the most of it.
import type { Code } from 'mdast';
import type { Page } from '../../roff/index.js';
import { fileOf } from '../../roff/internal.js';
import { proseOf, surroundingsOf } from '../example/shown/surroundings.js';
import { groupBy } from '../groups.js';
import type { ExampleResult } from '../result.js';
import { blocksOf, type PassReason } from '../run/blocks.js';
import { lineOf } from '../run/examples.js';
import { counted, type PassedOver, type ReportOptions, summarize } from './report.js';

export const passReasons: Record<PassReason, string> = {
  label: 'is labelled as something other than Tcl',
  syntax: 'does not parse as Tcl',
  commands: 'is not marked as Tcl, and does not read as Tcl',
};

/** The block after an example, if that was held against the example's result. */
function outputBlock({ page, node, claims, unread = [] }: ExampleResult): Code[] {
  const { after, next } = surroundingsOf(page.tree, node);
  const isRead = (start: number): boolean => start > node.value.length + 1 + (after ? proseOf(after).text.length : 0);
  return next && [...claims, ...unread].some(({ start }) => isRead(start)) ? [next] : [];
}

export function passedOverIn(pages: Page[], results: readonly ExampleResult[]): PassedOver[] {
  const outputs = new Set(results.flatMap(outputBlock));
  return pages.flatMap((page) =>
    [...blocksOf(page).passedOver]
      .filter(([node]) => !outputs.has(node))
      .map(([node, reason]) => ({ file: fileOf(page, node), line: lineOf(node), reason })),
  );
}

const MOST_NAMES = 3;
const INIT = 'run "tclman init", which finds the code that the pages document';
const SETUP = 'give each example what it lacks with the directive "doctest: setup"';
const CLAIM = 'put "=>" before each result that is exact';
const MARK = 'mark the blocks that are Tcl, with .CS and .CE or with a "tcl" fence';

function stepFor({ reason, hint, need }: ExampleResult, { isUnconfigured }: ReportOptions): string | undefined {
  if (isUnconfigured && (need?.kind === 'package' || need?.kind === 'own')) return INIT;
  return hint ?? (reason === 'fragment' || reason === 'needs' ? SETUP : undefined);
}

function withPackages(step: string, results: ExampleResult[]): string {
  const lacked = results.flatMap(({ need }) => (need?.kind === 'package' ? need.what : []));
  const names = [...groupBy(lacked, (what) => what)].sort(([, a], [, b]) => b.length - a.length).map(([what]) => what);
  const more = names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : '';
  return names.length > 0 ? `${step} (missing: ${names.slice(0, MOST_NAMES).join(', ')}${more})` : step;
}

/** Each step with how many it would bring in, the most first. */
export function stepsFor(results: ExampleResult[], options: ReportOptions): { step: string; count: number }[] {
  const skipped = results.filter(({ status }) => status === 'skipped');
  const steps = [...groupBy(skipped, (result) => stepFor(result, options))].flatMap(([step, own]) =>
    step === undefined ? [] : { step: withPackages(step, own), count: own.length },
  );
  const unclear = results
    .flatMap(({ unread = [] }) => unread)
    .filter(({ reason }) => reason === 'unclear' || reason === 'conditional');
  if (unclear.length > 0) steps.push({ step: CLAIM, count: unclear.length });
  const unmarked = options.passedOver?.filter(({ reason }) => reason !== 'label').length ?? 0;
  if (results.length === 0 && unmarked > 0) steps.push({ step: MARK, count: unmarked });
  // These take an edit for each block, where any other step is taken once.
  const isEdit = ({ step }: { step: string }): number => Number(step === SETUP || step === CLAIM);
  return steps.sort((a, b) => isEdit(a) - isEdit(b) || b.count - a.count);
}

export function uncheckedLines(results: ExampleResult[], options: ReportOptions): string[] {
  const { passedOver = [], verbose } = options;
  const { skipped, unread } = summarize(results);
  const parts = [
    skipped > 0 ? [`${counted(skipped, 'skipped example')}`] : [],
    unread > 0 ? [`${counted(unread, 'result')} shown but not read`] : [],
    passedOver.length > 0 ? [`${counted(passedOver.length, 'block')} not taken for Tcl`] : [],
  ].flat();
  if (parts.length === 0) return [];
  const [best] = stepsFor(results, options);
  return [
    `not checked: ${parts.join(', ')}${verbose ? '' : ' (test --verbose lists them)'}`,
    ...(best ? [`to check up to ${best.count} more: ${best.step}`] : []),
  ];
}
