import { Diagnostics, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { unknownValue } from '../../hcl/values/value.js';
import type { ParsedTemplate } from '../../template/model/parsed-template.js';
import type { VariableAssignment } from '../../template/model/request.js';
import type { ValidateRequest } from '../commands/requests.js';
import { checkTemplate, type TemplateCheck } from '../plan/check-template.js';
import type { EvaluationOptions } from '../plan/workspace.js';
import type { Session } from '../session/session.js';
import { imageRequest } from './image-request.js';
import { selectImages, type SelectedImage } from './image-selection.js';
import { ImageSession } from './image-session.js';
import { outlineProject, type ProjectOutline } from './outline.js';

export interface CheckedProject extends ProjectOutline, Pick<TemplateCheck, 'errorsIfRun'> {
  /** Each comes after those that it needs. */
  readonly selected: readonly SelectedImage[];
}

/**
 * Checks a project file and the template of every selected image, with the results of other images as unknown values.
 * Returns undefined if the project file does not parse.
 */
export async function checkProject(
  request: ValidateRequest,
  options: EvaluationOptions,
  session: Session,
  diagnostics: Diagnostics,
): Promise<CheckedProject | undefined> {
  const outline = await outlineProject(request, options, session, diagnostics);
  if (outline === undefined) return undefined;
  const { problems } = outline;
  const inSelection = new Diagnostics();
  const selected = selectImages(outline.images, request, inSelection);

  const errorsIfRun = new Map<string, readonly Diagnostic[]>();
  for (const target of selected) {
    const { image, parsed, assignments = allUnknown(parsed) } = target;
    const own = new Diagnostics();
    const imageSession = new ImageSession(session, { workingDirectory: target.options.workingDirectory });
    // A data source may look for the very image that this one needs, which does not exist yet.
    const readDatasources = options.readDatasources && image.needs.length === 0;
    const ownRequest = imageRequest(request, target, assignments, session.host);
    const checked = await checkTemplate(ownRequest, { ...options, readDatasources }, imageSession, own);
    problems.add(image, own.all);
    for (const [build, errors] of checked?.errorsIfRun ?? []) errorsIfRun.set(build, errors);
  }
  problems.moveTo(diagnostics);
  // After an error, a pattern that matches nothing may have been meant for an image that could not be read.
  if (!diagnostics.hasErrors) diagnostics.addAll(inSelection.all);
  return { ...outline, selected, errorsIfRun };
}

/** While it is not known which variables `vars` sets, any of them may be set, and no default can be relied on. */
function allUnknown({ variableNames }: ParsedTemplate): VariableAssignment[] {
  const unknown = { kind: 'assignment', value: unknownValue(), origin: '"vars"' } as const;
  return Array.from(variableNames.declared, (name) => ({ ...unknown, name }));
}
