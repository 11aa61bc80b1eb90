import { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { PluginRequirement } from '../../plugins/requirement.js';
import type { VariableNames } from '../../template/sensitive/secret-lines.js';
import type { PlanRequest } from '../commands/requests.js';
import { neededRequirements } from '../plan/needed-requirements.js';
import type { Session } from '../session/session.js';
import { imageRequest } from './image-request.js';
import { selectImages } from './image-selection.js';
import { ImageSession } from './image-session.js';
import { outlineProject } from './outline.js';

/** The plugins that the selected images require, and the project file's variables. Undefined if that does not parse. */
export async function projectPlugins(
  request: PlanRequest,
  session: Session,
  diagnostics: Diagnostics,
): Promise<{ plugins: PluginRequirement[]; variableNames: VariableNames } | undefined> {
  const outline = await outlineProject(request, { askSecretStores: false, mayBeUnset: 'all' }, session, diagnostics);
  if (outline === undefined) return undefined;
  const inSelection = new Diagnostics();
  const plugins: PluginRequirement[] = [];
  for (const target of selectImages(outline.images, request, inSelection)) {
    const { image, parsed, options, assignments } = target;
    const imageSession = new ImageSession(session, { workingDirectory: options.workingDirectory });
    const ownRequest = imageRequest(request, target, assignments, session.host);
    outline.problems.add(image, parsed.requirementConflicts ?? []);
    plugins.push(...(await neededRequirements(parsed, ownRequest, imageSession)));
  }
  outline.problems.moveTo(diagnostics);
  if (!diagnostics.hasErrors) diagnostics.addAll(inSelection.all);
  return { plugins, variableNames: outline.parsed.variableNames };
}
