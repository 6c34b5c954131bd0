import { readBlock } from './steps.js';
import type { Range } from './text.js';

/** A part of a block that is not code. */
export interface Annotation extends Range {
  kind: 'prompt' | 'claim';
}

/** In order, without overlap. */
export function annotations(block: string): Annotation[] {
  const { steps, prompts } = readBlock(block);
  return [
    ...prompts.map((range): Annotation => ({ ...range, kind: 'prompt' })),
    ...steps.flatMap(({ claims }) => claims.map(({ whole }): Annotation => ({ ...whole, kind: 'claim' }))),
  ].sort((a, b) => a.start - b.start);
}

/** The block without its prompts and claims: what a reader would paste into tclsh. */
export function runnableCode(block: string): string {
  let code = '';
  let from = 0;
  for (const { start, end, kind } of annotations(block)) {
    const kept = block.slice(from, start);
    code += kind === 'claim' ? kept.trimEnd() : kept;
    from = end;
  }
  return (code + block.slice(from)).trimEnd();
}
