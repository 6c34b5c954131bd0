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

/** The word of a call in plain words that its error takes for a bad value, as in `expected integer but got "id"`. */
function refusedName(code: string, message: string): string | undefined {
  const word = /\bbut got "([a-z]\w*)"$/i.exec(message)?.[1];
  const isArgument = topCalls(readCode(code))[0]?.args.some(({ text }) => text === word);
  return isArgument && standIn(code) !== undefined ? word : undefined;
}

/** `hasAssumedCode` says that it runs only because its package was loaded for it, so that it too may be a mere form. */
export function excuseImplied(
  verdict: Verdict,
  block: string,
  context: ExampleContext,
  hasAssumedCode = false,
): Verdict {
  const { isImplied, results } = context;
  const { status, at, claims } = verdict;
  if (!(isImplied || hasAssumedCode) || status !== 'failed' || !at || claims.some(({ ok }) => !ok)) return verdict;
  const { steps, prompts } = readBlock(block, { results });
  const step = steps.find(({ start, end }) => start <= at.start && at.start < end);
  const hasResult = (one: Step): boolean =>
    one === steps.at(-1) && !!context.sequel?.shown.some((shown) => shown.isAnnounced);
  const mayBeForm = step && step.claims.length + prompts.length === 0 && !hasResult(step);
  const word = !mayBeForm ? undefined : isImplied ? standIn(step.code) : refusedName(step.code, verdict.message ?? '');
  if (word === undefined) return verdict;
  const message = `may only show the form of a call, with "${word}" in place of a value`;
  return { ...verdict, status: 'skipped', reason: 'template', message, hint: undefined, faults: undefined };
}
