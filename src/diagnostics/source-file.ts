/** One-based, with columns counted in UTF-16 code units as editors do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A stretch of a source file, by offsets into its text; `end` is exclusive. */
export interface Range {
  /** The place is named, but its text is not shown. */
  readonly concealed?: true;
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

/** Text that we parse: a file, or a value from a flag, the environment or an input. */
export class SourceFile {
  /** As the user wrote it, or a phrase such as `<value of -var "region">`. */
  readonly name: string;
  readonly text: string;
  /** Absolute; absent when the text is no file. */
  readonly path: string | undefined;
  readonly #concealedLines = new Set<number>();
  #lineStarts: number[] | undefined;

  constructor(name: string, text: string, path?: string) {
    this.name = name;
    this.text = text;
    this.path = path;
  }

  range(start = 0, end = this.text.length): Range {
    return { file: this, start, end };
  }

  position(offset: number): Position {
    const starts = this.#starts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }

  /** The text of a one-based line, without its line end. */
  line(line: number): string {
    const starts = this.#starts();
    return this.text.slice(starts[line - 1] ?? this.text.length, starts[line]).replace(/\r?\n$/, '');
  }

  /** Keeps the lines that a range touches out of every diagnostic, because they may hold a secret. */
  conceal(range: Range = this.range()): void {
    for (const line of this.#linesOf(range)) this.#concealedLines.add(line);
  }

  isLineConcealed(line: number): boolean {
    return this.#concealedLines.has(line);
  }

  isConcealed(range: Range): boolean {
    return this.#concealedLines.size > 0 && this.#linesOf(range).some((line) => this.isLineConcealed(line));
  }

  #linesOf({ start, end }: Range): number[] {
    const first = this.position(start).line;
    const last = this.position(Math.max(start, end - 1)).line;
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  }

  #starts(): number[] {
    if (this.#lineStarts === undefined) {
      this.#lineStarts = [0];
      for (let at = this.text.indexOf('\n'); at !== -1; at = this.text.indexOf('\n', at + 1)) {
        this.#lineStarts.push(at + 1);
      }
    }
    return this.#lineStarts;
  }
}

export function spanning(first: Range, last: Range): Range {
  return { file: first.file, start: first.start, end: last.end };
}

export function textOf(range: Range): string {
  return range.file.text.slice(range.start, range.end);
}

/** `FILE line N`, for messages that point at a second place. */
export function describePlace({ file, start }: Range): string {
  return `${file.name} line ${file.position(start).line}`;
}
