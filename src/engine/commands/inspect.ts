import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { toPlain } from '../../hcl/values/plain.js';
import { containsSensitive, isWhollyKnown, type Value } from '../../hcl/values/value.js';
import { findProjectFile } from '../../project/project-file.js';
import type { TemplateFormat } from '../../template/model/request.js';
import type { NamedValue, StepName, Template } from '../../template/model/template.js';
import { selectBuilds } from '../plan/selection.js';
import { Workspace } from '../plan/workspace.js';
import type { InspectedImage, ProjectView } from '../project/inspect-project.js';
import { MASK, type Redactor } from '../session/redactor.js';
import type { PlanRequest } from './requests.js';
import type { CheckResult, TemplateNames } from '../session/results.js';
import type { Session } from '../session/session.js';
import { Unredacted } from '../session/unredacted.js';
import { displayValue } from './value-display.js';

/** What a template holds, as plain and redacted data. */
export interface Inspection {
  readonly format: TemplateFormat;
  readonly description: string | undefined;
  readonly variables: readonly InspectedVariable[];
  readonly locals: readonly InspectedValue[];
  readonly groups: readonly InspectedGroup[];
  /** The names of the builds that `only` and `except` leave. */
  readonly selected: readonly string[];
  /** Only a project has images. Its variables and locals are those of the project file. */
  readonly images?: readonly InspectedImage[];
}

export interface InspectedValue {
  readonly name: string;
  readonly sensitive: boolean;
  readonly known: boolean;
  /** As JSON data; null when it is not known. */
  readonly value: unknown;
  /** As `console` prints it. */
  readonly display: string;
}

export interface InspectedVariable extends InspectedValue {
  readonly description: string | undefined;
  readonly required: boolean;
  /** The default as written, displayed; empty for a required variable. */
  readonly default: string;
}

export interface InspectedGroup {
  readonly name: string | undefined;
  readonly description: string | undefined;
  readonly builds: readonly { readonly name: string; readonly nameAsWritten: string; readonly type: string }[];
  readonly provisioners: readonly StepName[];
  readonly postProcessors: readonly (readonly StepName[])[];
}

export interface InspectResult extends CheckResult {
  /** Absent when the template does not parse. */
  readonly inspection?: Inspection;
  readonly unredacted: Unredacted<Pick<TemplateNames, 'builds'>>;
}

export async function inspect(request: PlanRequest, session: Session): Promise<InspectResult> {
  const { result, ...checked } = await withTemplate(request, session, (template, project) =>
    Promise.resolve({
      inspection: { ...inspectTemplate(template, session, request), ...project },
      builds: project?.selected ?? selectedNames(template, request),
    }),
  );
  const unredacted = new Unredacted({ builds: result?.builds ?? [] });
  return session.redacted({ ...checked, ...(result && { inspection: result.inspection }), unredacted });
}

function selectedNames(template: Template, selection: Pick<PlanRequest, 'only' | 'except'>): string[] {
  return selectBuilds(template, selection, new Diagnostics()).map(({ fullName }) => fullName);
}

/**
 * Evaluates a template leniently, so that one that could not be built can still be looked at. Only a file or a value that
 * does not parse is an error. A value that is unset, or that cannot be computed, is unknown and gives a warning.
 */
export async function withTemplate<T>(
  request: PlanRequest,
  session: Session,
  work: (template: Template, project?: Omit<ProjectView, 'template'>) => Promise<T>,
): Promise<CheckResult & { result?: T }> {
  const diagnostics = new Diagnostics();
  const projectFile = findProjectFile(request, session.host);
  if (projectFile !== undefined) {
    const { viewProject } = await import('../project/inspect-project.js');
    const view = await viewProject({ ...request, path: projectFile }, session, diagnostics);
    if (view === undefined) return session.report(diagnostics);
    const { template, ...project } = view;
    return { ...session.report(diagnostics, request), result: await work(template, project) };
  }
  const lenient = { ...request, skipMissingPlugins: true };
  const outcome = await Workspace.use(lenient, session, diagnostics, async (workspace) => {
    if (diagnostics.hasErrors) return undefined;
    const problems = new Diagnostics();
    const options = { readDatasources: true, askSecretStores: true, mayBeUnset: 'all' } as const;
    const template = await workspace.evaluate(options, problems);
    for (const problem of problems.all) {
      diagnostics.add(problem.severity === 'error' ? { ...problem, severity: 'warning' } : problem);
    }
    return { ...session.report(diagnostics, request), result: await work(template) };
  });
  return outcome ?? session.report(diagnostics);
}

function display(value: Value, sensitive: boolean, redactor: Redactor): string {
  return sensitive && isWhollyKnown(value) ? MASK : displayValue(value, redactor);
}

export function inspectValue(
  { name, value, sensitive }: Omit<NamedValue, 'range'>,
  redactor: Redactor,
): InspectedValue {
  const known = isWhollyKnown(value);
  const hidden = sensitive || containsSensitive(value);
  const plain = hidden ? MASK : redactor.redactData(toPlain(value));
  return { name, sensitive: hidden, known, value: known ? plain : null, display: display(value, sensitive, redactor) };
}

export function inspectTemplate(
  template: Template,
  session: Session,
  selection: Pick<PlanRequest, 'only' | 'except'> = {},
): Inspection {
  const { redactor } = session;
  return session.redacted({
    format: template.format,
    description: template.description,
    variables: template.variables.map((variable) => ({
      ...inspectValue(variable, redactor),
      description: variable.description,
      required: variable.default === undefined,
      default: variable.default === undefined ? '' : display(variable.default, variable.sensitive, redactor),
    })),
    locals: template.locals.map((local) => inspectValue(local, redactor)),
    selected: selectedNames(template, selection),
    groups: template.groups.map((group) => ({
      name: group.name,
      description: group.description,
      builds: group.builds.map(({ fullName, nameAsWritten = fullName, builder }) => ({
        name: fullName,
        nameAsWritten,
        type: builder.type,
      })),
      provisioners: group.provisionerTypes.map(({ type, name }) => ({ type, name })),
      postProcessors: group.postProcessorTypes.map((chain) => chain.map(({ type, name }) => ({ type, name }))),
    })),
  });
}
