import { withoutMiddle } from '../../diagnostics/shortening.js';
import { plainText } from '../session/plain-text.js';
import type { Redactor } from '../session/redactor.js';

const MOST_LINES = 20;
const LONGEST_LINE = 1000;

/** The last lines that a build has shown. A build can show gigabytes, so all work on them waits until they are asked for. */
export class RecentOutput {
  /** Each text has one line or more. */
  #texts: string[] = [];

  plainLines(redactor: Redactor): string[] {
    if (this.#texts.length === 0) return [];
    // A secret can have several lines, so they are redacted together.
    const lines = plainText(this.#texts.join('\n'), redactor).split('\n');
    return lines.slice(-MOST_LINES).map((line) => withoutMiddle(line, LONGEST_LINE));
  }

  add(text: string): void {
    // Large chunks that are kept for long make the heap grow, so the earlier ones go as soon as they are not needed.
    if (text.split('\n', MOST_LINES).length === MOST_LINES) this.clear();
    this.#texts.push(text);
    if (this.#texts.length > MOST_LINES) this.#texts.shift();
  }

  keepLastLine(): void {
    this.#texts = this.#texts.slice(-1).map((text) => text.slice(text.lastIndexOf('\n') + 1));
  }

  clear(): void {
    this.#texts = [];
  }
}
