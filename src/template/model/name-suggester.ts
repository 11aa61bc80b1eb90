import { closestName } from '../../diagnostics/suggestion.js';

/** How many pairs of names one suggester compares in full. */
const MOST_COMPARISONS = 20_000;
const LONGEST_INDEXED_NAME = 100;

/**
 * Suggests declared names for any number of undeclared ones, in linear time. The first names are compared with every
 * declared one. The rest are looked up in an index, which finds a single wrong, missing, extra or swapped letter.
 */
export class NameSuggester {
  readonly #declared: readonly string[];
  #comparisons = 0;
  #index: Map<string, string> | undefined;

  constructor(declared: Iterable<string>) {
    this.#declared = [...declared];
  }

  closest(name: string): string | undefined {
    const isWithinBudget = this.#comparisons < MOST_COMPARISONS;
    this.#comparisons += this.#declared.length;
    if (isWithinBudget) return closestName(name, this.#declared);
    this.#index ??= new Map(
      this.#declared.flatMap((declared) => shortenings(declared).map((key) => [key, declared] as const)),
    );
    const index = this.#index;
    return closestName(name, new Set(shortenings(name).flatMap((key) => index.get(key) ?? [])));
  }

  /** A sentence to append to a detail, with its leading space; empty when nothing is near. */
  didYouMean(name: string): string {
    const nearest = this.closest(name);
    return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
  }
}

/** Returns the name in lower case, and every form of it with one letter left out. */
function shortenings(name: string): string[] {
  const lower = name.toLowerCase();
  if (lower.length > LONGEST_INDEXED_NAME) return [lower];
  return Array.from({ length: lower.length + 1 }, (_, at) => lower.slice(0, at) + lower.slice(at + 1));
}
