/**
 * Thousands of wrong names among thousands of right ones take quadratic time. After this many comparisons, there are
 * no more suggestions until the event loop has had a turn.
 */
const MAX_COMPARISONS = 4_000_000;
/** Longer names get no suggestion, since they are unlikely to have been typed by hand. */
const LONGEST_NAME = 256;

let comparisons = 0;

/** The candidate that `name` most likely misspells, if one is near enough to be worth offering. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_NAME || comparisons > MAX_COMPARISONS) return undefined;
  if (comparisons === 0) {
    setImmediate(() => {
      comparisons = 0;
    });
  }
  comparisons++;
  const wanted = name.toLowerCase();
  let limit = Math.min(3, Math.max(1, Math.floor(wanted.length / 3)));
  let best: string | undefined;
  for (const candidate of candidates) {
    comparisons++;
    if (candidate === name || Math.abs(candidate.length - wanted.length) > limit) continue;
    const distance = editDistance(wanted, candidate.toLowerCase(), limit);
    if (distance <= limit) {
      best = candidate;
      limit = distance - 1;
    }
  }
  return best;
}

/** A sentence to append to a detail, with its leading space; empty when nothing is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const nearest = closestName(name, candidates);
  return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}

/**
 * The edits that turn `a` from index `i` on into `b` from `j` on, or some number above `limit` if more are needed.
 * Insertions, deletions, replacements and swaps of neighbours each count as one.
 */
function editDistance(a: string, b: string, limit: number, i = 0, j = 0): number {
  const lengthGap = Math.abs(a.length - i - (b.length - j));
  if (lengthGap > limit) return lengthGap;
  for (; i < a.length && j < b.length && a.charCodeAt(i) === b.charCodeAt(j); j++) i++;
  if (i === a.length || j === b.length) return lengthGap;
  if (limit === 0) return 1;
  const isSwap = a[i] === b[j + 1] && a[i + 1] === b[j];
  return (
    1 +
    Math.min(
      editDistance(a, b, limit - 1, i + 1, j + 1),
      editDistance(a, b, limit - 1, i + 1, j),
      editDistance(a, b, limit - 1, i, j + 1),
      isSwap ? editDistance(a, b, limit - 1, i + 2, j + 2) : limit,
    )
  );
}
