import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import { toReported } from '../../diagnostics/report.js';
import type { Artifact } from '../../sdk/artifact.js';
import type { Attachment, GeneratedData, RunContext } from '../../sdk/component.js';
import type { Ui } from '../../sdk/ui.js';
import type { ComponentUse } from '../../template/model/template.js';
import { CleanupStack } from '../cleanup/cleanup-stack.js';
import type { Journal } from '../cleanup/journal.js';
import type { PlannedBuild } from '../plan/plan.js';
import type { Configured, Workspace } from '../plan/workspace.js';
import type { BuildRequest } from '../commands/requests.js';
import type { BuildFailure, StepResult } from '../session/results.js';
import { SessionUi } from '../session/session-ui.js';

export interface RunEnvironment {
  readonly workspace: Workspace;
  readonly journal: Journal;
  readonly signal: AbortSignal;
  /** Called as soon as a build is bound to fail, before its clean-up. */
  readonly onFailure: () => void;
  readonly onProduct: BuildRequest['onProduct'];
}

const LAST_LINES = 20;
const LAST_CHARACTERS = 4000;

/** One running build: what it has done so far, and the ways of running a piece of it that all its parts share. */
export class BuildState {
  readonly planned: PlannedBuild;
  readonly signal: AbortSignal;
  readonly ui: Ui;
  readonly steps: StepResult[] = [];
  readonly failures: BuildFailure[] = [];
  readonly attachments: Attachment[] = [];
  /** All that post-processors returned, kept or not. */
  readonly processedArtifacts: Artifact[] = [];
  readonly leftovers: string[] = [];
  /** Whether a failure leaves the machine as it is, to be looked at. `-on-error=ask` may turn it on. */
  keepsResources: boolean;
  /** The `build.*` values, from the moment that the builder gives them. */
  generated: GeneratedData;
  readonly #environment: RunEnvironment;
  #recentOutput = '';

  constructor(planned: PlannedBuild, environment: RunEnvironment) {
    this.planned = planned;
    this.signal = environment.signal;
    this.#environment = environment;
    this.ui = this.uiFor();
    this.keepsResources = ['abort', 'run-cleanup-provisioner'].includes(planned.info.onError);
    this.generated = { PackerRunUUID: planned.info.runUuid };
  }

  uiFor(postProcessor?: string): Ui {
    const speaker = { build: this.planned.info.fullName, ...(postProcessor !== undefined && { postProcessor }) };
    return new SessionUi(this.#environment.workspace.session, speaker, (lines) => {
      this.#recentOutput = `${this.#recentOutput}\n${lines.slice(-LAST_CHARACTERS)}`.slice(-LAST_CHARACTERS);
    });
  }

  /** Configures a block again, now with the real `build.*` values. */
  async configure<Kind extends 'provisioner' | 'post-processor'>(
    kind: Kind,
    use: ComponentUse,
    generated: GeneratedData,
  ): Promise<Configured<Kind>> {
    const diagnostics = new Diagnostics();
    const { configured } = await this.#environment.workspace.configure(kind, use, {
      build: this.planned.info,
      values: { known: true, names: this.planned.builder.generatedNames, generated },
      diagnostics,
      signal: this.signal,
    });
    if (configured !== undefined) return configured;
    const errors = diagnostics.all.filter(({ severity }) => severity === 'error');
    const message = errors.map(({ summary, detail }) => `${summary}: ${detail}`).join('\n');
    throw new Failure(message, { subject: errors[0]?.subject });
  }

  /** Runs a component with a clean-up stack of its own, and unwinds that afterwards. */
  async withCleanups<T>(
    options: { ui: Ui; signal: AbortSignal; holdsMachine?: boolean },
    work: (context: RunContext) => Promise<T>,
  ): Promise<T> {
    const { ui, signal, holdsMachine = false } = options;
    const { host, redactor } = this.#environment.workspace.session;
    const keeps = (): boolean => holdsMachine && this.keepsResources;
    const journal = keeps() ? undefined : this.#environment.journal;
    const neverAborted = new AbortController().signal;
    const build = this.planned.info;
    const cleanups = new CleanupStack(journal, redactor.redact(build.fullName), { host, ui, signal: neverAborted });
    let succeeded = false;
    try {
      const result = await work({ host, build, ui, signal, cleanups });
      succeeded = true;
      return result;
    } finally {
      const unwind = async (): Promise<void> => {
        this.leftovers.push(...(await cleanups.unwind(succeeded ? 'succeeded' : keeps() ? 'aborted' : 'failed')));
      };
      await (holdsMachine && cleanups.holdsResources ? this.timed('cleanup', 'Clean-up', unwind) : unwind());
    }
  }

  async timed<T>(kind: StepResult['kind'], name: string, work: () => Promise<T>): Promise<T> {
    const { session } = this.#environment.workspace;
    const [build, title] = [session.redactor.redact(this.planned.info.fullName), session.redactor.redact(name)];
    const startedAt = Date.now();
    let succeeded = false;
    if (kind !== 'cleanup') this.#recentOutput = '';
    session.emit({ kind: 'step-started', build, title });
    try {
      const result = await work();
      succeeded = true;
      return result;
    } finally {
      const step = { title, kind, startedAt, endedAt: Date.now(), succeeded };
      this.steps.push(step);
      session.emit({ kind: 'step-finished', build, step });
    }
  }

  /** Records why the build fails. What breaks because of a cancel is no failure of its own. */
  fail(step: string, use: ComponentUse, error: unknown): void {
    if (this.signal.aborted) return;
    const { host, redactor } = this.#environment.workspace.session;
    if (error instanceof Error && !(error instanceof Failure)) host.debug(error.stack ?? error.message);
    const subject = (error instanceof Failure ? error.subject : undefined) ?? use.range;
    const diagnostic = {
      severity: 'error',
      code: 'build-failed',
      summary: `${step} failed`,
      detail: messageOf(error),
      subject,
    } as const;
    const lastOutput = this.#recentOutput.split('\n').slice(1).slice(-LAST_LINES);
    this.failures.push({ step, diagnostic: toReported(diagnostic, redactor.redact), lastOutput });
  }

  /** Tells the run that this build is lost, so that `-fail-fast` need not wait for its clean-up. */
  giveUp(): void {
    if (this.failures.length > 0) this.#environment.onFailure();
  }
}
