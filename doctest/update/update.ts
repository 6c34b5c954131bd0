// Rewrites the false claims of a page, and nothing else of it.
import { statSync } from 'node:fs';
import { type Diagnostic, type Page, parsePage } from '../../roff/index.js';
import { decodeBytes, encodePage } from '../../roff/internal.js';
import { emptyOutcome } from '../engine/engine.js';
import { stepsOf } from '../example/italics.js';
import type { Step } from '../example/steps.js';
import { wordsOf } from '../example/text.js';
import type { Claim } from '../example/wording.js';
import { changeFile } from '../files/write.js';
import type { ClaimResult, ExampleResult } from '../result.js';
import { exampleNodes } from '../run/examples.js';
import { checkClaim } from '../verdict/compare.js';
import { applyEdits, type Edit, rewritings } from './rewrite.js';

export interface Update {
  rewritten: number;
  /** The false claims that were left as they are, and why. */
  left: Diagnostic[];
}

interface Mend {
  result: ExampleResult;
  checked: ClaimResult;
  /** Where the claim is: in which example of the page, which step, and which of its claims. */
  address: [example: number, step: number, claim: number];
  options: Edit[][];
}

/** A new error is a fault to mend, not a value to write down; a reworded one shares most of its words. */
function objection({ from, expectsError, expected, actual, isDirective }: ClaimResult): string | undefined {
  if (expectsError || isDirective) return 'the page expects an error here';
  const words = wordsOf(actual);
  const isReworded = words.filter((word) => wordsOf(expected).includes(word)).length * 2 >= words.length;
  return from === 'error' && !isReworded ? 'the command raises an error' : undefined;
}

function stepsIn(page: Page): Step[][] {
  return exampleNodes(page.tree).map(stepsOf);
}

function codeOf(examples: Step[][]): string {
  return JSON.stringify(examples.map((steps) => steps.map(({ code }) => code)));
}

function isTrue(claim: Claim | undefined, { checked, result }: Mend): boolean {
  if (!claim) return checked.actual === '' && checked.from !== 'error';
  const { actual, from } = checked;
  const output = from === 'output' ? `${actual}\n` : '';
  const trouble = from === 'error' ? { kind: 'error' as const, message: actual, code: [], info: '' } : undefined;
  const seen = { ...emptyOutcome(trouble), result: from === 'result' ? actual : '', output, backlog: output };
  return checkClaim(claim, seen, result.context.strict).ok;
}

/** Whether the page, so edited, has the same code and says what is true. */
async function readsBack(page: Page, mends: Mend[], edits: Edit[]): Promise<boolean> {
  const edited = await parsePage(applyEdits(page.source, edits), page.path);
  const steps = stepsIn(edited);
  if (edited.messages.length > page.messages.length || codeOf(steps) !== codeOf(stepsIn(page))) return false;
  return mends.every((mend) => isTrue(steps[mend.address[0]][mend.address[1]].claims[mend.address[2]], mend));
}

function mendOf(result: ExampleResult, checked: ClaimResult, example: number): Mend {
  const { page, node, context } = result;
  const steps = stepsOf(node);
  const isIt = (claim: Claim): boolean => claim.lines[0].start === checked.start;
  const step = steps.findIndex(({ claims }) => claims.some(isIt));
  const index = steps[step].claims.findIndex(isIt);
  const options = rewritings(page, node, steps[step].claims[index], checked.actual, context.strict);
  return { result, checked, address: [example, step, index], options };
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

/** False if the page is not a file, or no longer holds the text that was tested. */
async function writeEdits(page: Page, edits: Edit[]): Promise<boolean> {
  if (page.path === '-' || !statSync(page.path, { throwIfNoEntry: false })?.isFile()) return false;
  return changeFile(page.path, (present) => {
    const stored = present && decodeBytes(present, page.path);
    if (stored?.source !== page.source) return undefined;
    return encodePage({ ...page, storage: stored.storage }, applyEdits(page.source, edits));
  });
}

/** `results` are those of `page`. Fails with a `PageError` if the file cannot be written. */
export async function updatePage(page: Page, results: ExampleResult[]): Promise<Update> {
  const left: Diagnostic[] = [];
  const leave = ({ line }: ClaimResult, why: string) =>
    left.push({ file: page.path, line, reason: `not updated: ${why}` });
  const nodes = exampleNodes(page.tree);
  const mends: Mend[] = [];
  for (const result of results) {
    for (const checked of result.claims.filter(({ ok }) => !ok)) {
      const why = result.disagreement?.isFault ? 'the engines disagree' : objection(checked);
      if (why) leave(checked, why);
      else mends.push(mendOf(result, checked, nodes.indexOf(result.node)));
    }
  }
  if (mends.length === 0) return { rewritten: 0, left };
  const chosen = await choose(page, mends);
  for (const mend of mends) if (!chosen.has(mend)) leave(mend.checked, 'the true value cannot be written in this form');
  if (chosen.size === 0 || (await writeEdits(page, [...chosen.values()].flat())))
    return { rewritten: chosen.size, left };
  for (const { checked } of chosen.keys()) leave(checked, 'the page is not a file, or changed during the run');
  return { rewritten: 0, left };
}
