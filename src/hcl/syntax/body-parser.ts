import type { DiagnosticCode } from '../../diagnostics/codes.js';
import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { describePlace, type Range, type SourceFile } from '../../diagnostics/source-file.js';
import type { Attribute, Block, Label, NativeBody } from './ast.js';
import { ExpressionParser } from './expression-parser.js';
import { skipItem } from './recovery.js';
import { reportingProblem, SyntaxProblem } from './syntax-problem.js';
import type { TokenStream } from './token-stream.js';
import type { Token } from './token.js';

/** Parsing stops after this many errors. Such a text is probably not HCL, and more errors would not help. */
const MAX_ERRORS = 100;

interface Items {
  readonly attributes: Map<string, Attribute>;
  readonly blocks: Block[];
}

/** Parses arguments and blocks. After a mistake it skips only the argument or block header that holds it. */
export class BodyParser {
  readonly #file: SourceFile;
  readonly #diagnostics: Diagnostics;
  readonly #tokens: TokenStream;
  readonly #expressions: ExpressionParser;
  #errors = 0;

  constructor(file: SourceFile, tokens: TokenStream, diagnostics: Diagnostics) {
    this.#file = file;
    this.#diagnostics = diagnostics;
    this.#tokens = tokens;
    this.#expressions = new ExpressionParser(this.#tokens);
  }

  file(): NativeBody {
    const items: Items = { attributes: new Map(), blocks: [] };
    this.#items(items);
    while (this.#tokens.at('}')) {
      const brace = this.#tokens.rangeOf(this.#tokens.next());
      // Unbalanced braces are reported only if nothing else was wrong, since an earlier mistake is their likely cause.
      if (this.#errors === 0)
        this.#error('syntax-error', 'Unexpected "}"', 'No block is open here. Remove this brace.', brace);
      this.#items(items);
    }
    return bodyOf(items, this.#file.range());
  }

  /** Items = ((Attribute | Block)? Newline)* */
  #items(items: Items): void {
    const tokens = this.#tokens;
    while (!tokens.at('}') && !tokens.at('end')) {
      if (tokens.accept('newline')) continue;
      const start = tokens.position;
      if (reportingProblem(this.#diagnostics, () => this.#item(items)) !== undefined) continue;
      const reached = tokens.position;
      tokens.rewind(start);
      skipItem(tokens, reached);
      if (++this.#errors === MAX_ERRORS) this.#giveUp();
    }
  }

  #item(items: Items): Attribute | Block {
    const tokens = this.#tokens;
    if (!tokens.at('name')) throw tokens.unexpected('the name of an argument or block', this.#adviceOnItemStart());
    const name = tokens.next();
    const item = tokens.at('=') ? this.#attribute(name, items) : this.#block(name, items);
    if (tokens.at('newline') || tokens.at('end')) return item;
    const advice = tokens.at(',') ? 'Arguments are separated by lines, not by commas.' : undefined;
    throw tokens.unexpected(`a new line after the ${'body' in item ? 'block' : 'argument'}`, advice);
  }

  #adviceOnItemStart(): string | undefined {
    if (this.#tokens.at('open-quote')) return 'Names are written without quotes.';
    const startsFile = this.#file.text.slice(0, this.#tokens.peek().start).trim() === '';
    return this.#tokens.at('{') && startsFile ? 'If this file is JSON, its name must end in ".json".' : undefined;
  }

  /** Attribute = Name "=" Expression */
  #attribute(nameToken: Token, { attributes }: Items): Attribute {
    const tokens = this.#tokens;
    const name = tokens.textOf(nameToken);
    const nameRange = tokens.rangeOf(nameToken);
    const earlier = attributes.get(name);
    if (earlier !== undefined) reportRepeatedArgument(earlier, nameRange, this.#diagnostics);
    // This placeholder stays if the value does not parse, so that the argument is not also reported as missing.
    else attributes.set(name, { name, nameRange, expression: { kind: 'invalid', range: nameRange }, range: nameRange });
    tokens.next();
    const attribute = {
      name,
      nameRange,
      expression: this.#expressions.expression(),
      range: tokens.rangeFrom(nameToken),
    };
    if (earlier === undefined) attributes.set(name, attribute);
    return attribute;
  }

  /** Block = Name Label* "{" (Newline Items | Attribute?) "}" */
  #block(typeToken: Token, { blocks }: Items): Block {
    const tokens = this.#tokens;
    const type = tokens.textOf(typeToken);
    const labels: Label[] = [];
    while (tokens.at('name') || tokens.at('open-quote')) labels.push(this.#label());
    const headerRange = tokens.rangeFrom(typeToken);
    if (!tokens.at('{')) {
      const advice = `An argument is written as ${type} = VALUE, and a block has its "{" on the line of its name.`;
      throw tokens.unexpected(labels.length === 0 ? '"=" or "{"' : 'a label or "{"', advice);
    }
    const block = { type, typeRange: tokens.rangeOf(typeToken), labels, headerRange, body: this.#blockBody() };
    blocks.push(block);
    return block;
  }

  #label(): Label {
    const tokens = this.#tokens;
    const name = tokens.accept('name');
    if (name !== undefined) return { text: tokens.textOf(name), range: tokens.rangeOf(name) };
    const label = this.#expressions.templates.quoted();
    if (label.kind === 'literal' && label.value.kind === 'string')
      return { text: label.value.value, range: label.range };
    throw new SyntaxProblem(
      'Invalid label',
      'A label is fixed text, and cannot hold "${...}" or "%{...}".',
      label.range,
    );
  }

  #blockBody(): NativeBody {
    const tokens = this.#tokens;
    const open = tokens.next();
    const items: Items = { attributes: new Map(), blocks: [] };
    const errorsBefore = this.#errors;
    if (tokens.at('newline') || tokens.at('end') || tokens.at('}')) tokens.nested(() => this.#items(items));
    else this.#oneLineBody(items);
    if (!tokens.accept('}') && this.#errors === errorsBefore) {
      this.#error(
        'syntax-error',
        'Unclosed block',
        'This "{" is never closed. A "}" is missing in or after this block.',
        tokens.rangeOf(open),
      );
    }
    return bodyOf(items, tokens.rangeFrom(open));
  }

  #oneLineBody(items: Items): void {
    const tokens = this.#tokens;
    const advice = 'A block on one line holds at most one argument. For more, start a new line after the "{".';
    const name = tokens.expect('name', 'the name of an argument');
    if (!tokens.at('=')) throw tokens.unexpected('"="', advice);
    this.#attribute(name, items);
    if (!tokens.at('}') && !tokens.at('end')) throw tokens.unexpected('"}"', advice);
  }

  #giveUp(): void {
    const tokens = this.#tokens;
    const detail = `The rest of the file is not checked after ${MAX_ERRORS} syntax errors.`;
    this.#error('too-many-errors', 'Too many errors', detail, tokens.rangeOf(tokens.peek()));
    while (!tokens.at('end')) tokens.next();
  }

  #error(code: DiagnosticCode, summary: string, detail: string, subject: Range): void {
    this.#errors++;
    this.#diagnostics.error(code, summary, detail, subject);
  }
}

export function reportRepeatedArgument(earlier: Attribute, subject: Range, diagnostics: Diagnostics): void {
  const detail = `"${earlier.name}" is already set on ${describePlace(earlier.nameRange)}. Remove one of the two.`;
  diagnostics.error('duplicate-definition', 'Duplicate argument', detail, subject);
}

function bodyOf({ attributes, blocks }: Items, range: Range): NativeBody {
  return { syntax: 'native', attributes: [...attributes.values()], blocks, range };
}
