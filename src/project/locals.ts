import type { Diagnostics } from '../diagnostics/diagnostic.js';
import type { Scope } from '../hcl/eval/scope.js';
import type { Expression } from '../hcl/syntax/expression.js';
import { references } from '../hcl/syntax/static.js';
import { unknownValue } from '../hcl/values/value.js';
import { hostPath } from '../sdk/host.js';
import type { LocalDeclaration } from '../template/hcl2/declarations.js';
import { withVariables } from '../template/hcl2/dynamic-blocks.js';
import { evaluateValueGraph } from '../template/hcl2/value-graph.js';
import { createInterpolator } from '../template/interpolation/interpolator.js';
import { dependencyOrder } from '../template/model/dependency-order.js';
import type { EvaluationContext } from '../template/model/load-context.js';
import type { NamedValue } from '../template/model/template.js';

type Declared = ReadonlyMap<string, LocalDeclaration>;

/**
 * The locals of a project file. Most are evaluated once, so that all images see the same `uuidv4()`. One that uses an
 * image is unknown at first, and is evaluated again for each image that uses it.
 */
export class ProjectLocals {
  readonly values: readonly NamedValue[];
  /** Has `var` and `local`, and an `image` that is unknown. */
  readonly scope: Scope;
  readonly #declared: Declared;
  readonly #context: EvaluationContext;
  /** The locals that use an image, directly or through another local. */
  readonly #late = new Set<LocalDeclaration>();

  private constructor(declared: Declared, evaluated: EvaluatedLocals, context: EvaluationContext) {
    this.values = evaluated.locals;
    this.scope = evaluated.scope;
    this.#declared = declared;
    this.#context = context;
    const { order } = dependencyOrder(declared.values(), ({ expression }) => this.#usedBy(expression));
    for (const local of order) {
      const usesImage = references(local.expression).some(({ root }) => root === 'image');
      if (usesImage || this.#usedBy(local.expression).some((other) => this.#late.has(other))) this.#late.add(local);
    }
  }

  static async evaluate(declared: Declared, withInputs: Scope, context: EvaluationContext): Promise<ProjectLocals> {
    const scope = withVariables(withInputs, { image: unknownValue() });
    return new ProjectLocals(declared, await evaluateLocals(declared, scope, context), context);
  }

  /** The locals through which an expression uses images. */
  leadingToImages(expression: Expression): readonly LocalDeclaration[] {
    const lateIn = (user: Expression): LocalDeclaration[] => this.#usedBy(user).filter((each) => this.#late.has(each));
    return dependencyOrder(lateIn(expression), (local) => lateIn(local.expression)).order;
  }

  /** Evaluates some locals again in a scope that has images. The other locals keep their values. */
  async evaluateAgain(locals: readonly LocalDeclaration[], scope: Scope, diagnostics: Diagnostics): Promise<Scope> {
    if (locals.length === 0) return scope;
    const declared = new Map<string, LocalDeclaration>();
    for (const { name, range, value } of this.values) {
      declared.set(name, { name, range, sensitive: false, expression: { kind: 'literal', value, range } });
    }
    for (const local of locals) declared.set(local.name, local);
    const evaluated = await evaluateLocals(declared, scope, { ...this.#context, diagnostics });
    return evaluated.scope;
  }

  #usedBy(expression: Expression): LocalDeclaration[] {
    return references(expression)
      .filter(({ root }) => root === 'local')
      .flatMap(({ path: [name] }) =>
        name === undefined ? [...this.#declared.values()] : (this.#declared.get(name) ?? []),
      );
  }
}

type EvaluatedLocals = Awaited<ReturnType<typeof evaluateValueGraph>>;

function evaluateLocals(locals: Declared, scope: Scope, context: EvaluationContext): Promise<EvaluatedLocals> {
  const interpolator = createInterpolator({ ...context, templateDir: hostPath(context.host, '.') });
  return evaluateValueGraph({ locals, datasources: new Map() }, { scope, interpolator }, context);
}
