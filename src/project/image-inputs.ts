import { Diagnostics } from '../diagnostics/diagnostic.js';
import type { Range } from '../diagnostics/source-file.js';
import { evaluate } from '../hcl/eval/evaluate.js';
import { derivedFrom } from '../hcl/eval/marks.js';
import type { Expression } from '../hcl/syntax/expression.js';
import { describeTypeWithArticle } from '../hcl/values/describe.js';
import type { Value } from '../hcl/values/value.js';
import { settled } from '../template/hcl2/attribute-value.js';
import type { LocalDeclaration } from '../template/hcl2/declarations.js';
import { withVariables } from '../template/hcl2/dynamic-blocks.js';
import type { SecretRegistry } from '../template/model/load-context.js';
import { placeOf } from '../template/model/place.js';
import type { VariableAssignment } from '../template/model/request.js';
import { imageReferences, type ImageReference } from './image-references.js';
import { imageObject } from './image-values.js';
import type { Family, Instance } from './instances.js';
import type { ProjectLocals } from './locals.js';
import { RESULT_FIELDS, type Need, type ResultField, type ResultLookup } from './model.js';
import { withAdvice } from './reference-advice.js';

/** What all the images of a project share. */
export interface ProjectScope {
  readonly locals: ProjectLocals;
  readonly families: ReadonlyMap<string, Family>;
  readonly secrets: SecretRegistry;
}

/** The two options of an image that may use other images: `vars` and `depends_on`. */
export class ImageInputs {
  readonly #instance: Instance;
  readonly #project: ProjectScope;
  readonly #vars: Expression | undefined;
  readonly #locals: readonly LocalDeclaration[];
  readonly #inVars: readonly ImageReference[];
  readonly #inDependsOn: readonly ImageReference[];

  /** This evaluates keys such as the one in `image.base[each.key]`, so it may throw `NotReady`. */
  constructor(instance: Instance, project: ProjectScope) {
    const { locals, families } = project;
    const { attributes, dependsOn } = instance.block;
    const scope = withVariables(locals.scope, instance.own);
    // An expression that may use any block, as `image[name]` in a loop does, cannot mean the one that it stands in.
    const withoutOwnBlock = (found: ImageReference): ImageReference => ({
      ...found,
      instances: found.instances.filter(({ block }) => found.blockName !== undefined || block !== instance.block),
    });
    this.#instance = instance;
    this.#project = project;
    this.#vars = attributes.get('vars')?.expression;
    this.#locals = this.#vars ? locals.leadingToImages(this.#vars) : [];
    this.#inVars = [
      ...(this.#vars ? imageReferences(this.#vars, scope, families) : []),
      ...this.#locals.flatMap(({ expression }) => imageReferences(expression, locals.scope, families)),
    ].map(withoutOwnBlock);
    this.#inDependsOn = dependsOn.flatMap((expression) => imageReferences(expression, scope, families));
  }

  needs(): Need[] {
    const needs = new Map<string, { name: string; range: Range; fields: Set<ResultField> }>();
    const add = ({ instances, range }: ImageReference, fields: readonly ResultField[]): void => {
      for (const { name } of instances) {
        const need = needs.get(name) ?? { name, range, fields: new Set() };
        for (const field of fields) need.fields.add(field);
        needs.set(name, need);
      }
    };
    for (const reference of this.#inVars) add(reference, reference.field ? [reference.field] : RESULT_FIELDS);
    for (const reference of this.#inDependsOn) add(reference, []);
    return [...needs.values()];
  }

  async variables(resultOf: ResultLookup, diagnostics: Diagnostics): Promise<VariableAssignment[] | undefined> {
    const { locals, families, secrets } = this.#project;
    const problems = new Diagnostics();
    const found = [...this.#inVars, ...this.#inDependsOn];
    const image = imageObject(found, families, resultOf, secrets);
    const withImages = await locals.evaluateAgain(this.#locals, withVariables(locals.scope, { image }), problems);
    const scope = withVariables(withImages, this.#instance.own);
    const valueOf = (expression: Expression): Promise<Value> =>
      settled(problems, (own) => evaluate(expression, scope, own));

    // Evaluating these only serves to report a name that does not exist.
    for (const expression of this.#instance.block.dependsOn) await valueOf(expression);
    const assignments = this.#vars ? assignmentsIn(await valueOf(this.#vars), this.#vars, problems) : [];
    diagnostics.addAll(problems.all.map((problem) => withAdvice(problem, found, families, resultOf)));
    return assignments;
  }
}

function assignmentsIn(
  vars: Value,
  expression: Expression,
  diagnostics: Diagnostics,
): VariableAssignment[] | undefined {
  if (vars.kind === 'mapping') {
    const place = placeOf(expression);
    return Array.from(vars.entries, ([name, entry]) => {
      const value = derivedFrom(entry, vars);
      const { range, nameRange = range } = place.part?.(name) ?? place;
      const sensitive = value.sensitive === true;
      return { kind: 'assignment', name, value, origin: '"vars"', place: { nameRange, range }, sensitive };
    });
  }
  if (vars.kind === 'null') return [];
  if (!['dynamic', 'object', 'map'].includes(vars.type.kind)) {
    const detail = `It takes an object such as { name = "value" }, not ${describeTypeWithArticle(vars.type)}.`;
    diagnostics.error('invalid-option', 'Invalid "vars"', detail, expression.range);
  }
  return undefined;
}
