import { Diagnostics } from '../../../diagnostics/diagnostic.js';
import { messageOf } from '../../../diagnostics/failure.js';
import type { Inputs } from '../../../sdk/component.js';
import { hostPath } from '../../../sdk/host.js';
import { COMMON_BUILD_VALUES } from '../../../template/model/build-values.js';
import type { Entropy } from '../../../template/model/load-context.js';
import type { Build, BuildValues, ComponentUse } from '../../../template/model/template.js';
import { CleanupStack } from '../../cleanup/cleanup-stack.js';
import type { Journal } from '../../cleanup/journal.js';
import type { PlannedBuild } from '../../plan/plan.js';
import { selectBuilds } from '../../plan/selection.js';
import type { EvaluationOptions, Workspace } from '../../plan/workspace.js';
import type { BuildRequest } from '../../commands/requests.js';
import { SessionUi } from '../../session/session-ui.js';
import type { Fingerprint } from '../skip-policy.js';
import { digestOfPath } from './file-digest.js';
import { Material } from './material.js';

const PINNED_TIME = new Date('2020-01-02T03:04:05Z');
const PINNED_ENTROPY: Entropy = {
  startedAt: PINNED_TIME,
  now: () => PINNED_TIME,
  randomBytes: (length) => new Uint8Array(length).fill(0x5a),
};

/** Evaluates the template once more with the clock and the random source pinned, and digests what comes out. */
export async function fingerprintBuilds(
  planned: readonly PlannedBuild[],
  request: BuildRequest,
  options: EvaluationOptions,
  workspace: Workspace,
  journal: Journal,
): Promise<Fingerprint[]> {
  const problems = new Diagnostics();
  const pinned = selectBuilds(await workspace.evaluate(options, problems, PINNED_ENTROPY), request, problems);
  const isComparable = !problems.hasErrors && pinned.length === planned.length;
  return Promise.all(
    planned.map(async (real, index) => {
      const fingerprinter = new Fingerprinter(real, workspace, journal);
      if (!isComparable) fingerprinter.blindSpots.push('its configuration depends on the time or on chance');
      await fingerprinter.addBuild((isComparable ? pinned[index] : undefined) ?? real.build);
      for (const { name, identity } of request.recording?.needs ?? [])
        fingerprinter.material.add(`${name} ${identity ?? ''}`);
      return {
        build: workspace.session.redacted(real.info.fullName),
        position: real.build.position,
        digest: fingerprinter.material.digest(),
        blindSpots: fingerprinter.blindSpots,
      };
    }),
  );
}

type StepKind = 'builder' | 'provisioner' | 'post-processor';

class Fingerprinter {
  readonly material: Material;
  readonly blindSpots: string[] = [];
  readonly #real: PlannedBuild;
  readonly #workspace: Workspace;
  readonly #journal: Journal;
  readonly #values: BuildValues;

  constructor(real: PlannedBuild, workspace: Workspace, journal: Journal) {
    this.#journal = journal;
    this.material = new Material(workspace.session.redactor);
    this.#real = real;
    this.#workspace = workspace;
    const names = real.builder.generatedNames;
    // Each `build.*` value gets a placeholder, because an unknown value would make the text around it unknown too.
    // The placeholders are digits, so that they also work where a number is needed.
    const generated = Object.fromEntries(
      [...COMMON_BUILD_VALUES, ...(names ?? [])].map((name, index) => [name, `${index + 1}`]),
    );
    this.#values = { known: true, names, generated };
  }

  async addBuild(build: Build): Promise<void> {
    const { material } = this;
    material.add(build.fullName);
    await this.#addUse('builder', build.builder);
    for (const use of build.provisioners) {
      material.add(`continue_on_error ${String(use.continueOnError)}`);
      await this.#addUse('provisioner', use);
    }
    for (const chain of build.postProcessorChains) {
      material.add('chain');
      for (const use of chain) {
        material.add(`keep_input_artifact ${String(use.keepInputArtifact)}`);
        await this.#addUse('post-processor', use);
      }
    }
  }

  async #addUse(kind: StepKind, use: ComponentUse): Promise<void> {
    const { material } = this;
    const { session } = this.#workspace;
    const { host, signal } = session;
    const diagnostics = new Diagnostics();
    const { settings, interpolator } = await use.evaluate(this.#values, diagnostics);
    // Checked as when planning: files that an earlier step makes do not exist yet.
    const values = { known: false, names: this.#values.names } as const;
    const planned = await this.#workspace.configure(kind, use, { build: this.#real.info, values, diagnostics });
    material.add(`${kind} ${use.type}`);
    material.addSettings(settings, interpolator, planned.schema);
    const { info: build } = this.#real;
    const ui = new SessionUi(session, { build: build.fullName });
    const cleanups = new CleanupStack(this.#journal, session.redacted(build.fullName), {
      host,
      ui,
      signal: new AbortController().signal,
    });
    try {
      const component = planned.configured ?? (kind === 'builder' ? this.#real.builder : undefined);
      const inputs: Inputs | undefined = await component?.inputs({ host, ui, signal, build, cleanups });
      if (inputs === undefined) this.blindSpots.push(`the files that ${kind} "${use.type}" reads are not known`);
      else await this.#addInputs(kind, use, inputs);
    } catch (error) {
      signal.throwIfAborted();
      this.blindSpots.push(`the inputs of ${kind} "${use.type}" could not be seen: ${messageOf(error)}`);
    } finally {
      await cleanups.unwind('succeeded');
    }
  }

  async #addInputs(
    kind: StepKind,
    { type }: ComponentUse,
    { files = [], base, plugin, blindSpots = [] }: Inputs,
  ): Promise<void> {
    this.blindSpots.push(...blindSpots);
    const { host, signal } = this.#workspace.session;
    this.material.add(plugin ?? 'built-in');
    for (const file of files) this.material.add(await digestOfPath(hostPath(host, file), signal));
    if (kind !== 'builder') return;
    if (base !== undefined) this.material.add(base);
    else
      this.blindSpots.push(
        `the image that ${plugin === undefined ? 'the' : "the plugin's"} builder "${type}" starts from is not visible`,
      );
  }
}
