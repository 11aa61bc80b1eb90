import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { loadTemplate } from '../../template/load.js';
import { plan } from '../plan/plan.js';
import { Workspace } from '../plan/workspace.js';
import type { ValidateRequest } from './requests.js';
import type { ValidateResult } from '../session/results.js';
import { announceSelected } from './selected-builds.js';
import type { Session } from '../session/session.js';

/** Checks a template as far as it can be checked without building. */
export async function validate(request: ValidateRequest, session: Session): Promise<ValidateResult> {
  const diagnostics = new Diagnostics();
  if (request.syntaxOnly) {
    await loadTemplate(request, { host: session.host, diagnostics, secrets: session.redactor });
    return { ...session.report(diagnostics, request), builds: [], variables: [] };
  }
  const found = await Workspace.use(request, session, diagnostics, async (workspace) => {
    const template = await workspace.evaluate(
      {
        readDatasources: request.evaluateDatasources ?? false,
        askSecretStores: !request.withoutSecrets,
        mayBeUnset: request.withoutSecrets ? 'sensitive' : 'none',
      },
      diagnostics,
    );
    const { selected } = await plan(template, request, workspace, diagnostics);
    announceSelected(template, request);
    return {
      builds: selected.map(({ fullName }) => session.redactor.redact(fullName)),
      variables: template.variables.map(({ name }) => name),
    };
  });
  return { ...session.report(diagnostics, request), builds: [], variables: [], ...found };
}
