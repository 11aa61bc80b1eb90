import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/suggestion.js';
import { formatPaths } from '../../engine/format.js';
import { misformattedStretches } from '../../engine/format-changes.js';
import { inspect } from '../../engine/inspect.js';
import { inspectionText } from '../../engine/inspection-text.js';
import type { PlanRequest } from '../../engine/requests.js';
import { validate } from '../../engine/validate.js';
import { counted } from '../../engine/wording.js';
import { secretLinesIn } from '../../template/secret-values.js';
import type { Step } from '../step.js';

/** With several templates, each takes the variables that it declares. */
export function requestFor(path: string, all: readonly string[], { inputs }: Step): PlanRequest {
  const variables = inputs.request.variables?.map((source) => ({ ...source, ifDeclared: all.length > 1 }));
  return { ...inputs.request, path, variables };
}

/** Each misformatted stretch is an error that shows the corrected lines. */
export function checkFormat(
  paths: readonly string[],
  sensitiveNames: readonly string[],
  { session, reporter }: Step,
): boolean {
  const diagnostics = new Diagnostics();
  let [files, stretches] = [0, 0];
  for (const file of formatPaths({ paths }, session.host, diagnostics)) {
    files++;
    if (file.name.endsWith('.pkrvars.hcl') && file.formatted !== file.original)
      for (const text of secretLinesIn(file.formatted, (name) => sensitiveNames.includes(name)))
        session.redactor.add(text);
    for (const { firstLine, lastLine, corrected } of misformattedStretches(file)) {
      stretches++;
      const location = {
        file: file.name,
        path: file.path,
        start: { line: firstLine, column: 1 },
        end: { line: lastLine, column: 1 },
        lines: [],
      };
      const detail = session.redactor.redact(`Run "packwright fmt", or write:\n${corrected.join('\n')}`);
      reporter.diagnostic({ severity: 'error', summary: 'Not formatted', detail, location });
    }
  }
  const ok = session.report(diagnostics).ok && stretches === 0;
  if (ok) reporter.log(`Formatting is right in ${counted(files, 'file')}.`);
  return ok;
}

export async function validateCommand(templates: readonly string[], step: Step): Promise<boolean> {
  const { inputs, session, reporter, runner } = step;
  const builds: string[] = [];
  const declared = new Set<string>();
  let ok = true;
  for (const template of templates) {
    const result = await validate(
      { ...requestFor(template, templates, step), withoutSecrets: !inputs.commands.has('build') },
      session,
    );
    if (result.ok) reporter.log(`${template}: The configuration is valid.`);
    ok &&= result.ok;
    builds.push(...result.builds);
    for (const name of result.variables) declared.add(name);
  }
  runner.setOutput('builds', JSON.stringify([...new Set(builds)]));
  const diagnostics = new Diagnostics();
  for (const source of ok && templates.length > 1 ? (inputs.request.variables ?? []) : []) {
    if (source.kind === 'file' || declared.has(source.name)) continue;
    const detail = `"${source.name}" has a value from ${source.origin}, but no template declares it.${didYouMean(source.name, declared)}`;
    diagnostics.warning('Undeclared variable', detail, undefined);
  }
  return session.report(diagnostics, inputs.request).ok && ok;
}

export async function inspectCommand(template: string, step: Step): Promise<boolean> {
  const { inputs, session, reporter, runner } = step;
  const { ok, inspection } = await inspect(requestFor(template, [template], step), session);
  if (inspection === undefined) return false;
  reporter.log(inspectionText(inspection));
  if (!inputs.commands.has('validate')) runner.setOutput('builds', JSON.stringify(inspection.selected));
  return ok;
}
