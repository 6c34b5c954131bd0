import type { PageError } from '../../roff/index.js';
import { type Assessed, counted, summarize } from './report.js';

type Paint = (text: string) => string;

const plain: Paint = (text) => text;

function baselineLine(results: Assessed[], red: Paint): string[] {
  if (results.every(({ baseline }) => baseline === undefined)) return [];
  const count = (test: (result: Assessed) => boolean): number => results.filter(test).length;
  const changed = count(({ ok }) => !ok);
  const unrecorded = count(({ ok, baseline }) => ok && baseline !== 'same');
  const parts = [
    changed > 0 ? red(counted(changed, 'regression')) : 'no regressions',
    counted(
      count(({ ok, status }) => ok && status === 'failed'),
      'known failure',
    ),
    ...(unrecorded > 0 ? [`${unrecorded} new or better (--record keeps them)`] : []),
  ];
  return [`baseline: ${parts.join(', ')}`];
}

/** The errors themselves are on standard error. This keeps a summary from looking green without them. */
export function errorCount(errors: PageError[]): string[] {
  return errors.length > 0 ? [`${counted(errors.length, 'file')} could not be read or written`] : [];
}

export function summaryLines(results: Assessed[], { green = plain, red = plain } = {}): string[] {
  const { examples, passed, ran, failed, skipped, reasons, claims, falseClaims, analysed } = summarize(results);
  const statuses = [
    (passed > 0 ? green : plain)(`${passed} passed`),
    `${ran} ran`,
    (results.some(({ ok, status }) => !ok && status === 'failed') ? red : plain)(`${failed} failed`),
    `${skipped} skipped`,
  ];
  const why = Object.entries(reasons).sort(([a, many], [b, more]) => more - many || (a < b ? -1 : 1));
  return [
    `${counted(examples, 'example')}: ${statuses.join(', ')}`,
    ...(skipped > 0 ? [`skipped: ${why.map(([reason, count]) => `${count} ${reason}`).join(', ')}`] : []),
    ...(skipped > 0 ? [`${analysed} of the skipped analysed without running`] : []),
    `${counted(claims, 'claim')} checked${falseClaims > 0 ? `, ${falseClaims} false` : ''}`,
    ...baselineLine(results, red),
  ];
}
