interface Job<Key> {
  keys: readonly Key[];
  compare: (left: Key, right: Key) => number;
  /** -1 for decreasing order. */
  sign: number;
  /** Keeps only the last of equal keys. */
  unique: boolean;
}

/**
 * The positions of the keys in stable sorted order. It compares the same pairs in the same order as tclsh.
 * Scripts depend on that: a `-command` that only ever answers 0 or 1 sorts properly there.
 */
export function mergeSort<Key>(job: Job<Key>): number[] {
  const count = job.keys.length;
  const positions = new Array<number>(count);
  const spare = new Array<number>(count);
  const runStarts: number[] = [];
  let end = 0;
  for (let position = 0; position < count; position++) {
    let start = end;
    positions[end++] = position;
    // Runs merge as the digits of a binary counter carry, and all that are left merge at the end.
    for (let bits = position; position === count - 1 ? runStarts.length > 0 : bits & 1; bits >>= 1) {
      const middle = start;
      start = runStarts.pop() as number;
      for (let at = start; at < middle; at++) spare[at - start] = positions[at];
      end = merge(job, positions, spare, start, middle, end);
    }
    runStarts.push(start);
  }
  if (end < count) positions.length = end;
  return positions;
}

/** Merges two neighbouring runs, the first of which was copied to `spare`. Returns where the result ends. */
function merge<Key>(
  job: Job<Key>,
  positions: number[],
  spare: number[],
  start: number,
  middle: number,
  end: number,
): number {
  const { keys, compare, sign, unique } = job;
  const leftCount = middle - start;
  let left = 0;
  let right = middle;
  let to = start;
  while (left < leftCount && right < end) {
    const order = compare(keys[spare[left]], keys[positions[right]]);
    if (order === 0 && unique) {
      left++;
      positions[to++] = positions[right++];
    } else positions[to++] = sign * order > 0 ? positions[right++] : spare[left++];
  }
  while (left < leftCount) positions[to++] = spare[left++];
  while (right < end) positions[to++] = positions[right++];
  return to;
}
