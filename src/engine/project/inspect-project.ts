import path from 'node:path';
import { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { Template } from '../../template/model/template.js';
import type { PlanRequest } from '../commands/requests.js';
import type { Session } from '../session/session.js';
import { buildName } from './image-request.js';
import { buildNames, selectImages } from './image-selection.js';
import { outlineProject } from './outline.js';

export interface InspectedImage {
  readonly name: string;
  /** From the user's working folder. */
  readonly template: string;
  /** The names of the images that it needs. */
  readonly needs: readonly string[];
  readonly builds: readonly string[];
}

export interface ProjectView {
  /** The project as one template: the project file's variables and locals, and the builds of all its images. */
  readonly template: Template;
  readonly images: readonly InspectedImage[];
  /** The names of the builds that `only` and `except` leave. */
  readonly selected: readonly string[];
}

/** Evaluates a project leniently: only a project file that does not parse is an error, and any other mistake a warning. */
export async function viewProject(
  request: PlanRequest,
  session: Session,
  diagnostics: Diagnostics,
): Promise<ProjectView | undefined> {
  const problems = new Diagnostics();
  const outline = await outlineProject(request, { askSecretStores: true, mayBeUnset: 'all' }, session, problems);
  if (outline === undefined) {
    diagnostics.addAll(problems.all);
    return undefined;
  }
  for (const problem of outline.problems.moveTo(problems).all) {
    diagnostics.add(problem.severity === 'error' ? { ...problem, severity: 'warning' } : problem);
  }
  const { variables, locals, evaluateText } = outline.project;
  const groups = outline.images.flatMap(({ image, template, builds }) =>
    template.groups.map((group) => ({
      ...group,
      builds: group.builds
        .filter(({ fullName }) => builds.some((kept) => kept.fullName === fullName))
        .map((build) => ({ ...build, fullName: buildName(image, build.fullName), nameAsWritten: undefined })),
    })),
  );
  return {
    template: { format: 'hcl2', path: request.path, description: undefined, variables, locals, groups, evaluateText },
    images: outline.images.map((outlined) => ({
      name: outlined.image.name,
      template: path.relative(session.host.cwd, outlined.options.template) || '.',
      needs: outlined.image.needs.map(({ name }) => name),
      builds: buildNames([outlined]),
    })),
    selected: buildNames(selectImages(outline.images, request, new Diagnostics())),
  };
}
