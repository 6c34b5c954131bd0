// Code that only sketches a call, and was never meant to be complete.
import { topCalls } from '../../interp/internal.js';
import { readCode } from './code.js';
import type { Step } from './steps.js';

const anglePlaceholder = /<[a-z][\w-]*(?: [\w-]+)*>/g;

/** The `<placeholder>` of the code that `text`, an error's message or the word at fault, is about. */
export function anglePlaceholderIn(code: string, text: string): string | undefined {
  return code
    .match(anglePlaceholder)
    ?.find((word) => text.includes(word) || (text !== '' && word.startsWith(text) && text.startsWith('<')));
}

/** Dots, one to a line, stand for lines that are left out. */
export function isVerticalEllipsis(code: string): boolean {
  return /^[.:⋮]$/.test(code);
}

/** What a block of one command is, if that is a command prefix or the head of a procedure. */
export function sketchIn(steps: Step[]): string | undefined {
  const [{ code = '', claims = [], shown = [] } = {}] = steps;
  if (steps.length !== 1 || claims.length > 0 || shown.some(({ isAnnounced }) => isAnnounced)) return undefined;
  // The block may end its sentence.
  const [call, other] = topCalls(readCode(code.replace(/(?<=\})[.,]$/, '')));
  if (other || call?.match?.mismatch?.kind !== 'too-few') return undefined;
  if (call.name === 'proc')
    return call.args.length === 2 && !code.includes('\n') ? 'the head of a procedure' : undefined;
  return call.args.length === call.match.path.length ? 'a command prefix' : undefined;
}
