import os from 'node:os';
import path from 'node:path';
import { Diagnostics } from '../diagnostics/diagnostic.js';
import { SourceFile } from '../diagnostics/source-file.js';
import { build } from '../engine/build.js';
import { formatBytes } from '../engine/format.js';
import { inspect, inspectValue, withTemplate } from '../engine/inspect.js';
import type { PlanRequest } from '../engine/requests.js';
import { Session } from '../engine/session.js';
import { validate } from '../engine/validate.js';
import { fromPlain } from '../hcl/values/plain.js';
import type * as api from './api.js';

export type Library = typeof api;

export function createLibrary(installDir?: string): Library {
  function sessionFor({ cwd = '.', env = process.env, signal, onOutput }: api.BuildOptions): Session {
    return new Session({
      host: {
        cwd: path.resolve(cwd),
        env: { ...env },
        homeDir: env.HOME ?? os.homedir(),
        tempDir: os.tmpdir(),
        installDir,
      },
      signal: signal ?? new AbortController().signal,
      onEvent: (event) => (event.kind === 'message' ? onOutput?.(event.text, event.speaker.build) : undefined),
    });
  }

  return {
    async loadTemplate(template, options = {}) {
      const { inspection, ...outcome } = await inspect(requestOf(template, options), sessionFor(options));
      return { ...outcome, template: inspection };
    },
    async validate(template, options = {}) {
      const { ok, diagnostics, builds } = await validate(requestOf(template, options), sessionFor(options));
      return { ok, diagnostics, builds };
    },
    async build(template, options = {}) {
      const { ok, diagnostics, builds } = await build(requestOf(template, options), sessionFor(options));
      return {
        ok,
        diagnostics,
        builds: builds.map(({ fullName, status, artifacts, failures, leftovers }) => {
          return { name: fullName, status, artifacts, leftovers, errors: failures.map(({ diagnostic }) => diagnostic) };
        }),
      };
    },
    format(text, fileName = '<text>') {
      const diagnostics = new Diagnostics();
      const file = formatBytes(Buffer.from(text), { name: fileName }, diagnostics);
      return Promise.resolve({
        ...sessionFor({}).report(diagnostics),
        text: file ? Buffer.from(file.bytes).toString() : text,
      });
    },
    async evaluate(expression, options = {}) {
      const session = sessionFor(options);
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
    },
  };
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
