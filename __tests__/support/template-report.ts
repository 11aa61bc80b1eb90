import { Diagnostics, type Diagnostic } from '../../src/diagnostics/diagnostic.js';
import { SourceFile, textOf, type Range } from '../../src/diagnostics/source-file.js';
import { objectValue, stringValue } from '../../src/hcl/values/value.js';
import type { Settings } from '../../src/sdk/schema/settings.js';
import { loadTemplate } from '../../src/template/load.js';
import type { ComponentUse, Template } from '../../src/template/model/template.js';
import { showValue } from './hcl-notation.js';
import { makeProject } from './project.js';

export const FIXED_ENTROPY = {
  startedAt: new Date('2020-01-02T03:04:05.678Z'),
  now: () => new Date('1975-06-07T08:09:10Z'),
  randomBytes: (length: number) => Uint8Array.from({ length }, (_, index) => index),
};

/** A secret registry that remembers what it is told. */
export function recordingSecrets(...known: string[]) {
  const masked = new Set(known);
  return {
    masked,
    add: (secret: string) => void masked.add(secret),
    addDerived: (text: string) => void masked.add(text),
    holdsSecret: (text: string) => [...masked].some((secret) => secret !== '' && text.includes(secret)),
  };
}

export const flag = (name: string, value: unknown, more = {}) => ({
  kind: 'assignment',
  name,
  value,
  origin: '-var',
  ...more,
});
export const varFile = (path: string, more = {}) => ({ kind: 'file', path, ...more });

/**
 * Loads and evaluates a template without the engine, and describes all that came of it, one fact on each line:
 * variables, locals, builds with their evaluated options, masked secrets, and every diagnostic in full.
 */
export async function report(text: string, options = {}) {
  const { name = 't.pkr.hcl', files = {}, env = {}, request = {}, variables, context = {} } = options;
  const { values = { known: false, names: [] }, console: typed = [], render } = options;
  const project = makeProject({ [name]: text, ...files });
  const diagnostics = new Diagnostics();
  const secrets = recordingSecrets();
  const base = { host: { ...project.host, env }, diagnostics, secrets };
  const lines: string[] = [];

  async function showUse(use: ComponentUse) {
    const { settings, interpolator } = await use.evaluate(values, diagnostics);
    const rendered = render === undefined ? '' : ` renders ${interpolator.render(render)}`;
    return `${use.type}${showStepOptions(use)} ${showSettings(settings)}${rendered}`;
  }

  async function readDatasource(address: string, use: ComponentUse) {
    lines.push(`read ${address}: ${await showUse(use)}`);
    return options.data ?? objectValue([['out', stringValue(address)]]);
  }

  const parsed = await loadTemplate({ path: name, variables, ...request }, base);
  const defaults = { entropy: FIXED_ENTROPY, readDatasource, mayBeUnset: 'none', warnOnUndeclared: 'all' };
  const template = await parsed?.evaluate({ ...base, ...defaults, ...context });
  for (const { name, source, version, range } of parsed?.requiredPlugins ?? []) {
    lines.push(`plugin ${name}: ${source} ${version} at ${showRange(range)}`);
  }
  lines.push(
    ...(template === undefined ? ['not loaded'] : [...showValues(template), ...(await showBuilds(template, showUse))]),
  );
  for (const line of typed) {
    lines.push(`> ${showValue(await template.evaluateText(new SourceFile('console', line), diagnostics))}`);
  }
  if (secrets.masked.size > 0) lines.push(`masked: ${JSON.stringify([...secrets.masked])}`);
  lines.push(...diagnostics.all.flatMap(showDiagnostic));
  return `\n${lines.join('\n').replaceAll(project.cwd, '<cwd>')}\n`;
}

function showValues({ format, description, variables, locals }: Template) {
  const notes = (item) => (item.sensitive ? ' (sensitive)' : '') + (item.description ? ` # ${item.description}` : '');
  const fallback = (variable) => (variable.default ? `, default ${showValue(variable.default)}` : '');
  return [
    ...(description === undefined ? [] : [`${format} template: ${description}`]),
    ...variables.map((item) => `var.${item.name} = ${showValue(item.value)}${fallback(item)}${notes(item)}`),
    ...locals.map((item) => `local.${item.name} = ${showValue(item.value)}${notes(item)}`),
  ];
}

async function showBuilds({ groups }: Template, showUse: (use: ComponentUse) => Promise<string>) {
  const lines: string[] = [];
  for (const { name, description, builds } of groups) {
    if (name !== undefined || description !== undefined) lines.push(`group ${name}: ${description}`);
    for (const build of builds) {
      lines.push(`build ${build.fullName} (${build.name}): ${await showUse(build.builder)}`);
      for (const use of build.provisioners) lines.push(`  provisioner ${await showUse(use)}`);
      if (build.errorCleanupProvisioner) lines.push(`  on error ${await showUse(build.errorCleanupProvisioner)}`);
      for (const chain of build.postProcessorChains) {
        lines.push('  chain');
        for (const use of chain) lines.push(`    ${await showUse(use)}`);
      }
    }
  }
  return lines;
}

const STEP_DEFAULTS = {
  name: undefined,
  pauseBeforeMilliseconds: 0,
  timeoutMilliseconds: undefined,
  maxRetries: 0,
  continueOnError: false,
  keepInputArtifact: undefined,
};

function showStepOptions(use: ComponentUse) {
  const changed = Object.keys(STEP_DEFAULTS).filter((key) => key in use && use[key] !== STEP_DEFAULTS[key]);
  return changed.map((key) => ` ${key}=${use[key]}`).join('');
}

function showSettings({ entries }: Settings): string {
  const parts = Array.from(entries, ([name, setting]) => {
    if (setting.kind === 'blocks') return `${name} ${setting.blocks.map(showSettings).join(' ')}`;
    return `${name} = ${showValue(setting.value)}${setting.notation === 'hcl' ? '' : ` (${setting.notation})`}`;
  });
  return `{${parts.join(', ')}}`;
}

function showDiagnostic({ severity, code, summary, detail, subject }: Diagnostic) {
  return [`${severity} ${code}: ${summary}${subject ? ` at ${showRange(subject)}` : ''}`, `  ${detail}`];
}

function showRange(range: Range) {
  const { file, start } = range;
  const text = range.concealed || file.isConcealed(range) ? '(concealed)' : `«${textOf(range).replace(/\s+/g, ' ')}»`;
  return `${file.name.startsWith('t.') ? 'line ' : `${file.name}:`}${file.position(start).line} ${text}`;
}

/** Secret stores that answer with what they were asked. */
export const ECHOING_STORES = Object.fromEntries(
  ['vault', 'consulKey', 'secretsManager', 'secretsManagerRaw'].map((name) => [
    name,
    (...args: string[]) => `${name}:${args.join(':')}`,
  ]),
);
