// An example's steps, with all that its page marks or implies of each.
import { readBodies } from './shown/bodies.js';
import { shownInComments } from './shown/comments.js';
import type { Sequel } from './shown/sequel.js';
import { type Shown, shifted } from './shown/shown.js';
import { type BlockHints, readBlock, type Step } from './steps.js';

export interface Hints extends BlockHints {
  sequel?: Sequel;
}

function ofSequel(block: string, { shown, isOfTwo }: Sequel, fromEnd: number): Shown[] {
  const own = shown.filter(
    ({ source, variable }) => fromEnd === 0 || (fromEnd === 1 && isOfTwo && source === 'sentence' && !variable),
  );
  return own.map((one) => shifted(one, block.length + 1));
}

export function readSteps(block: string, hints: Hints = {}): Step[] {
  const { steps } = readBlock(block, hints);
  const commands = steps.filter(({ claims }) => !claims[0]?.variable);
  const comments = shownInComments(block, commands);
  for (const [index, step] of commands.entries()) {
    const bodies = readBodies(block, step);
    const after = hints.sequel ? ofSequel(block, hints.sequel, commands.length - 1 - index) : [];
    step.code = bodies.code;
    step.shown = [...bodies.shown, ...step.shown, ...(step.shown.length > 0 ? [] : comments[index]), ...after];
  }
  return steps;
}
