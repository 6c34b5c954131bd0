// A result that a page only implies. Whether it is a claim is known once it has been held against the real one.
import type { UnreadReason } from '../../result.js';
import type { Line } from '../text.js';
import { type Claim, verbatim } from '../wording.js';

export interface Shown extends Claim {
  /** A bare comment, the lines below a command, the sentence after the block, or the next block. */
  source: 'comment' | 'lines' | 'sentence' | 'block';
  /** The page says that this is a result, as "returns" or "Output:" do. */
  isAnnounced?: boolean;
  /** Why it cannot be false, whatever the real result is. */
  doubt?: UnreadReason;
}

/** Lines that may be the result, the output or the error of a command, as those after an arrow are. */
export function shownIn(source: Shown['source'], lines: Line[], lead = ''): Shown {
  const whole = { start: lines[0].start, end: lines[lines.length - 1].end };
  return { ...verbatim('arrow', lines), source, lead, whole };
}

export function shifted(shown: Shown, by: number): Shown {
  const move = ({ start, end }: Shown['whole']): Shown['whole'] => ({ start: start + by, end: end + by });
  return { ...shown, lines: shown.lines.map(move), whole: move(shown.whole) };
}
