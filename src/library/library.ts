import { Diagnostics } from '../diagnostics/diagnostic.js';
import { SourceFile } from '../diagnostics/source-file.js';
import { build } from '../engine/commands/build.js';
import { formatBytes } from '../engine/commands/format.js';
import { inspect, inspectValue, withTemplate } from '../engine/commands/inspect.js';
import type { PlanRequest } from '../engine/commands/requests.js';
import { rememberBuilds } from '../engine/records/record-store.js';
import type { Session } from '../engine/session/session.js';
import { validate } from '../engine/commands/validate.js';
import { fromPlain } from '../hcl/values/plain.js';
import type * as api from './api.js';
import { checkSkipOptions, recordingOf, resumingOf } from './skipping.js';
import { watchedCall, type Call } from './watched-call.js';

export type Library = typeof api;

export function createLibrary(installDir?: string): Library {
  const call = <T>(options: api.BuildOptions, work: (call: Call) => Promise<T>): Promise<T> =>
    watchedCall(options, installDir, work);

  return {
    async loadTemplate(template, options = {}) {
      const { ok, diagnostics, inspection } = await call(options, ({ session }) =>
        inspect(requestOf(template, options), session),
      );
      return { ok, diagnostics, template: inspection };
    },
    async validate(template, options = {}) {
      const { ok, diagnostics, builds } = await call(options, ({ session }) =>
        validate(requestOf(template, options), session),
      );
      return { ok, diagnostics, builds };
    },
    build: (template, options = {}) => call(options, (watched) => buildImages(template, options, watched)),
    plan: (template, options = {}) => call(options, (watched) => planImages(template, options, watched)),
    format: (text, fileName = '<text>') =>
      call({}, ({ session }) => {
        const diagnostics = new Diagnostics();
        const file = formatBytes(Buffer.from(text), { name: fileName }, diagnostics);
        return Promise.resolve({
          ...session.report(diagnostics),
          text: file ? Buffer.from(file.bytes).toString() : text,
        });
      }),
    evaluate: (expression, options = {}) => call(options, ({ session }) => evaluate(expression, options, session)),
  };
}

async function buildImages(
  template: string,
  options: api.BuildOptions,
  { session, fallBackOnJournal }: Call,
): ReturnType<Library['build']> {
  const checked = checkSkipOptions(options, session);
  if (!checked.ok) return { ...checked, builds: [] };
  fallBackOnJournal();
  const skipping = options.skipUnchanged ? recordingOf(template, options, session) : undefined;
  const request = { ...requestOf(template, options), resuming: resumingOf(options) };
  const result = await build({ ...request, recording: skipping?.recording }, session);
  if (skipping !== undefined) await rememberBuilds(result, skipping.recording.skipUnchanged.store);
  const builds = result.builds.map(({ fullName, position, status, artifacts, failures, leftovers }): api.Build => {
    const record = result.records.find((each) => each.skipped && each.name === fullName && each.position === position);
    const earlier = record?.kept?.map((artifact, index, kept) => {
      // In a project, only `record.artifact` has its paths from the caller's folder.
      const { files } = (index === kept.length - 1 ? record.artifact : undefined) ?? artifact;
      return { ...artifact, files, builderId: artifact.builderId ?? '' };
    });
    const errors = failures.map(({ diagnostic }) => diagnostic);
    return { name: fullName, status, artifacts: earlier ?? artifacts, leftovers, errors };
  });
  return { ok: result.ok, diagnostics: [...result.diagnostics, ...(skipping?.store.warnings ?? [])], builds };
}

async function planImages(
  template: string,
  options: api.BuildOptions,
  { session, fallBackOnJournal }: Call,
): Promise<api.Plan> {
  const checked = checkSkipOptions({ ...options, skipUnchanged: true }, session);
  if (!checked.ok) return { ...checked, builds: [], stages: [] };
  fallBackOnJournal();
  const { recording, store } = recordingOf(template, options, session);
  const request = { ...requestOf(template, options), resuming: resumingOf(options), recording };
  const { plan } = await import('../engine/commands/plan.js');
  const { ok, diagnostics, builds, stages } = await plan(request, session);
  return { ok, diagnostics: [...diagnostics, ...store.warnings], builds, stages };
}

async function evaluate(
  expression: string,
  options: api.TemplateOptions & { readonly template?: string },
  session: Session,
): ReturnType<Library['evaluate']> {
  const request =
    options.template === undefined
      ? requestOf('expression.pkr.hcl', { content: '', ...options })
      : requestOf(options.template, options);
  const { result, ...loaded } = await withTemplate(request, session, async (template) => {
    const problems = new Diagnostics();
    const value = await template.evaluateText(new SourceFile('<expression>', expression), problems);
    return {
      ...session.report(problems),
      ...inspectValue({ name: '', value, sensitive: false }, session.redactor),
    };
  });
  const { ok = false, diagnostics = [], known = false, sensitive = false, value = null } = result ?? {};
  return { ok: ok && loaded.ok, diagnostics: [...loaded.diagnostics, ...diagnostics], known, sensitive, value };
}

function requestOf<Options extends api.TemplateOptions>(
  template: string,
  options: Options,
): Omit<Options, 'content'> & PlanRequest {
  const { content, vars = {}, varFiles = [] } = options;
  const assignments = Object.entries(vars).map(
    ([name, value]) =>
      ({
        kind: 'assignment',
        name,
        value: typeof value === 'string' ? value : fromPlain(value),
        origin: 'the "vars" option',
      }) as const,
  );
  const variables = [...varFiles.map((file) => ({ kind: 'file', path: file }) as const), ...assignments];
  return { ...options, path: template, content: content === undefined ? undefined : Buffer.from(content), variables };
}
