import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { ValidateRequest } from '../commands/requests.js';
import type { TemplateNames } from '../session/results.js';
import type { Session } from '../session/session.js';
import { plan } from './plan.js';
import { Workspace, type EvaluationOptions } from './workspace.js';

/** Evaluates a template and checks every block of its selected builds. Resolves to undefined if it was not evaluated. */
export function checkTemplate(
  request: ValidateRequest,
  options: EvaluationOptions,
  session: Session,
  diagnostics: Diagnostics,
): Promise<TemplateNames | undefined> {
  return Workspace.use(request, session, diagnostics, async (workspace) => {
    const template = await workspace.evaluate(options, diagnostics);
    const { selected } = await plan(template, request, workspace, diagnostics);
    return {
      builds: selected.map(({ fullName }) => fullName),
      variables: template.variables.map(({ name }) => name),
    };
  });
}
