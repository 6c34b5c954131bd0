// Whether a word in a command is an arrow, which ends the command and starts a claim, or one of its arguments.
import { builtinSignatures, matchCall, outlineScript, topCalls } from '../../interp/internal.js';

const inlineArrow = /[→⇒⟶]|(?:==?>|--?>)(?=\s|$)|=>(?=[\d"{])/y;
/** Nobody gives these commands an arrow to work on. */
const calculations = new Set([
  ...'expr llength lindex lrange lreverse lsort'.split(' '),
  ...'length index range tolower toupper totitle reverse'.split(' ').map((name) => `string ${name}`),
]);

/** `->` is a popular name for a variable, and for an edge in a graph. `isSetOff` says that a gap comes before it. */
function endsCall(before: string, isSetOff: boolean): boolean {
  const calls = topCalls(outlineScript(before));
  const [{ name = '', args = [], match = undefined } = {}] = calls;
  const signature = builtinSignatures().get(name);
  if (!signature || !match) return false;
  const { path } = match;
  if (!isSetOff) return calls.length === 1 && args.length > path.length && calculations.has([name, ...path].join(' '));
  const role = matchCall(signature, [...args, { text: '->' }, { text: undefined, isExpanded: true }]).roles[
    args.length
  ];
  return (match.signature.effect === 'pure' || name === 'apply') && !role?.includes('Variable');
}

/** Whether the word at `at`, outside all quoting, is an arrow and not an argument of the command at `start`. */
export function isArrow(block: string, start: number, at: number): boolean {
  inlineArrow.lastIndex = at;
  const arrow = inlineArrow.exec(block)?.[0];
  if (arrow === undefined || at === start) return false;
  if (arrow.length === 1) return true;
  const before = block.slice(start, at);
  const isSetOff = followsGap(block, at);
  if (arrow.startsWith('-')) return endsCall(before, isSetOff);
  // In `pairs a => 1 b => 2` they are data.
  const after = /.*/.exec(block.slice(at + arrow.length))?.[0] ?? '';
  return isSetOff || !(/\s=>\s/.test(before) || /^[^{"]*\s=>\s/.test(after) || after.endsWith('\\'));
}

/** Whether a tab or two blanks come before `at`. */
export function followsGap(block: string, at: number): boolean {
  return /(\s\s|\t)$/.test(block.slice(Math.max(0, at - 2), at));
}
