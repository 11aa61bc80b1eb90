import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { findProjectFile } from '../../project/project-file.js';
import { loadTemplate } from '../../template/load.js';
import { checkTemplate } from '../plan/check-template.js';
import type { ValidateRequest } from './requests.js';
import type { TemplateNames, ValidateResult } from '../session/results.js';
import type { Session } from '../session/session.js';
import { Unredacted } from '../session/unredacted.js';

/** Checks a template or a project as far as it can be checked without building. */
export async function validate(request: ValidateRequest, session: Session): Promise<ValidateResult> {
  const diagnostics = new Diagnostics();
  const names = (await check(request, session, diagnostics)) ?? { builds: [], variables: [] };
  const checked = session.report(diagnostics, request);
  return session.redacted({ ...checked, builds: names.builds, unredacted: new Unredacted(names) });
}

/** Resolves to undefined if the template was not evaluated. */
async function check(
  request: ValidateRequest,
  session: Session,
  diagnostics: Diagnostics,
): Promise<TemplateNames | undefined> {
  const options = {
    readDatasources: request.evaluateDatasources ?? false,
    askSecretStores: !request.withoutSecrets,
    mayBeUnset: request.withoutSecrets ? 'sensitive' : 'none',
  } as const;
  const projectFile = findProjectFile(request, session.host);
  if (projectFile !== undefined) {
    const { validateProject } = await import('../project/validate-project.js');
    return validateProject({ ...request, path: projectFile }, options, session, diagnostics);
  }
  if (!request.syntaxOnly) return (await checkTemplate(request, options, session, diagnostics))?.names;
  await loadTemplate(request, { host: session.host, diagnostics, secrets: session.redactor });
  return undefined;
}
