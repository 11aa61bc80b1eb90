import { Diagnostics } from '../../../diagnostics/diagnostic.js';
import { fileProblem, messageOf, withoutFullStop } from '../../../diagnostics/failure.js';
import type { Inputs, LateBlindSpots } from '../../../sdk/component.js';
import { hostPath } from '../../../sdk/host.js';
import type { Journal } from '../../cleanup/journal.js';
import type { Need } from '../../commands/requests.js';
import type { ArtifactResult } from '../../session/results.js';
import type { Session } from '../../session/session.js';
import { ArtifactChecker } from '../artifact-checker.js';
import { configureSteps, inputsOf, withRunContext, type ConfiguredStep } from '../configured-steps.js';
import { withBoxTag } from '../recorded-boxes.js';
import type { Fingerprint } from '../skip-policy.js';
import { branchFinder } from './choices/build-branches.js';
import type { Branches } from './choices/choice.js';
import { digestPath, type FileContext } from './file-digest.js';
import { variablesBehindData } from './late-texts.js';
import { likelyFilesOf, type LikelyFileContext } from './likely-files.js';
import { sortedEntries, textsIn } from './material.js';
import { BRANCHES, PartList } from './parts.js';
import { pinBuilds, type CheckedTemplate, type PinnedBuild, type PinnedStep } from './pinned-builds.js';
import { PortablePaths } from './portable-paths.js';
import { releasedFingerprint, type SeenStep } from './released-fingerprint.js';
import { rendered } from './rendered-text.js';
import { findWatchedFiles, type WatchedFiles } from './watched-files.js';

type ExaminedStep = ConfiguredStep & SeenStep & { readonly inputs: Inputs };

/** Digests all that each build of a template is made from. */
export async function fingerprintBuilds(template: CheckedTemplate, journal: Journal): Promise<Fingerprint[]> {
  const { request, workspace } = template;
  const { session } = workspace;
  const { label, watch = [], needs = [], ignoreVars = [] } = request.recording ?? {};
  const paths = new PortablePaths(session.host, request.path);
  const watched = findWatchedFiles(watch, session.host);
  const pinnedBuilds = await pinBuilds(template);
  const branchesOf = branchFinder(template);
  // Configuring a block can make a secret known, and the digests must not depend on which build came first.
  const configured = await Promise.all(
    pinnedBuilds.map(async (build) => ({
      build,
      steps: await configureSteps(build, workspace, new Diagnostics()),
      branches: await branchesOf(build),
    })),
  );
  return Promise.all(
    configured.map(async ({ build, steps, branches }) => {
      const place = { session, journal, build: build.real.info };
      const fingerprinter = new Fingerprinter(session, paths);
      fingerprinter.addOutline(build, ignoreVars.length > 0);
      const seen: ExaminedStep[] = [];
      for (const step of steps) {
        const inputs = await fingerprinter.addStep(step, () =>
          withRunContext(place, (context) => inputsOf(step, context)),
        );
        seen.push({ ...step, inputs });
      }
      await fingerprinter.addWatched(watched);
      await fingerprinter.addLikelyFiles(seen, { build: place.build, watched, branches });
      fingerprinter.addNeeds(needs);
      const digestWithoutBranches = fingerprinter.addBranches(branches);
      const { list, blindSpots, unseenBlocks, exceedsVersion1 } = fingerprinter;
      const isAsReleased =
        watch.length + needs.length + ignoreVars.length + unseenBlocks.length === 0 && !exceedsVersion1;
      const findLate = seen[0]?.inputs.findLateBlindSpots;
      return {
        ...session.redacted({ build: place.build.fullName, label, parts: list.parts, blindSpots, unseenBlocks }),
        position: build.real.build.position,
        digest: list.whole.digest(),
        digestWithoutBranches,
        holdsSecret: list.whole.holdsSecret,
        findLateBlindSpots: findLate && (async (): Promise<LateBlindSpots> => session.redacted(await findLate())),
        completeArtifact: (artifact: ArtifactResult): Promise<ArtifactResult> => withBoxTag(artifact, seen),
        releasedDigest: async () => (isAsReleased ? releasedFingerprint(build.name, seen, session) : undefined),
        checker: new ArtifactChecker(seen, place),
      };
    }),
  );
}

class Fingerprinter {
  readonly list: PartList;
  readonly blindSpots: string[] = [];
  readonly unseenBlocks: string[] = [];
  /** Whether something counts that version 1 of the format did not see, even among the steps that it covered. */
  exceedsVersion1 = false;
  readonly #session: Session;
  readonly #paths: PortablePaths;

  constructor(session: Session, paths: PortablePaths) {
    this.list = new PartList(session.redactor, paths.inText);
    this.#session = session;
    this.#paths = paths;
  }

  addOutline({ name, steps, isPinned }: PinnedBuild, ignoresVariables: boolean): void {
    this.list.whole.add(name);
    const outline = steps.map(({ title, startsChain }) => `${startsChain ? 'chain ' : ''}${title}`);
    this.list.addText({ kind: 'order', block: '', name: '' }, outline.join('\n'));
    if (isPinned) return;
    const causes = ignoresVariables ? 'the time, on chance or on an ignored variable' : 'the time or on chance';
    this.blindSpots.push(`its configuration depends on ${causes}`);
  }

  async addStep(step: ConfiguredStep, lookUpInputs: () => Promise<Inputs | undefined>): Promise<Inputs> {
    const { title: block, kind, use } = step;
    const inputs = await this.#inputsOf(step, lookUpInputs);
    const { files = [], base, plugin = 'built-in', blindSpots = [] } = inputs ?? {};
    this.blindSpots.push(...blindSpots);
    this.list.addText({ kind: 'block', block, name: '' }, block);
    this.#addOptions(step, new Set(files));
    if (inputs === undefined) {
      this.unseenBlocks.push(block);
      return {};
    }
    this.list.addText({ kind: 'plugin', block, name: '', now: plugin }, plugin);
    await this.#addFilesOf(step, files);
    if (base !== undefined) {
      this.list.addText({ kind: 'base', block, name: '', now: base }, base);
    } else if (kind === 'builder') {
      const whose = inputs.plugin === undefined ? 'the' : "the plugin's";
      this.blindSpots.push(`the image that ${whose} builder "${use.type}" starts from is not visible`);
    }
    return inputs;
  }

  async addWatched({ files, unmatched }: WatchedFiles): Promise<void> {
    for (const file of files) await this.#addPath('', file, { countsName: true });
    this.blindSpots.push(...unmatched.map((glob) => `the watched "${glob}" matches no file`));
  }

  /** They come after all other files, so that one which counts already does not change the digest. */
  async addLikelyFiles(steps: readonly ExaminedStep[], context: LikelyFileContext): Promise<void> {
    for (const { step, files, maybeRead } of likelyFilesOf(steps, context, this.#session.host)) {
      this.exceedsVersion1 ||= files.length > 0;
      await this.#addFilesOf(step, files);
      for (const file of maybeRead) {
        this.blindSpots.push(`a "build" value decides whether ${step.title} reads ${this.#paths.shown(file)}`);
      }
    }
  }

  /** Returns the digest without them, if that sees all that this run would build. */
  addBranches({ values, standInsAgree }: Branches): string | undefined {
    if (values.length === 0) return undefined;
    const digestWithout = standInsAgree ? this.list.whole.digest() : undefined;
    const material = this.list.newMaterial();
    for (const value of values) material.addValue(value);
    this.list.add({ kind: 'block', block: BRANCHES, name: '' }, material);
    return digestWithout;
  }

  addNeeds(needs: readonly Need[]): void {
    for (const { name, identity } of needs.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
      const material = this.list.newMaterial();
      material.add(name);
      material.addExact(identity ?? '');
      this.list.add({ kind: identity === undefined ? 'pending' : 'need', block: '', name }, material);
    }
  }

  async #inputsOf({ title }: PinnedStep, lookUp: () => Promise<Inputs | undefined>): Promise<Inputs | undefined> {
    try {
      const inputs = await lookUp();
      if (inputs === undefined) this.blindSpots.push(`the files that ${title} reads are not known`);
      return inputs;
    } catch (error) {
      this.#session.signal.throwIfAborted();
      this.blindSpots.push(`the inputs of ${title} could not be seen: ${withoutFullStop(messageOf(error))}`);
      return undefined;
    }
  }

  /** Options that only say how to log in are left out, so short-lived credentials do not force a rebuild. */
  #addOptions({ title: block, handling, pinned, loginOptions }: ConfiguredStep, files: ReadonlySet<string>): void {
    const portable = (text: string): string =>
      files.has(text) ? this.#paths.ofWrittenFile(text) : this.#paths.inText(text);
    for (const [name, setting] of sortedEntries(pinned.settings)) {
      if (loginOptions.has(name)) continue;
      const material = this.list.newMaterial(portable);
      material.addExact(name);
      material.addSetting(setting, pinned.interpolator);
      const texts = textsIn({ ...pinned.settings, entries: new Map([[name, setting]]) });
      for (const value of texts.flatMap((text) => variablesBehindData(text, pinned.interpolator))) {
        material.add(value);
        this.exceedsVersion1 = true;
      }
      this.list.add({ kind: 'option', block, name }, material);
    }
    if (handling !== undefined) this.list.addText({ kind: 'option', block, name: handling[0] }, handling.join(' '));
  }

  async #addFilesOf(step: ConfiguredStep, files: readonly string[]): Promise<void> {
    const written = textsIn(step.settings);
    const { userVariables } = step.pinned.interpolator;
    for (const file of files) {
      // A path that an option spells out is covered there, with the time and the ignored variables pinned.
      const isSpeltOut = written.some((text) => text === file || rendered(text, step) === file);
      await this.#addPath(step.title, file, { countsName: !isSpeltOut, userVariables });
    }
  }

  async #addPath(
    block: string,
    file: string,
    { countsName, userVariables }: Pick<FileContext, 'userVariables'> & { readonly countsName: boolean },
  ): Promise<void> {
    const { host, signal, redactor } = this.#session;
    const { newMaterial } = this.list;
    const shown = this.#paths.shown(file);
    try {
      const entries = await digestPath(hostPath(host, file), { signal, redactor, newMaterial, userVariables });
      if (countsName && entries[0]?.kind !== 'absent') this.list.whole.add(this.#paths.ofFile(file));
      this.list.addFiles(block, shown, entries);
    } catch (error) {
      signal.throwIfAborted();
      this.blindSpots.push(`${shown} cannot be read: ${fileProblem(error)}`);
      this.unseenBlocks.push(block);
    }
  }
}
