import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { loadTemplate } from '../../template/load.js';
import { plan } from '../plan/plan.js';
import { Workspace } from '../plan/workspace.js';
import type { ValidateRequest } from './requests.js';
import type { TemplateNames, ValidateResult } from '../session/results.js';
import type { Session } from '../session/session.js';
import { Unredacted } from '../session/unredacted.js';

/** Checks a template as far as it can be checked without building. */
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
  if (request.syntaxOnly) {
    await loadTemplate(request, { host: session.host, diagnostics, secrets: session.redactor });
    return undefined;
  }
  return Workspace.use(request, session, diagnostics, async (workspace) => {
    const template = await workspace.evaluate(
      {
        readDatasources: request.evaluateDatasources ?? false,
        askSecretStores: !request.withoutSecrets,
        mayBeUnset: request.withoutSecrets ? 'sensitive' : 'none',
      },
      diagnostics,
    );
    const { selected } = await plan(template, request, workspace, diagnostics);
    return {
      builds: selected.map(({ fullName }) => fullName),
      variables: template.variables.map(({ name }) => name),
    };
  });
}
