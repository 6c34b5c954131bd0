import { type EmbeddedOptions, embeddedEngine } from './engine/embedded.js';
import type { Verdict } from './result.js';
import type { ExampleContext } from './verdict/context.js';
import { applyStrict, judge } from './verdict/judge.js';

/** Runs one block, perhaps edited, on the calling thread. It needs nothing of Node. */
export async function runExample(
  code: string,
  context: ExampleContext,
  options: EmbeddedOptions = {},
): Promise<Verdict> {
  const engine = embeddedEngine(options);
  return applyStrict((await judge(code, context, engine)).verdict, context);
}
