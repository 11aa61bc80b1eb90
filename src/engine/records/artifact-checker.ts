import fs from 'node:fs';
import { checksEveryImageOf, checksOfOfficialPlugin } from '../../components/published.js';
import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { messageOf, withoutFullStop } from '../../diagnostics/failure.js';
import type { ArtifactChecks, Inputs, RecordedArtifact, Verdict } from '../../sdk/component.js';
import { hostPath } from '../../sdk/host.js';
import { statIfPresent } from '../../system/fs/stat-if-present.js';
import { MASK } from '../session/redactor.js';
import { isPublished, type BuildRecord } from './build-record.js';
import { withRunContext, type ConfiguredStep, type QuestionPlace } from './configured-steps.js';
import { withBoxesNamed } from './recorded-boxes.js';

type Step = ConfiguredStep & { readonly inputs: Inputs };

/** Asks a build's components about the artifacts of its record. Each method gives the reasons to build again. */
export class ArtifactChecker {
  readonly #steps: readonly Step[];
  readonly #place: QuestionPlace;

  constructor(steps: readonly Step[], place: QuestionPlace) {
    this.#steps = steps.filter(({ kind }) => kind !== 'provisioner');
    this.#place = place;
  }

  async publishedProblems({ kept, artifact }: BuildRecord): Promise<string[]> {
    if (kept === undefined && this.#mayPublishUnrecorded(artifact)) {
      return ['cannot tell whether what it published still holds: its record, from an older release, does not list it'];
    }
    // A name that was tagged and then pushed is one image, and the artifact with the digest tells the most about it.
    const all = kept ?? (artifact === undefined ? [] : [artifact]);
    const distinct = all.filter(({ id, digest }) => digest ?? !all.some((other) => other.id === id && other.digest));
    const named = withBoxesNamed(distinct, this.#steps, this.#place.session.redactor);
    const problems: string[] = [];
    // A post-processor such as `manifest` hands its input on, so an artifact can be listed twice.
    const unique = new Map(named.map((each) => [JSON.stringify(each), each]));
    for (const each of unique.values()) problems.push(...(await this.#ask('checkPublished', each)));
    return problems;
  }

  /** Looks at the final artifact, which is the one that another image is built on. */
  async localProblems({ kept, artifact, builtAt }: BuildRecord): Promise<string[]> {
    const final = kept?.at(-1) ?? artifact;
    if (final === undefined) return [];
    const gone = final.files.filter((file) => !fs.existsSync(hostPath(this.#place.session.host, file)));
    if (gone.length > 0) return gone.map((file) => `its result ${file} is gone`);
    // A run that failed, or that did not ask to skip, can overwrite a file and leave no record of that.
    const changed = final.files.filter((file) => isFileWrittenAfter(hostPath(this.#place.session.host, file), builtAt));
    if (changed.length > 0) return changed.map((file) => `its result ${file} was changed after it was built`);
    return isPublished(final) ? [] : this.#ask('checkLocal', final);
  }

  /** Whether a plugin made something that is no file, and that nobody can be asked about. It may live in a cloud. */
  mayHavePublishedUnseen({ kept = [] }: BuildRecord): boolean {
    const hasUnknownPlugin = this.#steps.some(
      ({ inputs }) => inputs.plugin !== undefined && !checksEveryImageOf(sourceOf(inputs)),
    );
    return hasUnknownPlugin && kept.some(({ files }) => files.length === 0);
  }

  /** A record of version 1 has the final artifact alone. */
  #mayPublishUnrecorded(final: RecordedArtifact | undefined): boolean {
    const publishers = this.#steps.filter(({ use }) => use.type === 'docker-push' || use.type === 'amazon-ebs');
    return publishers.length > (final !== undefined && isPublished(final) ? 1 : 0);
  }

  /** Several blocks may know the artifact, each with a log-in of its own, so the first that can answer decides. */
  async #ask(question: keyof ArtifactChecks, recorded: RecordedArtifact): Promise<string[]> {
    const artifact = this.#withRepositoriesUnmasked(recorded);
    const failures: string[] = [];
    for (const step of this.#steps) {
      try {
        const verdict = await this.#askStep(step, question, artifact);
        if (verdict !== undefined) return verdict.holds ? [] : [verdict.reason];
      } catch (error) {
        this.#place.session.signal.throwIfAborted();
        const name = recorded.id || (recorded.tags?.[0] ?? 'what it published');
        failures.push(`cannot tell whether ${name} is still there: ${withoutFullStop(messageOf(error))}`);
      }
    }
    return failures.slice(0, 1);
  }

  #askStep(step: Step, question: keyof ArtifactChecks, artifact: RecordedArtifact): Promise<Verdict | undefined> {
    const { use, settings, interpolator, inputs, component } = step;
    return withRunContext(this.#place, async (run) => {
      if (inputs.plugin === undefined) return component?.[question]?.(artifact, run);
      const addSecret = (): void => undefined;
      const context = { ...run, phase: 'plan', interpolator, diagnostics: new Diagnostics(), addSecret } as const;
      const checks = await checksOfOfficialPlugin(sourceOf(inputs), use.type, { settings, context });
      return checks[question]?.(artifact, run);
    });
  }

  /** A registry's user or account is often a secret, and so is masked in the record. The template still has it. */
  #withRepositoriesUnmasked(artifact: RecordedArtifact): RecordedArtifact {
    const { redactor } = this.#place.session;
    const repositories = this.#steps.flatMap(({ settings, interpolator }) => {
      const setting = settings.entries.get('repository');
      if (setting?.kind !== 'value' || setting.value.kind !== 'string') return [];
      return interpolator.render(setting.value.value) ?? [];
    });
    const unmasked = (name: string): string => {
      const repository = repositories.find((each) => `${name}:`.startsWith(`${redactor.redact(each)}:`));
      return repository === undefined ? name : repository + name.slice(redactor.redact(repository).length);
    };
    // A password such as "packer" masks a part of the kind, which is then as good as unknown.
    const builderId = artifact.builderId?.includes(MASK) ? undefined : artifact.builderId;
    return { ...artifact, builderId, id: unmasked(artifact.id), tags: artifact.tags?.map(unmasked) };
  }
}

function isFileWrittenAfter(file: string, time: number): boolean {
  const stats = statIfPresent(file);
  return stats !== undefined && stats.isFile() && Math.floor(stats.mtimeMs) > time;
}

function sourceOf({ plugin = '' }: Inputs): string {
  return plugin.replace(/ .*/, '');
}
