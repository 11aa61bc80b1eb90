import { describePlace, spanning, type Range } from '../../diagnostics/source-file.js';
import { didYouMean } from '../../diagnostics/suggestion.js';
import { stringValue } from '../values/value.js';
import type { Expression, Loop, TemplatePart } from './expression.js';
import { MAX_NESTING, nestedTooDeeply, SyntaxProblem } from './syntax-problem.js';
import { applyStripMarkers, decodeQuotedText, decodeUnquotedText, removeSharedIndent } from './template-text.js';
import type { Stripping } from './template-text.js';
import type { TokenStream } from './token-stream.js';
import type { Token } from './token.js';

/** The rules of the expression grammar that templates use. */
export interface EmbeddedGrammar {
  expression(): Expression;
  loop(): Loop;
}

type SequenceContent =
  | { readonly kind: 'interpolation'; readonly expression: Expression }
  | { readonly kind: 'if'; readonly condition: Expression }
  | { readonly kind: 'for'; readonly loop: Loop }
  | { readonly kind: 'else' | 'endif' | 'endfor' };

type Sequence = SequenceContent & Stripping & { readonly range: Range };
type Piece = string | Sequence;

const DIRECTIVES = ['if', 'else', 'endif', 'for', 'endfor'];

/** Reads a template as a flat list of pieces, which is what strip markers and `<<-` work on, and then nests it. */
export class TemplateParser {
  readonly #tokens: TokenStream;
  readonly #grammar: EmbeddedGrammar;
  #openDirectives = 0;

  constructor(tokens: TokenStream, grammar: EmbeddedGrammar) {
    this.#tokens = tokens;
    this.#grammar = grammar;
  }

  quoted(): Expression {
    const open = this.#tokens.next();
    const pieces = this.#pieces((token) => decodeQuotedText(this.#tokens, token));
    if (!this.#tokens.accept('close-quote')) {
      const detail =
        'This string has no closing quote (") on its line. For text of several lines, use "\\n" or a heredoc.';
      throw new SyntaxProblem('Unclosed string', detail, this.#tokens.rangeFrom(open));
    }
    return assemble(pieces, this.#tokens.rangeFrom(open));
  }

  heredoc(): Expression {
    const open = this.#tokens.next();
    const opening = this.#tokens.textOf(open).trimEnd();
    // A heredoc has the same value whichever line ends the file was saved with.
    const pieces = this.#pieces((token) => decodeUnquotedText(this.#tokens.textOf(token).replace('\r\n', '\n')));
    if (!this.#tokens.accept('close-heredoc')) {
      const detail = `This heredoc never ends. Close it with a line that holds only ${opening.replace(/^<<-?/, '')}.`;
      throw new SyntaxProblem('Unclosed heredoc', detail, this.#tokens.rangeWithin(open, 0, opening.length));
    }
    return assemble(opening.startsWith('<<-') ? removeSharedIndent(pieces) : pieces, this.#tokens.rangeFrom(open));
  }

  /** Parses the whole text as one template. */
  bare(): Expression {
    const first = this.#tokens.peek();
    const pieces = this.#pieces((token) => decodeUnquotedText(this.#tokens.textOf(token)));
    return assemble(pieces, this.#tokens.rangeFrom(first));
  }

  #pieces(decode: (text: Token) => string): Piece[] {
    const pieces: Piece[] = [];
    const outerDirectives = this.#openDirectives;
    try {
      for (;;) {
        const { kind } = this.#tokens.peek();
        if (kind === 'text') pieces.push(decode(this.#tokens.next()));
        else if (kind === '${' || kind === '%{') pieces.push(this.#tokens.nested(() => this.#sequence(), 'ignored'));
        else return pieces.length > 1 ? applyStripMarkers(pieces) : pieces;
      }
    } finally {
      this.#openDirectives = outerDirectives;
    }
  }

  #sequence(): Sequence {
    const tokens = this.#tokens;
    const open = tokens.next();
    const content: SequenceContent =
      open.kind === '${' ? { kind: 'interpolation', expression: this.#grammar.expression() } : this.#directive();
    if (tokens.at('end') || tokens.at('open-quote')) throw tokens.unclosed(open, '}');
    if (!tokens.at('sequence-end')) throw tokens.unexpected('"}"', escapeAdvice(open.kind));
    const close = tokens.next();
    return {
      ...content,
      stripsBefore: tokens.textOf(open).endsWith('~'),
      stripsAfter: tokens.textOf(close).startsWith('~'),
      range: tokens.rangeFrom(open),
    };
  }

  #directive(): SequenceContent {
    const tokens = this.#tokens;
    const token = tokens.peek();
    const keyword = token.kind === 'name' ? tokens.textOf(token) : '';
    if (!DIRECTIVES.includes(keyword)) {
      const advice = didYouMean(keyword, DIRECTIVES).trim() || escapeAdvice('%{');
      throw tokens.unexpected('a directive (if, else, endif, for or endfor)', advice);
    }
    tokens.next();
    if (keyword === 'else') return { kind: keyword };
    if (keyword === 'endif' || keyword === 'endfor') {
      this.#openDirectives--;
      return { kind: keyword };
    }
    if (++this.#openDirectives > MAX_NESTING) throw nestedTooDeeply(tokens.rangeOf(token));
    if (keyword === 'if') return { kind: 'if', condition: this.#grammar.expression() };
    return { kind: 'for', loop: this.#grammar.loop() };
  }
}

function escapeAdvice(opener: string): string {
  return `If "${opener}" is meant as text, such as for a shell, write "${opener.charAt(0)}${opener}".`;
}

function assemble(pieces: readonly Piece[], range: Range): Expression {
  if (pieces.every((piece) => typeof piece === 'string')) {
    return { kind: 'literal', value: stringValue(pieces.join('')), range };
  }
  const [only] = pieces;
  if (pieces.length === 1 && typeof only === 'object' && only.kind === 'interpolation') {
    return { kind: 'group', inner: only.expression, range };
  }
  const { parts, stop } = readParts(pieces.values());
  if (stop === undefined) return { kind: 'template', parts, range };
  const detail = `This "${stop.kind}" has no "${stop.kind === 'endfor' ? 'for' : 'if'}" before it.`;
  throw new SyntaxProblem('Unexpected directive', detail, stop.range);
}

interface Stretch {
  readonly parts: TemplatePart[];
  /** The `else`, `endif` or `endfor` that ended these parts. */
  readonly stop?: Sequence;
}

function readParts(pieces: IterableIterator<Piece>): Stretch {
  const parts: TemplatePart[] = [];
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      parts.push(piece);
    } else if (piece.kind === 'interpolation') {
      parts.push(piece.expression);
    } else if (piece.kind === 'for') {
      const body = readParts(pieces);
      parts.push({ kind: 'for-directive', loop: piece.loop, body: body.parts, range: closedRange(piece, body) });
    } else if (piece.kind === 'if') {
      const first = readParts(pieces);
      const second = first.stop?.kind === 'else' ? readParts(pieces) : { ...first, parts: [] };
      const range = closedRange(piece, second);
      parts.push({
        kind: 'if-directive',
        condition: piece.condition,
        whenTrue: first.parts,
        whenFalse: second.parts,
        range,
      });
    } else {
      return { parts, stop: piece };
    }
  }
  return { parts };
}

function closedRange(opening: Sequence, { stop }: Stretch): Range {
  const closer = `end${opening.kind}`;
  if (stop?.kind === closer) return spanning(opening.range, stop.range);
  if (stop === undefined) {
    throw new SyntaxProblem('Unclosed directive', `This "${opening.kind}" needs an "%{ ${closer} }".`, opening.range);
  }
  const detail = `Expected "${closer}" for the "${opening.kind}" on ${describePlace(opening.range)}, but found "${stop.kind}".`;
  throw new SyntaxProblem('Unexpected directive', detail, stop.range);
}
