import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/suggestion.js';
import { unknownValue } from '../../hcl/values/value.js';
import { evaluateProject } from '../../project/evaluate.js';
import { loadProject, type ParsedProject } from '../../project/load.js';
import type { Image, ImageOptions, ImageResult, Project, ResultLookup } from '../../project/model.js';
import { loadTemplate } from '../../template/load.js';
import type { EvaluationContext } from '../../template/model/load-context.js';
import type { ParsedTemplate } from '../../template/model/parsed-template.js';
import type { VariableAssignment } from '../../template/model/request.js';
import type { Template } from '../../template/model/template.js';
import type { PlanRequest } from '../commands/requests.js';
import { selectBuilds, type SelectedBuild } from '../plan/selection.js';
import { realEntropy, type EvaluationOptions } from '../plan/workspace.js';
import type { Session } from '../session/session.js';
import { checkImagePaths } from './image-paths.js';
import { ImageProblems } from './image-problems.js';
import { imageRequest, type ImageTarget } from './image-request.js';
import { imageHost } from './image-session.js';

/** What can be told of a project without starting a plugin or reading a data source. */
export interface ProjectOutline {
  readonly parsed: ParsedProject;
  readonly project: Project;
  /** What the project file was evaluated with. */
  readonly options: ProjectOptions;
  /** The images whose templates parse, each after those that it needs. */
  readonly images: readonly OutlinedImage[];
  /** Gives the names of each image's builds, with no outputs. */
  readonly notBuiltYet: ResultLookup;
  readonly problems: ImageProblems;
}

export interface OutlinedImage extends ImageTarget {
  readonly parsed: ParsedTemplate;
  readonly template: Template;
  /** Its `vars`, with the results of other images as unknown values. */
  readonly assignments: readonly VariableAssignment[] | undefined;
  /** The builds that `only` and `except` leave. */
  readonly builds: readonly SelectedBuild[];
}

export type ProjectOptions = Pick<EvaluationOptions, 'askSecretStores' | 'mayBeUnset'>;

/**
 * Evaluates a project file and reads all its templates. It reports the mistakes in the project file, and the templates
 * that do not parse. Returns undefined if the project file itself does not.
 */
export async function outlineProject(
  request: PlanRequest,
  options: ProjectOptions,
  session: Session,
  diagnostics: Diagnostics,
): Promise<ProjectOutline | undefined> {
  const parsed = loadProject(request, { host: session.host, diagnostics, secrets: session.redactor });
  if (parsed === undefined) return undefined;
  const { warnOnUndeclared } = request;
  const project = await evaluateProject(parsed, {
    ...evaluationContext(session, options, diagnostics),
    warnOnUndeclared: warnOnUndeclared === undefined ? 'near' : warnOnUndeclared ? 'all' : 'none',
  });

  const results = new Map<string, ImageResult>();
  const notBuiltYet: ResultLookup = (name) => results.get(name);
  const problems = new ImageProblems();
  const images: OutlinedImage[] = [];
  for (const image of project.images) {
    const own = new Diagnostics();
    const outlined = await outlineImage(image, notBuiltYet, request, session, own);
    problems.add(image, own.all);
    if (outlined === undefined) continue;
    images.push(outlined);
    const names = outlined.builds.map(({ fullName }) => [fullName, undefined] as const);
    if (names.length > 0) results.set(image.name, new Map(names));
  }
  return { parsed, project, options, images, notBuiltYet, problems };
}

async function outlineImage(
  image: Image,
  resultOf: ResultLookup,
  request: PlanRequest,
  session: Session,
  diagnostics: Diagnostics,
): Promise<OutlinedImage | undefined> {
  const assignments = await image.variables(resultOf, diagnostics);
  const { options } = image;
  if (options === undefined) return undefined;
  const errorsBefore = diagnostics.errorCount;
  checkImagePaths(options, session.host, diagnostics);
  if (diagnostics.errorCount > errorsBefore) return undefined;

  const target = { image, options, only: options.only, except: options.except };
  const host = imageHost(session.host, options.workingDirectory);
  const ownRequest = imageRequest(request, target, assignments, session.host);
  const parsed = await loadTemplate(ownRequest, { host, diagnostics, secrets: session.redactor });
  if (parsed === undefined) return undefined;
  checkIgnoredNames(options, parsed, diagnostics);
  // The mistakes in a template are left to `checkProject`, which looks only at the selected images.
  const leniently = evaluationContext(session, { askSecretStores: false, mayBeUnset: 'all' }, new Diagnostics());
  const template = await parsed.evaluate({ ...leniently, host });
  if (template.format === 'legacy') checkLegacyNames(assignments ?? [], parsed, diagnostics);
  const builds = selectBuilds(template, target, leniently.diagnostics);
  return { ...target, parsed, template, assignments, builds };
}

function checkIgnoredNames(options: ImageOptions, { variableNames }: ParsedTemplate, diagnostics: Diagnostics): void {
  const { declared } = variableNames;
  for (const name of options.ignoreVars.filter((each) => !declared.has(each))) {
    const detail = `"${name}" is to be ignored, but the template declares no such variable.${didYouMean(name, declared)}`;
    diagnostics.warning('undeclared-variable', 'Unknown variable to ignore', detail, options.rangeOf('ignore_vars'));
  }
}

/** A legacy template may use a variable that it does not declare, so only a name that looks misspelt gets a warning. */
function checkLegacyNames(
  assignments: readonly VariableAssignment[],
  { variableNames: { declared } }: ParsedTemplate,
  diagnostics: Diagnostics,
): void {
  for (const { name, place } of assignments.filter((each) => !declared.has(each.name))) {
    const hint = didYouMean(name, declared);
    if (hint === '') continue;
    const detail = `"${name}" has a value from "vars", but the template declares no such variable.${hint}`;
    // The line is not shown, because the value of an undeclared variable may be a secret.
    diagnostics.warning(
      'undeclared-variable',
      'Undeclared variable',
      detail,
      place && { ...place.nameRange, concealed: true },
    );
  }
}

/** A context in which every data source is unknown. */
export function evaluationContext(
  session: Session,
  options: ProjectOptions,
  diagnostics: Diagnostics,
): EvaluationContext {
  return {
    host: session.host,
    diagnostics,
    secrets: session.redactor,
    entropy: realEntropy(),
    secretStores: options.askSecretStores ? session.secretStores : undefined,
    readDatasource: () => Promise.resolve(unknownValue()),
    mayBeUnset: options.mayBeUnset,
    warnOnUndeclared: 'none',
  };
}
