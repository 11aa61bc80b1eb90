import { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { ValidateRequest } from '../commands/requests.js';
import type { EvaluationOptions } from '../plan/workspace.js';
import type { TemplateNames } from '../session/results.js';
import type { Session } from '../session/session.js';
import { checkProject } from './check-project.js';
import { buildNames } from './image-selection.js';
import { outlineProject } from './outline.js';

/** Resolves to undefined if the templates were not evaluated. */
export async function validateProject(
  request: ValidateRequest,
  options: EvaluationOptions,
  session: Session,
  diagnostics: Diagnostics,
): Promise<TemplateNames | undefined> {
  if (request.syntaxOnly) {
    await checkSyntax(request, session, diagnostics);
    return undefined;
  }
  const checked = await checkProject(request, options, session, diagnostics);
  return checked && { builds: buildNames(checked.selected), variables: [...checked.parsed.variableNames.declared] };
}

/** The project file has to be evaluated to find the templates. An image that needs an unset variable is passed over. */
async function checkSyntax(request: ValidateRequest, session: Session, diagnostics: Diagnostics): Promise<void> {
  const problems = new Diagnostics();
  const outline = await outlineProject(request, { askSecretStores: false, mayBeUnset: 'all' }, session, problems);
  outline?.problems.moveTo(problems);
  for (const problem of problems.all) {
    diagnostics.add(problem.code === 'unknown-too-early' ? { ...problem, severity: 'warning' } : problem);
  }
}
