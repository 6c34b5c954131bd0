import { type EmbeddedOptions, embeddedEngine } from './engine/embedded.js';
import { readSteps } from './example/read.js';
import type { Fault, Verdict } from './result.js';
import { applyStrict, withFaults } from './verdict/conclude.js';
import type { ExampleContext } from './verdict/context.js';
import { excuseImplied } from './verdict/implied.js';
import { judge } from './verdict/judge.js';

/** Analysis needs the whole manual, so it is not done again. What it found holds for each command that is unchanged. */
function remainingFaults(code: string, context: ExampleContext): Fault[] {
  const steps = readSteps(code, context);
  return (context.faults ?? []).flatMap(({ code: faulty, start, end, ...fault }) => {
    const step = steps.find((one) => one.code === faulty);
    return step ? { ...fault, start: step.start + start, end: step.start + end } : [];
  });
}

/** Runs one block, perhaps edited, on the calling thread. It needs nothing of Node. */
export async function runExample(
  code: string,
  context: ExampleContext,
  options: EmbeddedOptions = {},
): Promise<Verdict> {
  const { verdict } = await judge(code, context, embeddedEngine(options));
  return applyStrict(excuseImplied(withFaults(verdict, remainingFaults(code, context)), code, context), context);
}
