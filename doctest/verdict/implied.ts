// A block that only reads like an example may as well show the form of a call, and then its error is no fault.
import { topCalls } from '../../interp/internal.js';
import { readCode } from '../example/code.js';
import { readBlock, type Step } from '../example/steps.js';
import type { Verdict } from '../result.js';
import type { ExampleContext } from './context.js';

/** The word that may stand for an argument: `<name>`, or a bare name in a call that has nothing but such words. */
function standIn(code: string): string | undefined {
  const outline = readCode(code);
  const [call] = topCalls(outline);
  const written = outline.calls.flatMap(({ words }) => words.map(({ start, end }) => code.slice(start, end)));
  const marked = written.find((word) => /^["{]?<[\w .-]+>["}]?$/.test(word));
  if (marked || !call) return marked;
  const args = call.words.slice(1 + (call.match?.path.length ?? 0));
  if (args.some(({ text, quoting }) => text === undefined || quoting !== 'none')) return undefined;
  return args.length === 0 ? code : args.findLast(({ text = '' }) => /^[a-z]/i.test(text))?.text;
}

export function excuseImplied(verdict: Verdict, block: string, context: ExampleContext): Verdict {
  const { isImplied, results } = context;
  const { status, at, claims } = verdict;
  if (!isImplied || status !== 'failed' || !at || claims.some(({ ok }) => !ok)) return verdict;
  const { steps, prompts } = readBlock(block, { results });
  const step = steps.find(({ start, end }) => start <= at.start && at.start < end);
  const hasResult = (one: Step): boolean =>
    one === steps.at(-1) && !!context.sequel?.shown.some((shown) => shown.isAnnounced);
  const word = step && step.claims.length + prompts.length === 0 && !hasResult(step) ? standIn(step.code) : undefined;
  if (word === undefined) return verdict;
  const message = `is not marked as an example, and "${word}" may only show the form of a call`;
  return { ...verdict, status: 'skipped', reason: 'template', message, hint: undefined, faults: undefined };
}
