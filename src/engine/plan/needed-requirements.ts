import type { PluginRequirement } from '../../plugins/requirement.js';
import type { ParsedTemplate } from '../../template/model/parsed-template.js';
import type { PlanRequest } from '../commands/requests.js';
import type { Session } from '../session/session.js';
import { isSetAside } from './component-resolver.js';

/** Under `-prefer-builtin`, an official plugin is needed only if some block is, or may be, beyond the built-ins. */
export async function neededRequirements(
  parsed: ParsedTemplate,
  request: PlanRequest,
  session: Session,
): Promise<readonly PluginRequirement[]> {
  const { requiredPlugins } = parsed;
  if (!requiredPlugins.some((requirement) => isSetAside(requirement, request))) return requiredPlugins;
  const { surveyPlugins } = await import('./plugin-survey.js');
  const { requirements } = await surveyPlugins(parsed, request, session);
  return requiredPlugins.filter((requirement) => requirements.has(requirement));
}
