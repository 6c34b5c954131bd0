import { hash, tableGeneration } from '../../core/hash-order.js';
import { formatMagnitude } from '../text/format/floats.js';

const LONG_CHAIN = 10;

/** What `array statistics` and `dict info` say of tclsh's hash table for these keys. */
export function hashStatistics(keys: readonly string[]): string {
  const generation = keys.reduce((grown, _, index) => tableGeneration(grown, index + 1), 0);
  const buckets = new Array<number>(4 << (2 * generation)).fill(0);
  let distance = 0;
  for (const key of keys) distance += ++buckets[hash(key) & (buckets.length - 1)];
  const counts = new Array<number>(LONG_CHAIN + 1).fill(0);
  for (const size of buckets) counts[Math.min(size, LONG_CHAIN)]++;
  return [
    `${keys.length} entries in table, ${buckets.length} buckets`,
    ...counts.map(
      (count, size) => `number of buckets with ${size}${size < LONG_CHAIN ? '' : ' or more'} entries: ${count}`,
    ),
    `average search distance for entry: ${formatMagnitude(distance / (keys.length || 1), 'f', 1, false)}`,
  ].join('\n');
}
