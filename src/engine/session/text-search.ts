/** A shorter end would be found too often. */
const SHORTEST_END = 8;

/**
 * Finds one text in others. A search skips ahead to the first character of what it looks for, and logs have few capitals.
 * So looking for the text from its first capital on is several times as fast, which counts when each line of a private key
 * is looked for in gigabytes of output.
 */
export class TextSearch {
  readonly #wanted: string;
  readonly #offset: number;
  readonly #end: string;

  constructor(wanted: string) {
    this.#wanted = wanted;
    this.#offset = Math.max(0, wanted.slice(0, -SHORTEST_END).search(/[A-Z]/));
    this.#end = wanted.slice(this.#offset);
  }

  /** Where it starts in `text`, also where two of them overlap. */
  startsIn(text: string): number[] {
    const starts: number[] = [];
    for (let at = text.indexOf(this.#end, this.#offset); at !== -1; at = text.indexOf(this.#end, at + 1)) {
      if (text.startsWith(this.#wanted, at - this.#offset)) starts.push(at - this.#offset);
    }
    return starts;
  }
}
