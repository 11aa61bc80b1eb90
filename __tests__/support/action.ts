// In-memory stand-ins for GitHub, so that the Action's logic runs from source inside the test's process.
import fs from 'node:fs';
import path from 'node:path';
import { PassThrough } from 'node:stream';
import type { ArtifactService } from '../../src/action/artifact-service.js';
import type { CacheService } from '../../src/action/cache-service.js';
import { runStep } from '../../src/action/run-step.js';
import type { AnnotationPlace, Runner } from '../../src/action/runner.js';
import { Watchdog } from '../../src/engine/session/faults/watchdog.js';
import type { Project } from './project.js';
import { block } from './templates.js';

type Texts = Record<string, string>;
export type Annotation = AnnotationPlace & { severity: string; message: string };

/** A template with a `file` build of each name, which makes NAME.img. */
export function fileBuilds(names: string[], steps = '') {
  const sources = names.map((name) => block(`source "file" "${name}"`, { content: name, target: `${name}.img` }));
  return sources.join('') + block('build', { sources: names.map((name) => `source.file.${name}`) }, steps);
}

export const inputEnv = (inputs: Texts) =>
  Object.fromEntries(Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]));

/** `seen` fills as the runner is used. Groups and debug lines appear among its `lines`, so that their order shows. */
export function memoryRunner(env: Runner['env'] = {}, unwritableOutputs: string[] = []) {
  const seen = {
    lines: [] as string[],
    annotations: [] as Annotation[],
    masks: [] as string[],
    paths: [] as string[],
    outputs: {} as Texts,
    state: new Map<string, string>(),
    summary: '',
  };
  const lostOutputs: string[] = [];
  const runner: Runner = {
    env,
    log: new PassThrough(),
    write: (text) => void seen.lines.push(text),
    debug: (text) => void seen.lines.push(`[debug] ${text}`),
    annotate: (severity, message, place) => void seen.annotations.push({ severity, message, ...place }),
    mask: (secret) => void seen.masks.push(secret),
    startGroup: (title) => void seen.lines.push(`[group] ${title}`),
    endGroup: () => void seen.lines.push('[end]'),
    setOutput(name, value) {
      if (unwritableOutputs.includes(name)) lostOutputs.push(`No room for ${name}.`);
      else seen.outputs[name] = value;
    },
    lostOutputs,
    saveState: (name, value) => void seen.state.set(name, value),
    savedState: seen.state,
    addPath: (folder) => void seen.paths.push(folder),
    appendSummary(markdown) {
      seen.summary += markdown;
      return Promise.resolve();
    },
  };
  return { runner, seen };
}

function filesUnder(folder: string): Texts {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  const files = names.filter((name) => fs.statSync(path.join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]));
}

function writeFiles(folder: string, files: Texts) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text, { mode: 0o755 });
  }
}

/** What the jobs of a workflow share: the cache, and the run's artifacts. */
export function memoryGitHub() {
  const caches: { key: string; path: string; files: Texts }[] = [];
  const uploads: { id: number; name: string; files: Texts; retentionDays?: number }[] = [];
  const artifacts: ArtifactService = {
    isAvailable: true,
    upload(name, folder, retentionDays) {
      if (uploads.some((upload) => upload.name === name)) return Promise.resolve('name-taken');
      uploads.push({ id: uploads.length + 1, name, files: filesUnder(folder), retentionDays });
      return Promise.resolve(uploads.length);
    },
    list: () => Promise.resolve(uploads.toReversed()),
    download(id, folder) {
      writeFiles(folder, uploads.find((upload) => upload.id === id)!.files);
      return Promise.resolve();
    },
  };
  const lookUp = (folder: string, starts: string[]) =>
    starts.map((start) => caches.findLast((each) => each.path === folder && each.key.startsWith(start))).find(Boolean);
  const cacheFor = (workspace: string): CacheService => ({
    find: ([folder], key, prefixes) => Promise.resolve(lookUp(folder, [key, ...prefixes])?.key),
    restore([folder], key, prefixes = [], { root = workspace } = {}) {
      const entry = lookUp(folder, [key, ...prefixes]);
      if (entry) writeFiles(path.resolve(root, folder), entry.files);
      return Promise.resolve(entry?.key);
    },
    save([folder], key, { root = workspace } = {}) {
      caches.push({ key, path: folder, files: filesUnder(path.resolve(root, folder)) });
      return Promise.resolve(true);
    },
  });
  return { caches, uploads, artifacts, cacheFor };
}

export type GitHub = ReturnType<typeof memoryGitHub>;

export interface StepOptions {
  github?: GitHub;
  env?: Texts;
  unwritableOutputs?: string[];
  /** Replace those of the stand-ins. */
  runner?: Partial<Runner>;
  artifacts?: Partial<ArtifactService>;
  watchdog?: Watchdog;
}

export const newWatchdog = () => new Watchdog({ report() {} });

export const jobEnv = ({ cwd, host }: Project) => ({ ...host.env, GITHUB_WORKSPACE: cwd, RUNNER_TEMP: host.tempDir });

/** Runs one step of the Action in the project's folder. */
export async function actionStep(project: Project, inputs: Texts = {}, options: StepOptions = {}) {
  const { github = memoryGitHub(), watchdog = newWatchdog() } = options;
  const env = { ...jobEnv(project), ...inputEnv(inputs), ...options.env };
  const { runner, seen } = memoryRunner(env, options.unwritableOutputs);
  const services = {
    runner: { ...runner, ...options.runner },
    openCache: () => github.cacheFor(project.cwd),
    artifacts: { ...github.artifacts, ...options.artifacts },
  };
  const ok = await runStep(services, watchdog, project.path('install dir'));
  return {
    ok,
    ...seen,
    ...github,
    log: seen.lines.join('\n'),
    /** The annotations, each as "severity: message". */
    messages: seen.annotations.map(({ severity, message }) => `${severity}: ${message}`),
    json: (output: string) => JSON.parse(seen.outputs[output]),
  };
}
