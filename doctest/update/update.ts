// Rewrites the false claims of a page, and nothing else of it.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Diagnostic, type Page, PageError } from '../../roff/index.js';
import { codePlace, decodeBytes, encodePage, parseEdited, sourceOf } from '../../roff/internal.js';
import { emptyOutcome } from '../engine/engine.js';
import { hintsOf } from '../example/hints.js';
import { readSteps } from '../example/read.js';
import { blockAt } from '../example/shown/sequel.js';
import type { Shown } from '../example/shown/shown.js';
import type { Step } from '../example/steps.js';
import { wordsOf } from '../example/text.js';
import type { Claim } from '../example/wording.js';
import { changeFile } from '../files/write.js';
import { groupBy } from '../groups.js';
import type { ClaimResult, ExampleResult } from '../result.js';
import { exampleNodes } from '../run/blocks.js';
import { checkClaim } from '../verdict/compare.js';
import { checkShown } from '../verdict/shown.js';
import { applyEdits, type Edit, rewritings } from './rewrite.js';

export interface Update {
  /** How many claims were rewritten in each file that was changed. */
  files: Map<string, number>;
  /** The false claims that were left as they are, and why. */
  left: Diagnostic[];
}

interface Mend {
  result: ExampleResult;
  checked: ClaimResult;
  /** Where the claim is: in which example of the page, which step, and which of its claims. */
  address: [example: number, step: number, claim: number];
  source?: Shown['source'];
  options: Edit[][];
}

/** A new error is a fault to mend, not a value to write down; a reworded one shares most of its words. */
function objection({ from, expectsError, expected, actual, isDirective }: ClaimResult): string | undefined {
  if (expectsError || isDirective) return 'the page expects an error here';
  const words = wordsOf(actual);
  const isReworded = words.filter((word) => wordsOf(expected).includes(word)).length * 2 >= words.length;
  return from === 'error' && !isReworded ? 'the command raises an error' : undefined;
}

/** The same for a claim in an included file, whichever page it is tested in. */
function keyOf({ page, node }: ExampleResult, { start }: ClaimResult): string {
  const { file, offset } = codePlace(page, blockAt(page, node, start), start);
  return `${resolve(file)}:${offset}`;
}

/** What doctools puts together from variables and files cannot always be changed in one place. */
function placeObjection(result: ExampleResult, checked: ClaimResult, all: ExampleResult[]): string | undefined {
  const { data } = blockAt(result.page, result.node, checked.start);
  const spans = data?.spans?.filter(({ start, end }) => start < checked.end && checked.start < end) ?? [];
  if (spans.some(({ quoting }) => quoting === 'none')) return 'the text comes from a variable or other markup';
  if (spans.some(({ file }) => file !== spans[0].file)) return 'the text lies in several files';
  if (spans[0]?.file === undefined && result.file === result.page.path) return undefined;
  const key = keyOf(result, checked);
  const rival = all.find((other) =>
    other.claims.some((claim) => claim.actual !== checked.actual && !claim.isDirective && keyOf(other, claim) === key),
  );
  return rival && `the value is another where ${rival.page.path} includes this file`;
}

/** The steps of each example of a page, read as the run that `mends` come from read them. */
function stepsIn(page: Page, mends: Mend[]): Step[][] {
  return exampleNodes(page).map((node, index) => {
    const { context } = mends.find(({ address }) => address[0] === index)?.result ?? {};
    const isOutput = mends.some(({ address, source }) => address[0] === index - 1 && source === 'block');
    return isOutput && !context ? [] : readSteps(node.value, { ...context, ...hintsOf(page, node) });
  });
}

function resultsOf({ claims, shown }: Step): (Claim | Shown)[] {
  return [...claims, ...shown];
}

function codeOf(examples: Step[][]): string {
  return JSON.stringify(examples.map((steps) => steps.map(({ code }) => code)));
}

function isTrue(claim: Claim | Shown | undefined, { checked, result }: Mend): boolean {
  if (!claim) return checked.actual === '' && checked.from !== 'error';
  const { actual, from } = checked;
  const output = from === 'output' ? `${actual}\n` : '';
  const trouble = from === 'error' ? { kind: 'error' as const, message: actual, code: [], info: '' } : undefined;
  const seen = { ...emptyOutcome(trouble), result: from === 'result' ? actual : '', output, backlog: output };
  const leniency = { strict: result.context.strict, digits: result.context.directives.digits };
  return ('source' in claim ? checkShown(claim, seen, leniency) : checkClaim(claim, seen, leniency)).ok;
}

/** Undefined if the edits break the markup. */
async function withEdits(page: Page, edits: Edit[]): Promise<Page | undefined> {
  const byFile = [...groupBy(edits, ({ file }) => file)];
  try {
    return await parseEdited(page, new Map(byFile.map(([file, own]) => [file, applyEdits(sourceOf(page, file), own)])));
  } catch (error) {
    if (error instanceof PageError) return undefined;
    throw error;
  }
}

/** Whether the page, so edited, has the same code and says what is true. */
async function readsBack(page: Page, mends: Mend[], edits: Edit[]): Promise<boolean> {
  const edited = await withEdits(page, edits);
  if (!edited) return false;
  const steps = stepsIn(edited, mends);
  if (edited.messages.length > page.messages.length || codeOf(steps) !== codeOf(stepsIn(page, mends))) return false;
  return mends.every((mend) => isTrue(resultsOf(steps[mend.address[0]][mend.address[1]])[mend.address[2]], mend));
}

function mendOf(result: ExampleResult, checked: ClaimResult, example: number): Mend {
  const { page, node, context } = result;
  const steps = readSteps(node.value, context).map(resultsOf);
  const isIt = (claim: Claim): boolean => claim.lines[0].start === checked.start;
  const step = steps.findLastIndex((claims) => claims.some(isIt));
  const index = steps[step].findIndex(isIt);
  const found = steps[step][index];
  // Of a run of comments, only the first lines may be the value.
  const expected = 'source' in found ? checked.expected : found.expected;
  const claim = { ...found, expected, lines: found.lines.filter(({ start }) => start <= checked.end) };
  const options = rewritings(page, blockAt(page, node, checked.start), claim, checked.actual, context.strict);
  return {
    result,
    checked,
    address: [example, step, index],
    source: 'source' in found ? found.source : undefined,
    options,
  };
}

/** Most often the first way to write each claim is right, and one reading of the page shows it. */
async function choose(page: Page, mends: Mend[]): Promise<Map<Mend, Edit[]>> {
  const firsts = new Map(mends.filter(({ options }) => options.length > 0).map((mend) => [mend, mend.options[0]]));
  if (await readsBack(page, [...firsts.keys()], [...firsts.values()].flat())) return firsts;
  const chosen = new Map<Mend, Edit[]>();
  for (const mend of mends) {
    for (const edits of mend.options) {
      if (!chosen.has(mend) && (await readsBack(page, [mend], edits))) chosen.set(mend, edits);
    }
  }
  return chosen;
}

/** False if `file` is not a file, or no longer holds the text that was tested. */
async function writeEdits(page: Page, file: string, edits: Edit[]): Promise<boolean> {
  if (file === '-' || !statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
  const source = sourceOf(page, file);
  return changeFile(file, (present) => {
    const stored = present && decodeBytes(present, file);
    if (stored?.source !== source) return undefined;
    return encodePage({ ...page, path: file, storage: stored.storage }, applyEdits(source, edits));
  });
}

/**
 * `results` are those of `page`, and `all` those of the run, whose other pages may include the same files. Fails with
 * a `PageError` if a file cannot be written.
 */
export async function updatePage(
  page: Page,
  results: ExampleResult[],
  all: ExampleResult[] = results,
): Promise<Update> {
  const update: Update = { files: new Map(), left: [] };
  const fileOfClaim = ({ result, checked }: Pick<Mend, 'result' | 'checked'>): string => checked.file ?? result.file;
  const leave = (claim: Pick<Mend, 'result' | 'checked'>, why: string) =>
    update.left.push({ file: fileOfClaim(claim), line: claim.checked.line, reason: `not updated: ${why}` });
  const nodes = exampleNodes(page);
  // A page may include a file twice, and its claims are still written once.
  const mends = new Map<string, Mend>();
  for (const result of results) {
    for (const checked of result.claims.filter(({ ok }) => !ok)) {
      const why = result.disagreement?.isFault
        ? 'the engines disagree'
        : (objection(checked) ?? placeObjection(result, checked, all));
      if (why) leave({ result, checked }, why);
      else mends.set(keyOf(result, checked), mendOf(result, checked, nodes.indexOf(result.node)));
    }
  }
  if (mends.size === 0) return update;
  const chosen = await choose(page, [...mends.values()]);
  for (const mend of mends.values())
    if (!chosen.has(mend)) leave(mend, 'the true value cannot be written in this form');
  for (const [file, own] of groupBy([...chosen], ([mend]) => fileOfClaim(mend))) {
    if (
      await writeEdits(
        page,
        file,
        own.flatMap(([, edits]) => edits),
      )
    ) {
      update.files.set(file, own.length);
    } else for (const [mend] of own) leave(mend, 'the page is not a file, or changed during the run');
  }
  return update;
}
