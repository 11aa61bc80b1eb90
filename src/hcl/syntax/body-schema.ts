import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { Range } from '../../diagnostics/source-file.js';
import { didYouMean } from '../../diagnostics/suggestion.js';
import type { Attribute, Block, Body } from './ast.js';

/** What a body may hold. */
export interface BodySchema {
  readonly attributes?: readonly string[];
  /** Arguments that must be set. They need not be listed in `attributes` too. */
  readonly required?: readonly string[];
  /** For each block type, the names of its labels. */
  readonly blocks?: Readonly<Record<string, readonly string[]>>;
  /** Leaves anything else in `rest`, for another schema, instead of refusing it. */
  readonly keepRest?: boolean;
}

export interface BodyContent {
  readonly attributes: Map<string, Attribute>;
  /** In source order, each with the labels that the schema names. */
  readonly blocks: Block[];
  /** What the schema does not name; empty without `keepRest`. */
  readonly rest: Body;
}

export function takesArgument({ attributes = [], required = [] }: BodySchema, name: string): boolean {
  return attributes.includes(name) || required.includes(name);
}

export function labelNamesOf({ blocks = {} }: BodySchema, type: string): readonly string[] | undefined {
  return Object.hasOwn(blocks, type) ? blocks[type] : undefined;
}

/** A JSON property could be meant as either an argument or a block. */
export function reportUnknown(
  what: 'argument' | 'block' | 'argument or block',
  { name, subject }: { name: string; subject: Range },
  schema: BodySchema,
  diagnostics: Diagnostics,
): void {
  const known = [...(schema.attributes ?? []), ...(schema.required ?? []), ...Object.keys(schema.blocks ?? {})];
  let advice = didYouMean(name, known);
  if (takesArgument(schema, name)) advice = ` It is an argument: write ${name} = VALUE.`;
  else if (labelNamesOf(schema, name)) advice = ` It is a block: write ${name} { ... }, with no "=".`;
  diagnostics.error('unknown-option', `Unknown ${what}`, `No ${what} called "${name}" belongs here.${advice}`, subject);
}
