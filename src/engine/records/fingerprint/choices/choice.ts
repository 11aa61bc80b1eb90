// A fingerprint sees a stand-in for each ignored variable, for the time and for each `build.*` value. A condition on one may
// take another branch there than in the build, so all its branches count: an edit of any forces a rebuild, and the value none.
import { Diagnostics } from '../../../../diagnostics/diagnostic.js';
import { SourceFile } from '../../../../diagnostics/source-file.js';
import { areEqual } from '../../../../hcl/values/equality.js';
import { isWhollyKnown, stringValue, tupleValue, type Value } from '../../../../hcl/values/value.js';
import type { Template } from '../../../../template/model/template.js';

/** A place where such a value selects among others. Its expressions are in the template's own language. */
export interface Choice {
  /** As it is written, with all its branches. */
  readonly sources: readonly string[];
  /** Expressions for the variables and the files that the branches use. */
  readonly inputs: readonly string[];
  /** Expressions for the files whose paths depend on an ignored variable. Only its real value finds them. */
  readonly namedFiles: readonly string[];
  /** Expressions for the locals that the branches use. In a project file, one that needs an image has no value yet. */
  readonly locals: readonly string[];
  /** Expressions that have the same values whenever the same branches are taken. */
  readonly deciders: readonly string[];
}

export interface Branches {
  /** The text and the inputs of every branch. It is empty if there is no choice. */
  readonly values: readonly Value[];
  /** The same values, by the expression that they belong to, as it is written. */
  readonly byExpression: readonly { readonly expression: string; readonly values: readonly Value[] }[];
  /** Whether the real values take the branches that their stand-ins take. */
  readonly standInsAgree: boolean;
}

export const NO_BRANCHES: Branches = { values: [], byExpression: [], standInsAgree: true };

type Evaluator = Pick<Template, 'evaluateText'>;

export async function branchesOf(choices: readonly Choice[], pinned: Evaluator, real: Evaluator): Promise<Branches> {
  const byExpression: { expression: string; values: Value[] }[] = [];
  let standInsAgree = true;
  for (const { sources, inputs, namedFiles, locals, deciders } of choices) {
    const values: Value[] = sources.map((source) => stringValue(source));
    byExpression.push({ expression: sources[0] ?? '', values });
    // A branch that is not taken may name a file that does not exist.
    for (const input of inputs) values.push((await valueOf(input, pinned)) ?? tupleValue([]));
    for (const file of namedFiles) values.push((await valueOf(file, real)) ?? tupleValue([]));
    for (const local of locals) {
      const value = await valueOf(local, pinned);
      if (value !== undefined && isWhollyKnown(value)) values.push(value);
    }
    for (const decider of deciders) standInsAgree &&= await isSameIn(decider, pinned, real);
  }
  return { values: byExpression.flatMap(({ values }) => values), byExpression, standInsAgree };
}

export function joinBranches(first: Branches, second: Branches): Branches {
  return {
    values: [...first.values, ...second.values],
    byExpression: [...first.byExpression, ...second.byExpression],
    standInsAgree: first.standInsAgree && second.standInsAgree,
  };
}

async function isSameIn(expression: string, pinned: Evaluator, real: Evaluator): Promise<boolean> {
  const pinnedValue = await valueOf(expression, pinned);
  const realValue = await valueOf(expression, real);
  return pinnedValue !== undefined && realValue !== undefined && areEqual(pinnedValue, realValue) === true;
}

async function valueOf(expression: string, evaluator: Evaluator): Promise<Value | undefined> {
  const problems = new Diagnostics();
  const value = await evaluator.evaluateText(new SourceFile('<a part of a condition>', expression), problems);
  return problems.hasErrors ? undefined : value;
}
