import path from 'node:path';
import { isWithin } from './is-within.js';

/** Stands in a path for any text within one name. No real path can hold it. */
export const ANY_TEXT = '\0';
/** Stands in a path for a run of hexadecimal digits, as in a time, a version or an id. */
export const ANY_NUMBER = '\0#';

/** A set of absolute paths, which may hold the placeholders above. A folder stands for all that is in it. */
export class PathSet {
  readonly #plain = new Set<string>();
  readonly #patterns: { readonly start: string; readonly matcher: RegExp }[] = [];

  constructor(files: Iterable<string> = []) {
    for (const file of files) this.add(file);
  }

  add(file: string): void {
    if (!file.includes(ANY_TEXT)) {
      this.#plain.add(file);
      return;
    }
    const source = file
      .split(ANY_NUMBER)
      .map((piece) => piece.split(ANY_TEXT).map(escaped).join('[^/\\\\]*'))
      .join('[\\da-f]+');
    this.#patterns.push({ start: file, matcher: new RegExp(`^${source}(?:$|[/\\\\])`) });
  }

  includes(file: string): boolean {
    for (let level = file; ; level = path.dirname(level)) {
      if (this.#plain.has(level)) return true;
      if (level === path.dirname(level)) return this.#patterns.some(({ matcher }) => matcher.test(file));
    }
  }

  /** Whether any of the paths lies in this folder. */
  reachInto(folder: string): boolean {
    return [...this.#plain, ...this.#patterns.map(({ start }) => start)].some((file) => isWithin(folder, file));
  }
}

/** Whether the last name of a path could be any name at all, so that it says nothing about which file is meant. */
export function endsInAnyName(file: string): boolean {
  const name = path.basename(file).replaceAll(ANY_NUMBER, '0');
  return name.includes(ANY_TEXT) && !/[^\W_]/.test(name);
}

function escaped(text: string): string {
  return text.replace(/\W/g, '\\$&');
}
