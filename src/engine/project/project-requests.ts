import path from 'node:path';
import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/suggestion.js';
import type { ResultLookup } from '../../project/model.js';
import { hostPath } from '../../sdk/host.js';
import type { BuildRequest, Recording } from '../commands/requests.js';
import type { BuildRecord } from '../records/build-record.js';
import type { SkipPolicy } from '../records/skip-policy.js';
import type { Session } from '../session/session.js';
import type { CheckedProject } from './check-project.js';
import { imageRequest } from './image-request.js';
import type { FinishedImage } from './image-results.js';
import { buildNames, type SelectedImage } from './image-selection.js';
import { PinnedVariables } from './pinned-variables.js';
import { askedOnce, storeOf } from './record-stores.js';

/** Gives the result of an image, or undefined if it is still to be built. */
export type FinishedLookup = (image: string) => FinishedImage | undefined;

/** Makes the request for each image of a run, once the results of the images that it needs are at hand. */
export class ProjectRequests {
  readonly #request: BuildRequest;
  readonly #project: CheckedProject;
  readonly #session: Session;
  readonly #policy: SkipPolicy | undefined;
  readonly #ofEarlierJobs: readonly BuildRecord[];
  readonly #pinned: PinnedVariables;

  constructor(
    request: BuildRequest,
    project: CheckedProject,
    session: Session,
    ofEarlierJobs: readonly BuildRecord[] = [],
  ) {
    const { skipUnchanged, ignoreVars = [] } = request.recording ?? {};
    this.#request = request;
    this.#project = project;
    this.#session = session;
    this.#policy = skipUnchanged && { ...skipUnchanged, store: askedOnce(skipUnchanged.store) };
    this.#ofEarlierJobs = ofEarlierJobs;
    this.#pinned = new PinnedVariables(project, ignoreVars, session);
  }

  /** Whether any record could stand for the image. */
  maySkip(target: SelectedImage): boolean {
    return this.#recordsOfEarlierJobs(target).length > 0 || (this.#policy !== undefined && !this.#request.force);
  }

  /** Resolves to undefined after an error in `vars`. */
  async requestFor(
    target: SelectedImage,
    finished: FinishedLookup,
    skipping: { readonly needsLocalResults: boolean; readonly ignoresRecords?: boolean },
    diagnostics: Diagnostics,
  ): Promise<BuildRequest | undefined> {
    const { image, options, parsed } = target;
    const { host } = this.#session;
    const resultOf: ResultLookup = (name) => finished(name)?.result ?? this.#project.notBuiltYet(name);
    const assignments = await image.variables(resultOf, diagnostics);
    if (assignments === undefined && !diagnostics.hasErrors) {
      const detail = 'It is still unknown, although the images that it uses are built.';
      diagnostics.error('unknown-too-early', 'Unknown value for "vars"', detail, options.rangeOf('vars'));
    }
    if (assignments === undefined || diagnostics.hasErrors) return undefined;
    const { resuming } = this.#request;
    const request = {
      ...imageRequest(this.#request, target, assignments, host),
      resuming: resuming && {
        ...resuming,
        maxAgeMilliseconds: shorterAge(resuming.maxAgeMilliseconds, target),
        watch: this.#watchOf(resuming.watch, target),
      },
    };
    const { recording } = request;
    if (recording === undefined) return request;

    const policy = skipping.ignoresRecords ? undefined : this.#policyFor(target);
    const ignoreVars = [...(recording.ignoreVars ?? []), ...options.ignoreVars];
    const forImage: Recording = {
      ...recording,
      ...(await this.#pinned.ofImage(image, assignments, resultOf)),
      manifest: recording.manifest === undefined ? undefined : hostPath(host, recording.manifest),
      skipUnchanged: policy && { ...policy, needsLocalResults: skipping.needsLocalResults },
      ignoreVars: ignoreVars.filter((name) => parsed.variableNames.declared.has(name)),
      watch: this.#watchOf(recording.watch, target),
      needs: image.needs.map(({ name }) => ({ name, identity: finished(name)?.identity })),
    };
    return { ...request, recording: forImage };
  }

  /** The run's globs and the image's own, all from the image's working folder. */
  #watchOf(ofRun: readonly string[] = [], { options }: SelectedImage): string[] {
    const { host } = this.#session;
    const projectFolder = hostPath(host, this.#project.parsed.folder);
    return [
      ...ofRun.map((glob) => movedGlob(glob, host.cwd, options.workingDirectory)),
      ...options.watch.map((glob) => movedGlob(glob, projectFolder, options.workingDirectory)),
    ];
  }

  #policyFor(target: SelectedImage): SkipPolicy | undefined {
    const records = this.#recordsOfEarlierJobs(target);
    if (this.#policy === undefined && records.length === 0) return undefined;
    // A run that does not ask to skip has no records of its own.
    const own = this.#policy ?? { store: storeOf([]) };
    return {
      ...own,
      maxAgeMilliseconds: shorterAge(own.maxAgeMilliseconds, target),
      ofEarlierJobs: storeOf(records),
    };
  }

  /** A build of an image that only comes along is taken as an earlier job of this workflow run left it. */
  #recordsOfEarlierJobs(target: SelectedImage): BuildRecord[] {
    if (target.isWanted) return [];
    const { names, label } = this.#session.redacted({
      names: buildNames([target]),
      label: this.#request.recording?.label,
    });
    return this.#ofEarlierJobs.filter((record) => names.includes(record.name) && record.label === label);
  }
}

/** Where both the run and the image set an age, the shorter one holds, since either is a reason to rebuild. */
function shorterAge(ofRun: number | undefined, { options }: SelectedImage): number | undefined {
  const ages = [ofRun, options.maxAgeMilliseconds].filter((age) => age !== undefined);
  return ages.length === 0 ? undefined : Math.min(...ages);
}

/** Rewrites a glob that starts at one folder, so that it means the same from another. */
function movedGlob(glob: string, from: string, to: string): string {
  if (glob.startsWith('!')) return `!${movedGlob(glob.slice(1), from, to)}`;
  const way = path.relative(to, from).replaceAll(path.sep, '/');
  return way === '' || path.isAbsolute(glob) ? glob : path.posix.join(way, glob);
}

/** Warns of a variable that the run is to ignore, and that neither the project file nor any template declares. */
export function checkIgnoredVariables(
  { recording }: BuildRequest,
  project: CheckedProject,
  diagnostics: Diagnostics,
): void {
  const files = [project.parsed, ...project.images.map(({ parsed }) => parsed)];
  const declared = new Set(files.flatMap(({ variableNames }) => [...variableNames.declared]));
  for (const name of recording?.ignoreVars?.filter((each) => !declared.has(each)) ?? []) {
    const detail = `"${name}" is to be ignored, but neither the project file nor a template declares it.${didYouMean(name, declared)}`;
    diagnostics.warning('undeclared-variable', 'Unknown variable to ignore', detail, undefined);
  }
}
