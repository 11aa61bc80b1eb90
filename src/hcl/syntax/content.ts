import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { closestName } from '../../diagnostics/suggestion.js';
import type { Attribute, Block, Body, NativeBody } from './ast.js';
import { labelNamesOf, reportUnknown, takesArgument, type BodyContent, type BodySchema } from './body-schema.js';
import { jsonAttributes, jsonContent } from './json-content.js';

export type { BodyContent, BodySchema };

/** Splits a body of either syntax into the arguments and blocks that a schema names, and reports anything else. */
export function bodyContent(body: Body, schema: BodySchema, diagnostics: Diagnostics): BodyContent {
  const content =
    body.syntax === 'json' ? jsonContent(body, schema, diagnostics) : nativeContent(body, schema, diagnostics);
  for (const name of schema.required ?? []) {
    if (content.attributes.has(name) || (!schema.keepRest && isMisspelt(name, body, schema))) continue;
    const { file, start, end } = body.range;
    diagnostics.error(
      'missing-option',
      'Missing argument',
      `The argument "${name}" is required here.`,
      file.range(start, Math.min(start + 1, end)),
    );
  }
  return content;
}

/** Reads a body that takes arguments of any name and no blocks, such as `locals`. */
export function bodyAttributes(body: Body, diagnostics: Diagnostics): Attribute[] {
  if (body.syntax === 'json') return jsonAttributes(body, diagnostics);
  for (const { type, typeRange } of body.blocks) {
    const detail = `Only arguments belong here, and "${type}" is written as a block. To set it, write ${type} = VALUE.`;
    diagnostics.error('unknown-option', 'Unexpected block', detail, typeRange);
  }
  return [...body.attributes];
}

function nativeContent(body: NativeBody, schema: BodySchema, diagnostics: Diagnostics): BodyContent {
  const attributes = new Map<string, Attribute>();
  const otherAttributes: Attribute[] = [];
  for (const attribute of body.attributes) {
    const { name, nameRange } = attribute;
    if (takesArgument(schema, name)) attributes.set(name, attribute);
    else if (schema.keepRest) otherAttributes.push(attribute);
    else reportUnknown('argument', { name, subject: nameRange }, schema, diagnostics);
  }
  const blocks: Block[] = [];
  const otherBlocks: Block[] = [];
  for (const block of body.blocks) {
    const labelNames = labelNamesOf(schema, block.type);
    if (labelNames?.length === block.labels.length) blocks.push(block);
    else if (labelNames) reportLabels(block, labelNames, diagnostics);
    else if (schema.keepRest) otherBlocks.push(block);
    else reportUnknown('block', { name: block.type, subject: block.typeRange }, schema, diagnostics);
  }
  return { attributes, blocks, rest: { ...body, attributes: otherAttributes, blocks: otherBlocks } };
}

function reportLabels({ type, labels, headerRange }: Block, names: readonly string[], diagnostics: Diagnostics): void {
  const extra = labels[names.length];
  const count = names.length === 1 ? '1 label' : `${names.length || 'no'} labels`;
  const form = [type, ...names.map((name) => `"${name.toUpperCase()}"`)].join(' ');
  const detail = `A "${type}" block takes ${count}: ${form} { ... }.`;
  diagnostics.error('invalid-block', extra ? 'Too many labels' : 'Missing label', detail, extra?.range ?? headerRange);
}

/**
 * Whether the body misspells a required argument. The error for the misspelling already suggests it, so it need not be
 * reported as missing.
 */
function isMisspelt(required: string, body: Body, schema: BodySchema): boolean {
  let written: readonly { name: string }[] = [];
  if (body.syntax === 'native') written = body.attributes;
  else if (body.node.kind === 'object') written = body.node.properties;
  return written.some(({ name }) => !takesArgument(schema, name) && closestName(name, [required]) !== undefined);
}
