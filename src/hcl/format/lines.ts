import { useMemory } from '../../diagnostics/memory.js';
import { tokenList } from '../syntax/lexer.js';
import type { Token } from '../syntax/token.js';
import { graphemeCount } from '../values/graphemes.js';
import { bracketBalance, Indentation } from './indentation.js';
import { spaced } from './spacing.js';

type AlignedCell = 'assignment' | 'comment';

const ONE_COLUMN_EACH = /^[\t\n -~]*$/;

/** One column of a line (its head, its value or its comment), with the spaces between its tokens already decided. */
class Cell {
  readonly text: string;
  readonly #source: string;
  readonly #tokens: readonly Token[];

  constructor(source: string, tokens: readonly Token[]) {
    this.text = spaced(source, tokens);
    this.#source = source;
    this.#tokens = tokens;
  }

  /** The width in visible characters, where a letter with its accents counts as one. */
  get width(): number {
    if (ONE_COLUMN_EACH.test(this.text)) return this.text.length;
    return this.#tokens.reduce(
      (width, { start, end }) => width - (end - start) + graphemeCount(this.#source.slice(start, end)),
      this.text.length,
    );
  }
}

/** `HEAD = VALUE # COMMENT`. A heredoc or a block comment belongs to one line, however many it spans. */
export class Line {
  /** The spaces that alignment adds before a cell, on top of the single space that it always has. */
  readonly padding: Record<AlignedCell, number> = { assignment: 0, comment: 0 };
  readonly #indent: number;
  readonly #head: Cell;
  readonly #assignment: Cell | undefined;
  readonly #comment: string | undefined;
  readonly #end: string;

  /** `tokens` do not include the line end, which is passed as `end`. */
  constructor(source: string, tokens: readonly Token[], end: string, indentation: Indentation) {
    const comment = trailingComment(tokens, end);
    const code = comment ? tokens.slice(0, -1) : tokens;
    const equals = assignmentStart(code);
    const head = equals === undefined ? code : code.slice(0, equals);
    this.#indent = tokens.length === 0 ? 0 : indentation.next(head);
    this.#head = new Cell(source, head);
    this.#assignment = equals === undefined ? undefined : new Cell(source, code.slice(equals));
    this.#comment = comment && source.slice(comment.start, comment.end);
    this.#end = end;
  }

  has(cell: AlignedCell): boolean {
    return (cell === 'assignment' ? this.#assignment : this.#comment) !== undefined;
  }

  /** The width of all that comes before a cell. */
  columnOf(cell: AlignedCell): number {
    const head = this.#indent + this.#head.width;
    if (cell === 'assignment' || this.#assignment === undefined) return head;
    return head + this.padding.assignment + 1 + this.#assignment.width;
  }

  toString(): string {
    let text = ' '.repeat(this.#indent) + this.#head.text;
    if (this.#assignment !== undefined) text += ' '.repeat(this.padding.assignment + 1) + this.#assignment.text;
    if (this.#comment !== undefined) text += ' '.repeat(this.padding.comment + 1) + this.#comment;
    return text + this.#end;
  }
}

/** The lines of a text, indented and spaced but not yet aligned with each other. */
export function layOutLines(source: string): Line[] {
  const lines: Line[] = [];
  const indentation = new Indentation();
  let tokens: Token[] = [];
  let previousEnd = 0;
  for (const token of tokenList(source, 'code')) {
    useMemory();
    if (token.kind === 'newline' || token.kind === 'end') {
      // Packer keeps blanks at the very end of a file, each as a space.
      const end = token.kind === 'end' ? ' '.repeat(token.start - previousEnd) : source.slice(token.start, token.end);
      lines.push(new Line(source, tokens, end, indentation));
      tokens = [];
    } else {
      tokens.push(token);
    }
    previousEnd = token.end;
  }
  return lines;
}

function trailingComment(tokens: readonly Token[], lineEnd: string): Token | undefined {
  const last = tokens.length > 1 ? tokens.at(-1) : undefined;
  const endsFile = !lineEnd.endsWith('\n');
  return last?.kind === 'line-comment' || (last?.kind === 'inline-comment' && endsFile) ? last : undefined;
}

/** Only the first `=` of a line is aligned, and only if as many brackets close after it as open. */
function assignmentStart(tokens: readonly Token[]): number | undefined {
  const index = tokens.findIndex(({ kind }, position) => kind === '=' && position > 0);
  return index !== -1 && bracketBalance(tokens, index) === 0 ? index : undefined;
}
