/**
 * The one way for text to leave the engine with its secrets in it. It carries what a later step needs whole: the names,
 * ids and paths in step outputs, and the manifest on disk. The content is private, so that printing or serializing a
 * result cannot show it by accident. Search for `reveal` to find every use.
 */
export class Unredacted<T> {
  readonly #content: T;

  constructor(content: T) {
    this.#content = content;
  }

  reveal(): T {
    return this.#content;
  }
}
