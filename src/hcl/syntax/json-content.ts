import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { Range } from '../../diagnostics/source-file.js';
import { spanning } from '../../diagnostics/source-file.js';
import type { Attribute, Block, JsonBody, JsonNode, JsonProperty, Label } from './ast.js';
import { reportRepeatedArgument } from './body-parser.js';
import { labelNamesOf, reportUnknown, takesArgument, type BodyContent, type BodySchema } from './body-schema.js';
import { jsonExpression } from './json-expression.js';

const COMMENT = '//';

export function jsonContent(body: JsonBody, schema: BodySchema, diagnostics: Diagnostics): BodyContent {
  const attributes = new Map<string, Attribute>();
  const blocks: Block[][] = [];
  const others: JsonProperty[] = [];
  for (const property of propertiesOf(body.node, 'arguments and blocks', diagnostics)) {
    const { name, nameRange } = property;
    const labelNames = labelNamesOf(schema, name);
    if (takesArgument(schema, name)) addAttribute(attributes, property, diagnostics);
    else if (labelNames)
      blocks.push(blocksOf({ type: name, typeRange: nameRange, labels: [] }, labelNames, property.value, diagnostics));
    else if (name === COMMENT) continue;
    else if (schema.keepRest) others.push(property);
    else reportUnknown('argument or block', { name, subject: nameRange }, schema, diagnostics);
  }
  const node: JsonNode = { kind: 'object', properties: others, range: body.node.range };
  return { attributes, blocks: blocks.flat(), rest: { ...body, node } };
}

export function jsonAttributes({ node }: JsonBody, diagnostics: Diagnostics): Attribute[] {
  if (node.kind !== 'object') {
    reportShape('an object of names and values', node.range, diagnostics);
    return [];
  }
  const attributes = new Map<string, Attribute>();
  for (const property of node.properties)
    if (property.name !== COMMENT) addAttribute(attributes, property, diagnostics);
  return [...attributes.values()];
}

function addAttribute(attributes: Map<string, Attribute>, property: JsonProperty, diagnostics: Diagnostics): void {
  const { name, nameRange, value } = property;
  const earlier = attributes.get(name);
  if (earlier) reportRepeatedArgument(earlier, nameRange, diagnostics);
  else
    attributes.set(name, {
      name,
      nameRange,
      expression: jsonExpression(value),
      range: spanning(nameRange, value.range),
    });
}

type Header = Pick<Block, 'type' | 'typeRange' | 'labels'>;

/** Each label is one level of object keys; below the last comes a body, or an array of them. */
function blocksOf(header: Header, labelNames: readonly string[], node: JsonNode, diagnostics: Diagnostics): Block[] {
  const labelName = labelNames[header.labels.length];
  if (labelName !== undefined) {
    const keys = `the ${labelName} of each "${header.type}" block`;
    const errorsBefore = diagnostics.errorCount;
    const properties = propertiesOf(node, keys, diagnostics);
    if (properties.length === 0 && diagnostics.errorCount === errorsBefore) {
      diagnostics.error(
        'invalid-block',
        'Missing label',
        `Expected at least one property here, to give ${keys}.`,
        node.range,
      );
    }
    return properties.flatMap(({ name, nameRange, value }) => {
      const label: Label = { text: name, range: nameRange };
      return blocksOf({ ...header, labels: [...header.labels, label] }, labelNames, value, diagnostics);
    });
  }
  if (node.kind === 'null') return [];
  if (node.kind !== 'object' && node.kind !== 'array') {
    reportShape(`an object with the content of a "${header.type}" block, or an array of them`, node.range, diagnostics);
    return [];
  }
  return (node.kind === 'array' ? node.items : [node]).map((item) => ({
    ...header,
    headerRange: node.kind === 'array' ? openingOf(item) : (header.labels.at(-1)?.range ?? header.typeRange),
    body: { syntax: 'json', node: item, range: item.range },
  }));
}

function openingOf({ range }: JsonNode): Range {
  return range.file.range(range.start, range.start + 1);
}

/** An array of objects counts as one object with all their properties. */
function propertiesOf(node: JsonNode, keys: string, diagnostics: Diagnostics): readonly JsonProperty[] {
  if (node.kind === 'null') return [];
  return (node.kind === 'array' ? node.items : [node]).flatMap((item) => {
    if (item.kind === 'object') return item.properties;
    reportShape(`an object whose keys give ${keys}`, item.range, diagnostics);
    return [];
  });
}

function reportShape(wanted: string, subject: Range, diagnostics: Diagnostics): void {
  diagnostics.error('wrong-json-type', 'Wrong kind of JSON value', `Expected ${wanted}.`, subject);
}
