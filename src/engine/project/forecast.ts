import { Diagnostics, type Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Need } from '../../project/model.js';
import { planTemplate, type BuildPlan } from '../commands/plan-template.js';
import type { BuildRecord } from '../records/build-record.js';
import type { Session } from '../session/session.js';
import { finishedImage, readsRedactedField, usesLocalResult, type FinishedImage } from './image-results.js';
import { buildNames, type SelectedImage } from './image-selection.js';
import { ImageSession } from './image-session.js';
import type { ProjectRequests } from './project-requests.js';

/** What is expected of one image. */
export interface ImageForecast {
  readonly target: SelectedImage;
  /** Whether any of its builds will run. */
  isRebuilt: boolean;
  /** An image that will be built uses this one's local files or image, so these have to be there. */
  needsLocalResults: boolean;
  /** The dependant that cannot use this image's records, because a secret was removed from them. */
  redactedFor: string | undefined;
  /** The outcome of comparing it with its records. It is undefined if that was not needed. */
  comparison: Comparison | undefined;
}

export interface Comparison {
  /** Empty if the template could not be evaluated with these values. */
  readonly builds: readonly BuildPlan[];
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Works out which images will be rebuilt, before any is. This cannot be left to each image's turn, because it spreads
 * both ways: a rebuilt image rebuilds its dependants, and it may need a local result of an earlier image that is gone.
 */
export class Forecast {
  readonly #images: ReadonlyMap<string, ImageForecast>;
  readonly #dependants = new Map<string, ImageForecast[]>();
  /** The unchanged images, whose results are taken from their records. */
  readonly #unchanged = new Map<string, FinishedImage>();
  readonly #requests: ProjectRequests;
  readonly #session: Session;

  constructor(selected: readonly SelectedImage[], requests: ProjectRequests, session: Session) {
    const atStart = { isRebuilt: false, needsLocalResults: false, redactedFor: undefined, comparison: undefined };
    this.#images = new Map(selected.map((target) => [target.image.name, { target, ...atStart }]));
    this.#requests = requests;
    this.#session = session;
    for (const name of this.#images.keys()) this.#dependants.set(name, []);
    for (const image of this.#images.values()) {
      for (const { name } of image.target.image.needs) this.#dependants.get(name)?.push(image);
    }
  }

  /** Each comes after those that it needs. */
  get images(): readonly Readonly<ImageForecast>[] {
    return [...this.#images.values()];
  }

  /** An image that neither needs nor feeds another affects no other, so a build can leave it to its own turn. */
  async decide({ leavesOutLoneImages = false } = {}): Promise<void> {
    for (const [name, image] of this.#images) {
      if (this.#session.signal.aborted) return;
      const isAlone = image.target.image.needs.length === 0 && this.#dependants.get(name)?.length === 0;
      if (isAlone && leavesOutLoneImages) continue;
      const unreadable = this.#needsOf(image).filter(([need, other]) => readsRedactedField(need, recordsOf(other)));
      for (const [, other] of unreadable) {
        other.redactedFor ??= name;
        await this.#rebuild(other);
      }
      if (!image.isRebuilt && !(await this.#isUnchanged(image))) await this.#rebuild(image);
    }
  }

  /** The whole names of the image's builds that are expected to run. */
  buildsToRun(image: ImageForecast): string[] {
    if (!image.isRebuilt) return [];
    const isAllRebuilt = image.redactedFor !== undefined || this.#needsOf(image).some(([, other]) => other.isRebuilt);
    const skipped = isAllRebuilt ? [] : recordsOf(image).map(({ name }) => name);
    return buildNames([image.target]).filter((name) => !skipped.includes(name));
  }

  /** Compares an image with its records. The results of the images that are rebuilt are unknown values. */
  async compare({ target, needsLocalResults }: ImageForecast): Promise<Comparison> {
    const diagnostics = new Diagnostics();
    const finished = (name: string): FinishedImage | undefined => this.#unchanged.get(name);
    const request = await this.#requests.requestFor(target, finished, { needsLocalResults }, diagnostics);
    const skipUnchanged = request?.recording?.skipUnchanged;
    if (request === undefined || skipUnchanged === undefined) return { builds: [], diagnostics: diagnostics.all };
    const session = new ImageSession(this.#session, {
      workingDirectory: target.options.workingDirectory,
      onDiagnostics: (found) => diagnostics.addAll(found),
    });
    const { builds } = await planTemplate({ ...request, recording: { ...request.recording, skipUnchanged } }, session);
    return { builds, diagnostics: diagnostics.all };
  }

  async #isUnchanged(image: ImageForecast): Promise<boolean> {
    const { target } = image;
    if (!this.#requests.maySkip(target)) return false;
    image.comparison = await this.compare(image);
    const { builds } = image.comparison;
    if (image.isRebuilt || builds.length === 0 || builds.some(({ action }) => action === 'build')) return false;
    this.#unchanged.set(target.image.name, finishedImage(target, recordsOf(image)));
    return true;
  }

  /** Marks an image as rebuilt, with all that follows from it. */
  async #rebuild(first: ImageForecast): Promise<void> {
    const waiting = [first];
    for (let image = waiting.pop(); image !== undefined; image = waiting.pop()) {
      if (image.isRebuilt) continue;
      const { name } = image.target.image;
      image.isRebuilt = true;
      this.#unchanged.delete(name);
      waiting.push(...(this.#dependants.get(name) ?? []));
      for (const [need, other] of this.#needsOf(image)) {
        if (other.needsLocalResults || !usesLocalResult(need, recordsOf(other))) continue;
        other.needsLocalResults = true;
        const skipsSomeBuild = other.redactedFor === undefined && recordsOf(other).length > 0;
        if (skipsSomeBuild && !(await this.#isUnchanged(other))) waiting.push(other);
      }
    }
  }

  #needsOf({ target }: ImageForecast): [Need, ImageForecast][] {
    return target.image.needs.flatMap((need): [Need, ImageForecast][] => {
      const other = this.#images.get(need.name);
      return other === undefined ? [] : [[need, other]];
    });
  }
}

/** The records of the builds that would be skipped, under their whole names. */
function recordsOf({ comparison }: ImageForecast): BuildRecord[] {
  return comparison?.builds.flatMap(({ name, record }) => (record === undefined ? [] : [{ ...record, name }])) ?? [];
}

export function redactedRecordReason(dependant: string): string {
  return `${dependant} needs a part of its result that holds a secret, and a record keeps no secret`;
}
