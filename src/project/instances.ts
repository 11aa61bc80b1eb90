import type { Diagnostics } from '../diagnostics/diagnostic.js';
import { describePlace } from '../diagnostics/source-file.js';
import { evaluate } from '../hcl/eval/evaluate.js';
import type { Scope } from '../hcl/eval/scope.js';
import type { Expression } from '../hcl/syntax/expression.js';
import { describeTypeWithArticle } from '../hcl/values/describe.js';
import { objectValue, stringValue, type Value } from '../hcl/values/value.js';
import { settled } from '../template/hcl2/attribute-value.js';
import type { ImageBlock } from './image-block.js';
import { refuseUnknown } from './image-options.js';

/** One of the images that a block makes. */
export interface Instance {
  readonly name: string;
  readonly block: ImageBlock;
  /** Its key in `for_each`, or an empty string in a block without that. */
  readonly key: string;
  /** The names that only this image has in scope: `each`, or none. */
  readonly own: Readonly<Record<string, Value>>;
}

/** All the images of one block. */
export interface Family {
  readonly isRepeated: boolean;
  /** By key. It is undefined once an error in `for_each` has been reported. */
  readonly instances: ReadonlyMap<string, Instance> | undefined;
}

/** Keys become part of names, which must be fit for `-only` patterns and must not hold the "/" of a build's name. */
const KEY = /^[\p{L}\p{N}_][\p{L}\p{N}_.+-]*$/u;

export async function expandBlock(block: ImageBlock, scope: Scope, diagnostics: Diagnostics): Promise<Family> {
  const expression = block.attributes.get('for_each')?.expression;
  if (expression === undefined) {
    return { isRepeated: false, instances: new Map([['', { name: block.name, block, key: '', own: {} }]]) };
  }
  const collection = await settled(diagnostics, (own) => evaluate(expression, scope, own));
  const elements = elementsOf(collection, expression, diagnostics);
  const instances = elements?.map(([key, value]): [string, Instance] => {
    const each = objectValue([
      ['key', stringValue(key)],
      ['value', value],
    ]);
    return [key, { name: `${block.name}-${key}`, block, key, own: { each } }];
  });
  return { isRepeated: true, instances: instances && new Map(instances) };
}

/** Returns undefined after an error. */
function elementsOf(collection: Value, { range }: Expression, diagnostics: Diagnostics): [string, Value][] | undefined {
  const items = collection.kind === 'sequence' ? collection.items : [];
  if ([collection, ...items].some(({ kind }) => kind === 'unknown')) {
    refuseUnknown('for_each', range, diagnostics);
    return undefined;
  }
  const elements = items.map((item): [string, Value] => [item.kind === 'string' ? item.value : '', item]);
  if (collection.kind === 'mapping') elements.push(...collection.entries);
  const problem = typeProblem(collection, items) ?? keyProblem(elements.map(([key]) => key));
  if (problem === undefined) return elements;
  diagnostics.error('invalid-option', 'Invalid "for_each"', problem, range);
  return undefined;
}

function typeProblem(collection: Value, items: readonly Value[]): string | undefined {
  const described = (value: Value): string => (value.kind === 'null' ? 'null' : describeTypeWithArticle(value.type));
  if (collection.kind !== 'sequence' && collection.kind !== 'mapping') {
    return `It takes a list of strings or a map, not ${described(collection)}.`;
  }
  if ([collection, ...items].some(({ sensitive }) => sensitive)) {
    return 'Its keys become the names of images, so they cannot be sensitive. Use a map, with the secrets as its values.';
  }
  const other = items.find(({ kind }) => kind !== 'string');
  return other && `Its list must hold strings, and holds ${described(other)}. For other values, use a map.`;
}

function keyProblem(keys: readonly string[]): string | undefined {
  const seen = new Set<string>();
  for (const key of keys) {
    if (!KEY.test(key)) {
      return `The key ${JSON.stringify(key)} cannot be part of an image's name, which takes letters, digits, "_", ".", "+" and "-". Use a map, with a plain key for this value.`;
    }
    if (seen.has(key)) return `It has "${key}" twice, which would give two images one name.`;
    seen.add(key);
  }
  return undefined;
}

/** Leaves out, with an error, each image whose name an earlier one has, such as `web-a` beside `web` with the key `a`. */
export function withDistinctNames(instances: readonly Instance[], diagnostics: Diagnostics): Instance[] {
  const byName = new Map<string, Instance>();
  for (const instance of instances) {
    const earlier = byName.get(instance.name);
    if (earlier === undefined) {
      byName.set(instance.name, instance);
      continue;
    }
    const detail = `This block and the one on ${describePlace(earlier.block.range)} both make an image called "${instance.name}". Rename a block or a key.`;
    diagnostics.error('duplicate-definition', 'Duplicate image', detail, instance.block.range);
  }
  return [...byName.values()];
}
