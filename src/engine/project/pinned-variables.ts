import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { toPlain } from '../../hcl/values/plain.js';
import type { Value } from '../../hcl/values/value.js';
import { evaluateProject } from '../../project/evaluate.js';
import type { Image, ResultLookup } from '../../project/model.js';
import type { VariableAssignment } from '../../template/model/request.js';
import { PINNED_ENTROPY, STAND_IN_TEXTS, standInFor } from '../records/fingerprint/pinned-builds.js';
import type { Session } from '../session/session.js';
import { evaluationContext, type ProjectOutline } from './outline.js';

/**
 * Evaluates the project file again as a fingerprint sees it: with the clock, the random source and the ignored
 * variables pinned to fixed values. So `timestamp()` forces no rebuild in `vars`, just as it forces none in a template.
 */
export class PinnedVariables {
  readonly #outline: ProjectOutline;
  readonly #ignored: readonly string[];
  readonly #session: Session;
  /** The images, by the text that stands in for an ignored string. */
  readonly #evaluations = new Map<string, Promise<ReadonlyMap<string, Image>>>();

  constructor(outline: ProjectOutline, ignored: readonly string[], session: Session) {
    this.#outline = outline;
    this.#ignored = ignored;
    this.#session = session;
  }

  /** The pinned value of each variable that pinning changes. If it fails, the real values count, which only rebuilds. */
  async standIns(
    name: string,
    real: readonly VariableAssignment[],
    resultOf: ResultLookup,
  ): Promise<Map<string, Value>> {
    const realValues = new Map(real.map((assignment) => [assignment.name, textOf(assignment)]));
    for (const text of STAND_IN_TEXTS) {
      const evaluation = this.#evaluations.get(text) ?? this.#evaluate(text);
      this.#evaluations.set(text, evaluation);
      const images = await evaluation;
      const problems = new Diagnostics();
      const pinned = await images.get(name)?.variables(resultOf, problems);
      if (pinned === undefined || problems.hasErrors) continue;
      const changed = pinned.filter((assignment) => realValues.get(assignment.name) !== textOf(assignment));
      return new Map(
        changed.flatMap(({ name: variable, value }) => (typeof value === 'string' ? [] : [[variable, value]])),
      );
    }
    return new Map();
  }

  async #evaluate(text: string): Promise<Map<string, Image>> {
    const { parsed, project, options } = this.#outline;
    const ignored = project.variables.filter(({ name }) => this.#ignored.includes(name));
    const standIns = new Map(ignored.map((variable) => [variable.name, standInFor(variable, text)]));
    const problems = new Diagnostics();
    const context = { ...evaluationContext(this.#session, options, problems), entropy: PINNED_ENTROPY, standIns };
    const { images } = await evaluateProject(parsed, context);
    return new Map(problems.hasErrors ? [] : images.map((image) => [image.name, image]));
  }
}

function textOf({ value }: VariableAssignment): string {
  return JSON.stringify([typeof value === 'string' ? value : toPlain(value)]);
}
