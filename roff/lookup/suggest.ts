// What a mistyped word may have been meant to be.

const mostSuggestions = 4;

/** The nearest of `candidates`, if any is near. Earlier candidates come first. */
export function suggestions(word: string, candidates: string[]): string[] {
  const typed = word.toLowerCase();
  let least = typed.length < 3 ? 0 : typed.length < 6 ? 1 : 2;
  let nearest: string[] = [];
  for (const candidate of new Set(candidates)) {
    const known = candidate.toLowerCase();
    // Leaving out the namespace is as near as one wrong letter.
    const distance = known.endsWith(`::${typed}`) ? 1 : editDistance(typed, known, least);
    if (distance < least) [least, nearest] = [distance, []];
    if (distance === least) nearest.push(candidate);
  }
  return nearest.slice(0, mostSuggestions);
}

export function didYouMean(names: string[]): string {
  return `did you mean ${[names.slice(0, -1).join(', '), names.at(-1)].filter(Boolean).join(' or ')}?`;
}

/** Letters added, dropped, changed or swapped with a neighbour; or any number above `limit`. */
function editDistance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return limit + 1;
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
      }
    }
    [beforeLast, last] = [last, row];
  }
  return last[b.length];
}
