import { Diagnostics, type Diagnostic } from '../diagnostics/diagnostic.js';
import { whenReady } from '../hcl/eval/not-ready.js';
import { hostPath } from '../sdk/host.js';
import { settled } from '../template/hcl2/attribute-value.js';
import { withVariables } from '../template/hcl2/dynamic-blocks.js';
import { rootScope, textEvaluator, withInputVariables } from '../template/hcl2/evaluate-template.js';
import { reportCycle } from '../template/hcl2/value-graph.js';
import { resolveVariables } from '../template/hcl2/variables.js';
import { dependencyOrder } from '../template/model/dependency-order.js';
import type { EvaluationContext } from '../template/model/load-context.js';
import { ImageInputs } from './image-inputs.js';
import { readImageOptions } from './image-options.js';
import { instancesOf } from './image-references.js';
import { expandBlock, withDistinctNames, type Family } from './instances.js';
import type { ParsedProject } from './load.js';
import { ProjectLocals } from './locals.js';
import type { Image, Project } from './model.js';

/** Works out which images a project has, and which of them need which. It reads no template. */
export async function evaluateProject(parsed: ParsedProject, context: EvaluationContext): Promise<Project> {
  const { declarations, assignments, folder } = parsed;
  const { diagnostics, secrets, host } = context;
  const root = rootScope(folder, context);
  const inVariables = new Diagnostics();
  const { variables } = await resolveVariables(declarations.variables, assignments, root.functions, {
    ...context,
    diagnostics: inVariables,
  });
  diagnostics.addAll(inVariables.all.map(withProjectAdvice));
  const withInputs = withInputVariables(root, variables, context);
  const locals = await ProjectLocals.evaluate(declarations.locals, withInputs, context);

  const problems = new Diagnostics();
  const families = new Map<string, Family>();
  for (const block of parsed.blocks) families.set(block.name, await expandBlock(block, locals.scope, problems));
  const images: Image[] = [];
  for (const instance of withDistinctNames([...families.values()].flatMap(instancesOf), problems)) {
    const { name, block } = instance;
    const scope = withVariables(locals.scope, instance.own);
    const inputs = await whenReady(() => new ImageInputs(instance, { locals, families, secrets }));
    images.push({
      name,
      blockName: block.name,
      range: block.range,
      options: await settled(problems, (own) => readImageOptions(block, scope, hostPath(host, folder), own)),
      needs: inputs.needs(),
      variables: (resultOf, own) => inputs.variables(resultOf, own),
    });
  }
  // A value is also unknown after an error in it. That error has been reported, so no second one is added.
  const causes = problems.all.filter(({ code }) => code !== 'unknown-too-early');
  const hasCause = diagnostics.hasErrors || causes.some(({ severity }) => severity === 'error');
  diagnostics.addAll(hasCause ? causes : problems.all);
  return {
    variables,
    locals: locals.values,
    evaluateText: textEvaluator(locals.scope),
    images: inBuildOrder(images, diagnostics),
  };
}

/** A name that the project file lacks is most likely a variable of one of its templates. */
function withProjectAdvice(problem: Diagnostic): Diagnostic {
  if (problem.code !== 'undeclared-variable') return problem;
  const advice = 'The run sets only the variables of the project file, which passes them on in "vars".';
  return { ...problem, detail: `${problem.detail} ${advice}` };
}

function inBuildOrder(images: readonly Image[], diagnostics: Diagnostics): readonly Image[] {
  const byName = new Map(images.map((image) => [image.name, image]));
  const { order, cycles } = dependencyOrder(images, ({ needs }) => needs.flatMap(({ name }) => byName.get(name) ?? []));
  const reported = new Set<string>();
  for (const cycle of cycles) {
    const names = cycle.map(({ name }) => name);
    const subject = cycle[0]?.needs.find(({ name }) => name === (names[1] ?? names[0]))?.range;
    // Under `for_each`, one mistake makes a cycle for every key.
    const blocks = [...new Set(cycle.map(({ blockName }) => blockName))].sort().join(' ');
    if (!reported.has(blocks)) reportCycle(names, subject, diagnostics);
    reported.add(blocks);
  }
  return order;
}
