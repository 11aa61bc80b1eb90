import type { Range } from '../../diagnostics/source-file.js';
import type { Value } from '../values/value.js';
import type { JsonNode } from './json-node.js';

/** Chains of operators and of steps are flat lists, so a tree is only as deep as its text is nested. */
export type Expression =
  | LiteralExpression
  | VariableExpression
  | TraversalExpression
  | CallExpression
  | TupleExpression
  | ObjectExpression
  | ForExpression
  | UnaryExpression
  | OperatorChain
  | ConditionalExpression
  | GroupExpression
  | TemplateExpression
  | JsonExpression
  | InvalidExpression;

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly range: Range;
}

/** A number, `true`, `false`, `null`, or a string that is only text. */
export interface LiteralExpression extends Node<'literal'> {
  readonly value: Value;
}

export interface VariableExpression extends Node<'variable'> {
  readonly name: string;
}

export interface TraversalExpression extends Node<'traversal'> {
  readonly source: Expression;
  readonly steps: readonly TraversalStep[];
}

export type TraversalStep = AttributeStep | IndexStep | SplatStep;

export interface AttributeStep extends Node<'attribute'> {
  readonly name: string;
}

export interface IndexStep extends Node<'index'> {
  readonly key: Expression;
}

export interface SplatStep extends Node<'splat'> {
  /** Applied to every element. */
  readonly each: readonly TraversalStep[];
}

export interface CallExpression extends Node<'call'> {
  /** With its namespaces, as in `a::b::name`. */
  readonly name: string;
  readonly nameRange: Range;
  readonly args: readonly Expression[];
  /** Whether `...` follows the last argument. */
  readonly expandsLast: boolean;
}

export interface TupleExpression extends Node<'tuple'> {
  readonly items: readonly Expression[];
}

export interface ObjectExpression extends Node<'object'> {
  readonly items: readonly ObjectItem[];
}

export interface ObjectItem {
  /** A key that is a bare name is stored as a string literal. */
  readonly key: Expression;
  readonly value: Expression;
}

/** `for KEY, VALUE in COLLECTION` */
export interface Loop {
  readonly keyName: string | undefined;
  readonly valueName: string;
  readonly collection: Expression;
}

export interface ForExpression extends Node<'for'> {
  readonly loop: Loop;
  /** Present when the result is an object. */
  readonly key: Expression | undefined;
  readonly value: Expression;
  /** Whether `...` gathers the values of equal keys. */
  readonly groups: boolean;
  readonly condition: Expression | undefined;
}

export interface UnaryExpression extends Node<'unary'> {
  readonly operator: '-' | '!';
  readonly operand: Expression;
}

export type BinaryOperator = '||' | '&&' | '==' | '!=' | '<' | '<=' | '>' | '>=' | '+' | '-' | '*' | '/' | '%';

/** Operators that are applied from left to right. Operators of higher precedence are inside the operands. */
export interface OperatorChain extends Node<'operators'> {
  readonly first: Expression;
  readonly rest: readonly Operation[];
}

export interface Operation {
  readonly operator: BinaryOperator;
  readonly operand: Expression;
}

export interface ConditionalExpression extends Node<'conditional'> {
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

/** `(inner)`, or a string that is one interpolation and nothing else: both leave the value as it is. */
export interface GroupExpression extends Node<'group'> {
  readonly inner: Expression;
}

export interface TemplateExpression extends Node<'template'> {
  readonly parts: readonly TemplatePart[];
}

export type TemplatePart = string | Expression | IfDirective | ForDirective;

export interface IfDirective extends Node<'if-directive'> {
  readonly condition: Expression;
  readonly whenTrue: readonly TemplatePart[];
  readonly whenFalse: readonly TemplatePart[];
}

export interface ForDirective extends Node<'for-directive'> {
  readonly loop: Loop;
  readonly body: readonly TemplatePart[];
}

/**
 * An expression in JSON syntax. It is kept raw because a JSON string may be read as text, as a template or as a type.
 */
export interface JsonExpression extends Node<'json'> {
  readonly node: JsonNode;
}

/** A placeholder for an expression whose syntax error has been reported. Its value is unknown. */
export type InvalidExpression = Node<'invalid'>;
