import { HclNumber } from '../values/number.js';
import { boolValue, nullValue, numberValue, stringValue, type Value } from '../values/value.js';
import type { BinaryOperator, Expression, Loop, ObjectItem, Operation, TraversalStep } from './expression.js';
import { SyntaxProblem } from './syntax-problem.js';
import { TemplateParser } from './template-parser.js';
import type { TokenStream } from './token-stream.js';
import type { Token, TokenKind } from './token.js';

const LOOSEST_FIRST: readonly (readonly BinaryOperator[])[] = [
  ['||'],
  ['&&'],
  ['==', '!='],
  ['<', '<=', '>', '>='],
  ['+', '-'],
  ['*', '/', '%'],
];

const OPERATORS = new Map<TokenKind, { operator: BinaryOperator; precedence: number }>(
  LOOSEST_FIRST.flatMap((level, precedence) => level.map((operator) => [operator, { operator, precedence }] as const)),
);

const KEYWORD_VALUES = new Map<string, Value>([
  ['true', boolValue(true)],
  ['false', boolValue(false)],
  ['null', nullValue()],
]);

/** One method for each rule of the grammar. The first mistake throws a `SyntaxProblem`. */
export class ExpressionParser {
  readonly templates: TemplateParser;
  readonly #tokens: TokenStream;

  constructor(tokens: TokenStream) {
    this.#tokens = tokens;
    this.templates = new TemplateParser(tokens, this);
  }

  /** Expression = Operators ("?" Expression ":" Expression)? */
  expression(): Expression {
    const tokens = this.#tokens;
    const first = tokens.peek();
    const condition = this.#operators(0);
    if (!tokens.accept('?')) return condition;
    return tokens.nested(() => {
      const whenTrue = this.expression();
      tokens.expect(':', '":" and the result for a false condition');
      const whenFalse = this.expression();
      return { kind: 'conditional', condition, whenTrue, whenFalse, range: tokens.rangeFrom(first) };
    });
  }

  /** Loop = Name ("," Name)? "in" Expression */
  loop(): Loop {
    const tokens = this.#tokens;
    const first = tokens.textOf(tokens.expect('name', 'a variable name after "for"'));
    const second = tokens.accept(',') && tokens.textOf(tokens.expect('name', 'a second variable name'));
    if (!tokens.acceptKeyword('in')) throw tokens.unexpected('"in"');
    return { keyName: second && first, valueName: second ?? first, collection: this.expression() };
  }

  /** Operators = Unary (Operator Unary)*, taking only operators that bind at least as tightly as `loosest`. */
  #operators(loosest: number): Expression {
    const tokens = this.#tokens;
    const start = tokens.peek();
    const first = this.#unary();
    const rest: Operation[] = [];
    for (;;) {
      const next = OPERATORS.get(tokens.peek().kind);
      if (next === undefined || next.precedence < loosest) break;
      tokens.next();
      rest.push({ operator: next.operator, operand: tokens.nested(() => this.#operators(next.precedence + 1)) });
    }
    return rest.length === 0 ? first : { kind: 'operators', first, rest, range: tokens.rangeFrom(start) };
  }

  /** Unary = ("-" | "!") Unary | Term TraversalStep* */
  #unary(): Expression {
    const tokens = this.#tokens;
    const first = tokens.peek();
    if (first.kind === '-' || first.kind === '!') {
      tokens.next();
      const operand = tokens.nested(() => this.#unary());
      return { kind: 'unary', operator: first.kind, operand, range: tokens.rangeFrom(first) };
    }
    const source = this.#term();
    const steps = this.#steps();
    return steps.length === 0 ? source : { kind: 'traversal', source, steps, range: tokens.rangeFrom(first) };
  }

  #term(): Expression {
    const tokens = this.#tokens;
    switch (tokens.peek().kind) {
      case 'number':
        return this.#number();
      case 'name':
        return this.#named();
      case 'open-quote':
        return this.templates.quoted();
      case 'open-heredoc':
        return this.templates.heredoc();
      case '(':
        return tokens.nested(() => this.#group(), 'ignored');
      case '[':
        return tokens.nested(() => this.#tuple(), 'ignored');
      case '{':
        return this.#braced();
      default:
        throw tokens.unexpected('a value');
    }
  }

  #number(): Expression {
    const token = this.#tokens.next();
    const range = this.#tokens.rangeOf(token);
    const number = HclNumber.parse(this.#tokens.textOf(token));
    if (number !== undefined) return { kind: 'literal', value: numberValue(number), range };
    const detail = 'This is not a number that can be used. Text such as a version or an address goes in double quotes.';
    throw new SyntaxProblem('Invalid number', detail, range);
  }

  /** Named = Name | Name ("::" Name)* Arguments */
  #named(): Expression {
    const tokens = this.#tokens;
    const first = tokens.next();
    let name = tokens.textOf(first);
    if (!tokens.at('(') && !tokens.at('::')) {
      const value = KEYWORD_VALUES.get(name);
      const range = tokens.rangeOf(first);
      return value === undefined ? { kind: 'variable', name, range } : { kind: 'literal', value, range };
    }
    while (tokens.accept('::')) name += `::${tokens.textOf(tokens.expect('name', 'a function name after "::"'))}`;
    const nameRange = tokens.rangeFrom(first);
    const open = tokens.expect('(', '"(" after the function name');
    const { args, expandsLast } = tokens.nested(() => this.#arguments(open), 'ignored');
    return { kind: 'call', name, nameRange, args, expandsLast, range: tokens.rangeFrom(first) };
  }

  /** Arguments = "(" (Expression ("," Expression)* ("," | "...")?)? ")" */
  #arguments(open: Token): { args: Expression[]; expandsLast: boolean } {
    const tokens = this.#tokens;
    const args: Expression[] = [];
    let expandsLast = false;
    while (!tokens.at(')') && !tokens.at('end')) {
      args.push(this.expression());
      expandsLast = tokens.accept('...') !== undefined;
      if (expandsLast || !tokens.accept(',')) break;
    }
    tokens.close(open, ')', expandsLast ? '")", as only the last argument can be expanded' : 'a comma or ")"');
    return { args, expandsLast };
  }

  /** Group = "(" Expression ")" */
  #group(): Expression {
    const open = this.#tokens.next();
    const inner = this.expression();
    this.#tokens.close(open, ')', '")"');
    return { kind: 'group', inner, range: this.#tokens.rangeFrom(open) };
  }

  /** Tuple = "[" (For | Expression ("," Expression)* ","?)? "]" */
  #tuple(): Expression {
    const tokens = this.#tokens;
    const open = tokens.next();
    if (tokens.acceptKeyword('for')) return this.#for(open, ']');
    const items: Expression[] = [];
    while (!tokens.at(']') && !tokens.at('end')) {
      items.push(this.expression());
      if (!tokens.accept(',')) break;
    }
    tokens.close(open, ']', 'a comma or "]"');
    return { kind: 'tuple', items, range: tokens.rangeFrom(open) };
  }

  /** Line ends separate the items of an object, but mean nothing in a `for` between the same braces. */
  #braced(): Expression {
    const tokens = this.#tokens;
    const open = tokens.next();
    const loop = tokens.nested(() => tokens.acceptKeyword('for') && this.#for(open, '}'), 'ignored');
    return loop ?? tokens.nested(() => this.#object(open), 'significant');
  }

  /** Object = "{" (Expression ("=" | ":") Expression ("," | Newline))* "}" */
  #object(open: Token): Expression {
    const tokens = this.#tokens;
    const items: ObjectItem[] = [];
    while (!tokens.at('}') && !tokens.at('end')) {
      if (tokens.accept('newline')) continue;
      const key = this.#objectKey();
      if (!tokens.accept('=') && !tokens.accept(':')) throw tokens.unexpected('"=" and a value after the key');
      items.push({ key, value: this.expression() });
      if (!tokens.accept(',') && !tokens.accept('newline')) break;
    }
    tokens.close(open, '}', 'a comma, a new line or "}"');
    return { kind: 'object', items, range: tokens.rangeFrom(open) };
  }

  #objectKey(): Expression {
    const first = this.#tokens.peek();
    const key = this.expression();
    const isBareName = first.kind === 'name' && (key.kind === 'variable' || key.kind === 'literal');
    return isBareName ? { kind: 'literal', value: stringValue(this.#tokens.textOf(first)), range: key.range } : key;
  }

  /** For = "for" Loop ":" (Expression | Expression "=>" Expression "..."?) ("if" Expression)? */
  #for(open: Token, closer: ']' | '}'): Expression {
    const tokens = this.#tokens;
    const loop = this.loop();
    tokens.expect(':', '":" after the collection');
    const key = closer === '}' ? this.expression() : undefined;
    if (key !== undefined) tokens.expect('=>', '"=>", as a "for" in braces makes an object');
    const value = this.expression();
    if (key === undefined && (tokens.at('=>') || tokens.at('...'))) {
      throw tokens.unexpected('"if" or "]"', 'To make an object, put the "for" in braces.');
    }
    const groups = tokens.accept('...') !== undefined;
    const condition = tokens.acceptKeyword('if') && this.expression();
    tokens.close(open, closer, `"${closer}" to end the "for"`);
    return { kind: 'for', loop, key, value, groups, condition, range: tokens.rangeFrom(open) };
  }

  /** TraversalStep = DotStep | "." "*" DotStep* | "[" Expression "]" | "[" "*" "]" TraversalStep* */
  #steps(): TraversalStep[] {
    const tokens = this.#tokens;
    const steps: TraversalStep[] = [];
    for (;;) {
      const first = tokens.peek();
      if (tokens.accept('.')) steps.push(tokens.accept('*') ? this.#attributeSplat(first) : this.#dotStep(first));
      else if (tokens.accept('[')) steps.push(tokens.accept('*') ? this.#fullSplat(first) : this.#index(first));
      else return steps;
    }
  }

  /** DotStep = "." (Name | Number) */
  #dotStep(dot: Token): TraversalStep {
    const tokens = this.#tokens;
    if (!tokens.at('number')) {
      const name = tokens.textOf(tokens.expect('name', 'an attribute name after the dot'));
      return { kind: 'attribute', name, range: tokens.rangeFrom(dot) };
    }
    if (tokens.textOf(tokens.peek()).includes('.')) {
      const detail = 'Two indexes in a row need brackets, as in [0][1].';
      throw new SyntaxProblem('Invalid index', detail, tokens.rangeOf(tokens.peek()));
    }
    return { kind: 'index', key: this.#number(), range: tokens.rangeFrom(dot) };
  }

  #attributeSplat(first: Token): TraversalStep {
    const tokens = this.#tokens;
    const each: TraversalStep[] = [];
    for (let dot = tokens.accept('.'); dot !== undefined; dot = tokens.accept('.')) {
      if (tokens.at('*')) throw tokens.unexpected('an attribute name', 'For a splat inside a splat, use [*] for both.');
      each.push(this.#dotStep(dot));
    }
    return { kind: 'splat', each, range: tokens.rangeFrom(first) };
  }

  #fullSplat(open: Token): TraversalStep {
    const tokens = this.#tokens;
    tokens.close(open, ']', '"]" after "[*"');
    return { kind: 'splat', each: tokens.nested(() => this.#steps()), range: tokens.rangeFrom(open) };
  }

  #index(open: Token): TraversalStep {
    const tokens = this.#tokens;
    return tokens.nested(() => {
      const key = this.expression();
      tokens.close(open, ']', '"]" after the index');
      return { kind: 'index', key, range: tokens.rangeFrom(open) };
    }, 'ignored');
  }
}
