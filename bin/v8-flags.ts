// Most code in `test` and `build` runs too briefly to repay optimising.
import { setFlagsFromString } from 'node:v8';

/** Node 20 starts optimising early. Later ones do not, and lack the flag. */
function optimiseAfter(budget: number): void {
  if (process.versions.node.startsWith('20.')) setFlagsFromString(`--interrupt-budget=${budget}`);
}

/** The worker's bytecode is made for these flags. */
export function tuneForExamples(): void {
  optimiseAfter(600_000);
}

/** Only the interpreter gains from inlining. */
export function tuneForPagesAlone(): void {
  optimiseAfter(200_000);
  setFlagsFromString('--no-turbo-inlining');
}
