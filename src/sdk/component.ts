import type { Diagnostics } from '../diagnostics/diagnostic.js';
import type { Value } from '../hcl/values/value.js';
import type { Artifact, ArtifactDetails } from './artifact.js';
import type { BuilderResumption, Checkpoints, ProvisionerResumption } from './checkpoint.js';
import type { Cleanups, JsonRecord } from './cleanup.js';
import type { Communicator } from './communicator.js';
import type { Host } from './host.js';
import type { WrittenEntry } from './manifest-entry.js';
import type { RunsScripts } from './running-script.js';
import type { Interpolator } from './schema/interpolation.js';
import type { Schema } from './schema/field.js';
import type { Settings } from './schema/settings.js';
import type { Ui } from './ui.js';

/** A builder, provisioner, post-processor or data source. Built-ins and plugins both have this interface. */
export interface Component<Configured> {
  /** A built-in's description, for its reference page. */
  readonly summary?: string;
  /** A built-in's options. A plugin checks its options itself. */
  readonly schema?: Schema;
  /**
   * Decodes and checks a block. It runs when planning, where settings may be unknown, and for provisioners and
   * post-processors again just before they run. It must change nothing and hold nothing open. It returns undefined
   * after it has reported an error.
   */
  configure(settings: Settings, context: ConfigureContext): Promise<Configured | undefined>;
}

export interface Components {
  builder: Component<Builder>;
  provisioner: Component<Provisioner>;
  'post-processor': Component<PostProcessor>;
  datasource: Component<Datasource>;
}

export type ComponentKind = keyof Components;

export interface ConfigureContext {
  readonly phase: 'plan' | 'run';
  readonly host: Host;
  readonly build: BuildInfo;
  readonly interpolator: Interpolator;
  /** Every `build.*` name of this build. */
  readonly generatedNames?: readonly string[];
  readonly diagnostics: Diagnostics;
  readonly signal: AbortSignal;
  /** Masks the value of an option that is secret by nature, such as a password. */
  readonly addSecret: (secret: string) => void;
}

export type OnError = 'cleanup' | 'abort' | 'ask' | 'run-cleanup-provisioner';

/** For a data source, which belongs to no build, the names are empty. */
export interface BuildInfo {
  /** As `-only` sees it: `[build name.]type.name`. */
  readonly fullName: string;
  /** `PACKER_BUILD_NAME`: the source's name. */
  readonly name: string;
  /** `PACKER_BUILDER_TYPE`. */
  readonly builderType: string;
  readonly runUuid: string;
  readonly force: boolean;
  readonly debug: boolean;
  readonly onError: OnError;
  readonly templatePath: string;
  readonly templateFormat: 'hcl2' | 'legacy';
  readonly sensitiveVariables: readonly string[];
}

/** What every running component is handed. */
export interface RunContext {
  readonly host: Host;
  readonly build: BuildInfo;
  readonly ui: Ui;
  readonly signal: AbortSignal;
  readonly cleanups: Cleanups;
}

export interface BuilderContext extends RunContext {
  /** Runs one named step. This is where `-debug` pauses, `-on-error=ask` retries and the summary gets its times. */
  readonly step: <T>(title: string, work: () => Promise<T>) => Promise<T>;
  /** Runs the build's provisioners, and its error-cleanup-provisioner if one fails. Not to be wrapped in `step`. */
  readonly provision: (communicator: Communicator, generated: GeneratedData, signal?: AbortSignal) => Promise<void>;
  /** Keeps a file that explains a failure, such as a screenshot. The Action uploads it. */
  readonly attach: (attachment: Attachment) => void;
  /** Only under `-resume`, and only for a builder that has `resumption`. */
  readonly checkpoints?: Checkpoints | undefined;
}

export interface Attachment {
  readonly title: string;
  /** Absolute. */
  readonly path: string;
}

/** The `build.*` values by Packer's names: `ID`, `Host`, `Port`, `PackerHTTPAddr` and so on. */
export type GeneratedData = JsonRecord;

export interface ProvisionerContext extends RunContext, RunsScripts {
  readonly communicator: Communicator;
  readonly generated: GeneratedData;
  /** Runs one of `scripts`, unless a checkpoint stands for it. It is absent if the build keeps no checkpoints. */
  readonly eachScript?: ((index: number, run: () => Promise<void>) => Promise<void>) | undefined;
}

export interface PostProcessorContext extends RunContext, RunsScripts {
  readonly artifact: Artifact;
  readonly generated: GeneratedData;
}

export type LookupContext = Pick<RunContext, 'host' | 'ui' | 'signal'>;

/** What a fingerprint covers beyond the settings themselves. */
export interface Inputs {
  /** Host files and folders that are read or uploaded, as the template wrote them. */
  readonly files?: readonly string[];
  /**
   * What a plugin may well read, though it does not say so: the matches of a pattern, a path inside a flag, or a
   * post-processor's files. Such a file counts only if the build does not make it and `watch` allows it.
   */
  readonly likelyFiles?: readonly string[];
  /** What a builder starts from: a source AMI, an image digest, an ISO checksum; `''` for nothing. Absent if unseen. */
  readonly base?: string;
  /** The plugin that provides the component, with its version. */
  readonly plugin?: string;
  /**
   * Says what else reaches the image but cannot be seen, each in a sentence that starts in lower case and has no full
   * stop: `"app.tar" is made during the build`. A build with a blind spot is skipped only under `max-age`.
   */
  readonly blindSpots?: readonly string[];
  /** What the step writes on the host, so that it is not taken for one of the build's `likelyFiles`. */
  readonly writes?: WrittenPaths;
  /**
   * Finds the blind spots that show only in what the build fetches. It is called after the build, and the record keeps
   * the answer. It never rejects.
   */
  readonly findLateBlindSpots?: () => Promise<LateBlindSpots>;
}

/** What a step writes on the host. All paths are absolute. */
export interface WrittenPaths {
  /** Whether the file is written, or lies in a folder that is written as a whole. */
  includes(file: string): boolean;
  /** Whether something is written below this folder. */
  reachInto(folder: string): boolean;
}

export interface LateBlindSpots {
  /** They are written like the `blindSpots` of `Inputs`. */
  readonly sentences: readonly string[];
  /** False if what was fetched could not be examined. The sentences then say so. */
  readonly wasExamined: boolean;
}

/** An artifact that an earlier build kept, as its record has it. Secrets in it are masked. */
export interface RecordedArtifact extends ArtifactDetails {
  readonly id: string;
  /** Records of version 1 lack it. */
  readonly builderId?: string | undefined;
  readonly files: readonly string[];
}

/** `reason` is written like a blind spot: `ami-0b12 no longer exists in us-east-1`. */
export type Verdict = { readonly holds: true } | { readonly holds: false; readonly reason: string };

/**
 * Questions about an artifact of an earlier build. Each is asked of the builder and of every post-processor, for every
 * artifact. It gives undefined for an artifact that this component does not make, and rejects if it cannot find out.
 */
export interface ArtifactChecks {
  /** Whether what was published is still there unchanged, such as a pushed tag or an AMI. */
  checkPublished?(artifact: RecordedArtifact, context: RunContext): Promise<Verdict | undefined>;
  /** Whether this machine still has the image. The engine looks for the artifact's `files` itself. */
  checkLocal?(artifact: RecordedArtifact, context: RunContext): Promise<Verdict | undefined>;
}

interface HasInputs {
  inputs(context: RunContext): Promise<Inputs>;
}

export interface Builder extends HasInputs, ArtifactChecks {
  /** The `build.*` names that this builder adds to the common ones. Undefined when they are not known. */
  readonly generatedNames: readonly string[] | undefined;
  /** The `builderId` of the artifact to come, where that is known beforehand. */
  readonly yields: string | undefined;
  readonly resumption?: BuilderResumption | undefined;
  run(context: BuilderContext): Promise<Artifact | undefined>;
}

export interface Provisioner extends HasInputs {
  readonly resumption?: ProvisionerResumption | undefined;
  run(context: ProvisionerContext): Promise<void>;
}

export interface PostProcessor extends HasInputs, ArtifactChecks {
  /** Says why the post-processor cannot take this input. Returns undefined if it can. */
  refusal(input: PlannedInput): string | undefined;
  /** The `builderId` of its result, given that of its input; undefined where it is not known beforehand. */
  yields(input: string | undefined): string | undefined;
  run(context: PostProcessorContext): Promise<PostProcessed>;
}

export interface PlannedInput {
  readonly builderId: string;
  /** The type of the builder or post-processor that makes it. */
  readonly madeBy: string;
  /** The types of the post-processors in the build's other chains. */
  readonly otherChains: readonly string[];
}

export interface PostProcessed {
  /** Undefined ends the chain. */
  readonly artifact: Artifact | undefined;
  /** `keep` and `discard` are defaults for `keep_input_artifact`; `always-keep` overrules the user. */
  readonly input: 'keep' | 'discard' | 'always-keep';
  /** What it added to a manifest, so that the build's record can hold the same entry. */
  readonly manifestEntry?: WrittenEntry;
}

export interface Datasource {
  /** Stands for the result when data sources are not run: an unknown of the result's type. */
  readonly placeholder: Value;
  /** Whether the result depends on the block's options alone. Such a result is computed each time, never cached. */
  readonly isPure?: boolean;
  read(context: LookupContext): Promise<Value>;
}
