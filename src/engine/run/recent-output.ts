import { withoutMiddle } from '../../diagnostics/shortening.js';
import { plainText } from '../session/plain-text.js';
import type { Redactor } from '../session/redactor.js';

const MOST_LINES = 20;
const LONGEST_LINE = 1000;

/** The last lines that a build has shown. Their colours and secrets are removed only when they are asked for. */
export class RecentOutput {
  #lines: string[] = [];

  plainLines(redactor: Redactor): string[] {
    if (this.#lines.length === 0) return [];
    // A secret can have several lines, so they are redacted together.
    const lines = plainText(this.#lines.join('\n'), redactor).split('\n');
    return lines.map((line) => withoutMiddle(line, LONGEST_LINE));
  }

  add(text: string): void {
    // Searching from the end leaves the rest of a large chunk unsplit.
    let lineEnd = text.length;
    for (let count = 0; count < MOST_LINES && lineEnd > 0; count++) lineEnd = text.lastIndexOf('\n', lineEnd - 1);
    const tail = lineEnd > 0 ? text.slice(lineEnd + 1) : text;
    this.#lines = [...this.#lines, ...tail.split('\n')].slice(-MOST_LINES);
  }

  keepLastLine(): void {
    this.#lines = this.#lines.slice(-1);
  }

  clear(): void {
    this.#lines = [];
  }
}
