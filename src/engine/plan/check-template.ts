import type { Diagnostic, Diagnostics } from '../../diagnostics/diagnostic.js';
import type { ValidateRequest } from '../commands/requests.js';
import type { TemplateNames } from '../session/results.js';
import type { Session } from '../session/session.js';
import { plan } from './plan.js';
import { Workspace, type EvaluationOptions } from './workspace.js';

export interface TemplateCheck {
  readonly names: TemplateNames;
  /** By the build's whole name, for those that have any. See `PlannedBuild`. */
  readonly errorsIfRun: ReadonlyMap<string, readonly Diagnostic[]>;
}

/** Evaluates a template and checks every block of its selected builds. Resolves to undefined if it was not evaluated. */
export function checkTemplate(
  request: ValidateRequest,
  options: EvaluationOptions,
  session: Session,
  diagnostics: Diagnostics,
): Promise<TemplateCheck | undefined> {
  return Workspace.use(request, session, diagnostics, async (workspace) => {
    const template = await workspace.evaluate(options, diagnostics);
    const { selected, builds } = await plan(template, request, workspace, diagnostics);
    const names = {
      builds: selected.map(({ fullName }) => fullName),
      variables: template.variables.map(({ name }) => name),
    };
    const withErrors = builds.filter(({ errorsIfRun }) => errorsIfRun.length > 0);
    return { names, errorsIfRun: new Map(withErrors.map(({ info, errorsIfRun }) => [info.fullName, errorsIfRun])) };
  });
}
