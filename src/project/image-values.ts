// The `image` object that expressions see.
import { closestName } from '../diagnostics/suggestion.js';
import { listOf, mapOf, STRING } from '../hcl/values/type.js';
import { listValue, mapValue, objectValue, stringValue, unknownValue, type Value } from '../hcl/values/value.js';
import type { SecretRegistry } from '../template/model/load-context.js';
import { withSecretsMarked } from '../template/sensitive/secret-values.js';
import type { ImageReference } from './image-references.js';
import type { Family, Instance } from './instances.js';
import type { BuildOutput, ImageResult, ResultField, ResultLookup } from './model.js';

const NOT_BUILT_YET: Record<ResultField, Value> = {
  id: unknownValue(STRING),
  files: unknownValue(listOf(STRING)),
  regions: unknownValue(mapOf(STRING)),
  tags: unknownValue(listOf(STRING)),
  digest: unknownValue(STRING),
};

/**
 * Makes an `image` object with only what the references reach, since one with every image would make a large project
 * take quadratic time. For a name that does not exist it adds those that the error could suggest, as unknown values.
 */
export function imageObject(
  found: readonly ImageReference[],
  families: ReadonlyMap<string, Family>,
  resultOf: ResultLookup,
  secrets: SecretRegistry,
): Value {
  const blocks = new Map<string, Map<string, Value>>();
  const entriesOf = (blockName: string): Map<string, Value> => {
    const entries = blocks.get(blockName) ?? new Map<string, Value>();
    blocks.set(blockName, entries);
    return entries;
  };
  for (const { blockName } of found.filter(({ instances }) => instances.length === 0)) {
    if (blockName === undefined) continue;
    const meant = families.has(blockName) ? blockName : closestName(blockName, families.keys());
    if (meant === undefined) continue;
    const entries = entriesOf(meant);
    for (const key of families.get(meant)?.instances?.keys() ?? []) entries.set(key, unknownValue());
  }
  for (const { name, block, key } of new Set<Instance>(found.flatMap(({ instances }) => instances))) {
    entriesOf(block.name).set(key, withSecretsMarked(imageValue(resultOf(name)), secrets));
  }
  return objectValue(Array.from(blocks, ([name, entries]) => [name, familyValue(families.get(name), entries)]));
}

function familyValue(family: Family | undefined, entries: ReadonlyMap<string, Value>): Value {
  if (family?.instances === undefined) return unknownValue();
  return family.isRepeated ? objectValue(entries) : (entries.get('') ?? unknownValue());
}

function imageValue(result: ImageResult | undefined): Value {
  if (result === undefined) return unknownValue();
  const builds = objectValue(Array.from(result, ([name, output]) => [name, objectValue(fieldsOf(output))]));
  const [onlyOutput] = result.values();
  return objectValue([['builds', builds], ...(result.size === 1 ? fieldsOf(onlyOutput) : [])]);
}

function fieldsOf(output: BuildOutput | undefined): [string, Value][] {
  if (output === undefined) return Object.entries(NOT_BUILT_YET);
  const { id, files, regions = {}, tags = [], digest = '' } = output;
  const imagesByRegion = Object.entries(regions).map(([region, image]) => [region, stringValue(image)] as const);
  const fields: Record<ResultField, Value> = {
    id: stringValue(id),
    files: listValue(STRING, files.map(stringValue)),
    regions: mapValue(STRING, imagesByRegion),
    tags: listValue(STRING, tags.map(stringValue)),
    digest: stringValue(digest),
  };
  return Object.entries(fields);
}
