import { Diagnostics } from '../diagnostics/diagnostic.js';
import { Failure } from '../diagnostics/failure.js';
import { outlineTemplate, type Outline } from '../engine/commands/init.js';
import type { VariableNames } from '../template/sensitive/secret-lines.js';
import { checkFormat, inspectCommand, requestFor, validateCommand } from './commands/check.js';
import { emptySecretWarnings } from './inputs/empty-secrets.js';
import { findTemplates } from './inputs/template-paths.js';
import type { Step } from './step.js';

/** Resolves to whether the step succeeded. */
export async function runCommands(step: Step): Promise<boolean> {
  const { commands, templates: lines, init } = step.inputs;
  if (commands.has('setup')) return (await import('./commands/setup.js')).setupCommand(step);
  if (commands.has('collect')) return (await import('./commands/collect.js')).collectCommand(step);

  const { templates, formattable } = await findTemplates(lines, commands, step.session.host.cwd);
  const [only, second] = templates;
  const needsOne = (['inspect', 'build'] as const).find((name) => commands.has(name));
  if (needsOne !== undefined && (only === undefined || second !== undefined)) {
    throw new Failure(
      `"${needsOne}" takes one template, and the "template" input gives ${templates.length}. Use a matrix for several.`,
    );
  }
  // Even "fmt" loads the templates, which is how the secrets in a line that it shows become known.
  const required = await gatherRequirements(templates, step);
  const installs = commands.has('init') || (init && (commands.size > 1 || !commands.has('fmt')));
  const hasPlugins =
    !installs ||
    required.plugins.length === 0 ||
    (await (await import('./caches/plugins.js')).providePlugins(required.plugins, step));
  if (commands.has('init')) return step.session.report(required.diagnostics, step.inputs.request).ok && hasPlugins;

  const isValid = !commands.has('validate') || (await validateCommand(templates, step));
  const isFormatted = !commands.has('fmt') || checkFormat(formattable, required.variableNames, step);
  if (!hasPlugins || !isValid || !isFormatted || only === undefined) return hasPlugins && isValid && isFormatted;
  if (commands.has('inspect') && !(await inspectCommand(only, step))) return false;
  if (!commands.has('build')) return true;
  const warnings = emptySecretWarnings(
    step.inputs.request.variables ?? [],
    required.variableNames,
    step.session.host.env,
  );
  if (!step.session.report(warnings, step.inputs.request).ok) return false;
  return (await import('./commands/build.js')).buildCommand(only, step);
}

/** The commands come upon the same mistakes, and report them. */
async function gatherRequirements(
  templates: readonly string[],
  step: Step,
): Promise<Pick<Outline, 'plugins'> & { variableNames: VariableNames | undefined; diagnostics: Diagnostics }> {
  const diagnostics = new Diagnostics();
  const outlines: Outline[] = [];
  for (const template of templates) {
    const outline = await outlineTemplate(requestFor(template, templates, step), step.session, diagnostics);
    if (outline !== undefined) outlines.push(outline);
  }
  const namesOf = (kind: keyof VariableNames): Set<string> =>
    new Set(outlines.flatMap(({ variableNames }) => [...variableNames[kind]]));
  const knowsAllNames = outlines.length > 0 && outlines.length === templates.length;
  return {
    plugins: outlines.flatMap(({ plugins }) => plugins),
    variableNames: knowsAllNames ? { declared: namesOf('declared'), sensitive: namesOf('sensitive') } : undefined,
    diagnostics,
  };
}
