// Finds the images that an expression uses. This goes by image and not by block, so that `image.base[each.key]` makes
// `web-arm64` wait for `base-arm64` alone.
import { Diagnostics } from '../diagnostics/diagnostic.js';
import type { Range } from '../diagnostics/source-file.js';
import { evaluate } from '../hcl/eval/evaluate.js';
import type { Scope } from '../hcl/eval/scope.js';
import type { Expression, TraversalExpression, TraversalStep } from '../hcl/syntax/expression.js';
import { references } from '../hcl/syntax/static.js';
import { STRING } from '../hcl/values/type.js';
import { convert } from '../hcl/values/convert.js';
import { textIn } from '../template/hcl2/attribute-value.js';
import type { Family, Instance } from './instances.js';
import { RESULT_FIELDS, type ResultField } from './model.js';

/** One place where an expression starts at `image`. */
export interface ImageReference {
  readonly range: Range;
  /** The name of the block, which may not exist. It is undefined if the expression may use any block. */
  readonly blockName: string | undefined;
  readonly instances: readonly Instance[];
  /** The field that is read, or undefined if any may be. */
  readonly field: ResultField | undefined;
  /** The step after the image itself, as `.id` is in `image.base.id`. */
  readonly nextStep: TraversalStep | undefined;
  /** The step after `.builds`, which names a build. */
  readonly buildStep?: TraversalStep | undefined;
}

export function imageReferences(
  expression: Expression,
  scope: Scope,
  families: ReadonlyMap<string, Family>,
): ImageReference[] {
  const free = references(expression);
  const freeStarts = new Set(free.map(({ range }) => range.start));
  const stepsByStart = new Map(
    Array.from(traversalsIn(expression), ({ source, steps }) => [source.range.start, steps]),
  );

  /** Gives undefined for a key that is not known yet, such as one that a `for` expression supplies. */
  function keyOf(step: TraversalStep | undefined): string | undefined {
    if (step?.kind !== 'index') return step?.kind === 'attribute' ? step.name : undefined;
    if (references(step.key).some(({ range }) => !freeStarts.has(range.start))) return undefined;
    const key = convert(evaluate(step.key, scope, new Diagnostics()), STRING);
    return 'value' in key ? textIn(key.value) : undefined;
  }

  function resolve(range: Range): ImageReference {
    const [first, ...afterBlock] = stepsByStart.get(range.start) ?? [];
    const blockName = keyOf(first);
    if (blockName === undefined) {
      const instances = [...families.values()].flatMap(instancesOf);
      return { range, blockName, instances, field: undefined, nextStep: undefined };
    }
    const family = families.get(blockName);
    const key = family?.isRepeated ? keyOf(afterBlock[0]) : '';
    const named = key === undefined ? undefined : family?.instances?.get(key);
    const instances = key === undefined ? instancesOf(family) : named === undefined ? [] : [named];
    const [nextStep, buildStep, afterBuild] = afterBlock.slice(family?.isRepeated ? 1 : 0);
    const namesBuild = keyOf(nextStep) === 'builds';
    const fieldName = keyOf(namesBuild ? afterBuild : nextStep);
    const field = RESULT_FIELDS.find((name) => name === fieldName);
    return { range, blockName, instances, field, nextStep, buildStep: namesBuild ? buildStep : undefined };
  }

  return free.filter(({ root }) => root === 'image').map(({ range }) => resolve(range));
}

export function instancesOf(family: Family | undefined): Instance[] {
  return [...(family?.instances?.values() ?? [])];
}

/** The traversals that start at a variable, at any depth. Syntax nodes are plain data, so one walk serves all kinds. */
function* traversalsIn(node: unknown): Generator<TraversalExpression> {
  if (typeof node !== 'object' || node === null) return;
  const expression = node as Expression;
  if (expression.kind === 'literal') return;
  if (expression.kind === 'traversal' && expression.source.kind === 'variable') yield expression;
  for (const [name, child] of Object.entries(node)) {
    if (name !== 'range' && name !== 'nameRange') yield* traversalsIn(child);
  }
}
