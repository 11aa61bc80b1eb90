/** Every `offset` is an index into the source. */
export interface GoTemplate {
  readonly source: string;
  readonly body: readonly Node[];
  /** The templates that `define` and `block` declare, by name. */
  readonly definitions: ReadonlyMap<string, readonly Node[]>;
  /** Every use of a function, so that callers can check them without rendering. */
  readonly calls: readonly Call[];
  /** Whether `.`, `$` or a field of them appears. */
  readonly readsData: boolean;
}

export interface Call {
  readonly name: string;
  /** The first argument, if it is a string literal. */
  readonly literal: string | undefined;
  readonly offset: number;
}

export type Node = TextNode | ActionNode | ControlNode | JumpNode | IncludeNode;

export interface TextNode {
  readonly kind: 'text';
  readonly text: string;
}

export interface ActionNode {
  readonly kind: 'action';
  readonly pipeline: Pipeline;
  /** The action as written, braces included. */
  readonly source: string;
}

export interface ControlNode {
  readonly kind: 'if' | 'with' | 'range';
  readonly pipeline: Pipeline;
  readonly body: readonly Node[];
  readonly otherwise: readonly Node[];
}

export interface JumpNode {
  readonly kind: 'break' | 'continue';
}

export interface IncludeNode {
  readonly kind: 'template';
  readonly name: string;
  readonly pipeline: Pipeline | undefined;
  readonly offset: number;
}

export interface Pipeline {
  /** The variables before `:=` or `=`. */
  readonly targets: readonly string[];
  readonly declares: boolean;
  readonly commands: readonly Command[];
  readonly offset: number;
}

export interface Command {
  readonly head: Operand;
  readonly args: readonly Operand[];
  readonly offset: number;
}

export type Operand =
  | { readonly kind: 'literal'; readonly value: string | bigint | number | boolean | undefined }
  | { readonly kind: 'dot' }
  | { readonly kind: 'variable' | 'function'; readonly name: string }
  | { readonly kind: 'group'; readonly pipeline: Pipeline }
  | { readonly kind: 'fields'; readonly of: Operand; readonly names: readonly string[] };
