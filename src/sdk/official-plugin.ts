// What Packwright knows about the components of HashiCorp's plugins, beyond what the plugin protocol tells it.
import { Diagnostics } from '../diagnostics/diagnostic.js';
import type { Artifact, ArtifactDetails } from './artifact.js';
import type { CleanupContext, JsonRecord } from './cleanup.js';
import type { Component, ConfigureContext, Inputs, RunContext } from './component.js';
import { decodeSettings } from './schema/decode.js';
import type { ConfigOf, Schema } from './schema/field.js';
import type { Settings } from './schema/settings.js';

/** A block of a template that a plugin has accepted. */
export interface PluginBlock {
  readonly settings: Settings;
  readonly context: ConfigureContext;
}

/** What is known about one component of a plugin. Every part is optional. */
export interface PluginKnowledge {
  /** The options of the matching built-in. They tell which of the plugin's options only say how to log in. */
  readonly schema?: Schema | undefined;
  /** The base and the files that a fingerprint covers. Options that `schema` lacks are searched for files as well. */
  readonly inputs?: (block: PluginBlock, context: RunContext) => Promise<Inputs>;
  /** For a builder. Undefined if our own code could not reach the machine that this block makes. */
  readonly watchMachine?: (block: PluginBlock, context: RunContext) => MachineWatch | undefined;
  /** For a post-processor: outputs that the plugin's artifact does not carry in the usual places. */
  readonly details?: (block: PluginBlock, artifact: Artifact, context: RunContext) => Promise<ArtifactDetails>;
}

/** How to recognise and remove the container or instance that a plugin's builder makes. */
export interface MachineWatch {
  /** The builder announces its machine with a message that is this text followed by the id. */
  readonly announcement: string;
  /** Matches a whole id, and nothing else. */
  readonly idPattern: RegExp;
  /** Matches the messages that announce other temporary resources. Its groups are the kind and the name. */
  readonly otherResources?: RegExp;
  /** Environment variables that a later process needs to remove the machine. */
  readonly secretVariables?: Readonly<Record<string, string>> | undefined;
  /** Rejects if the engine or account that has the machine cannot be reached. */
  machine(id: string): Promise<WatchedMachine>;
}

export interface WatchedMachine {
  readonly stored: StoredMachine;
  /** Removes the machine while this process lives. A later process uses the `CleanupKind` that `stored` names. */
  readonly remove?: (context: CleanupContext) => Promise<void>;
}

/** Stored in journals. */
export type StoredMachine = {
  /** The name of the `CleanupKind` that removes `record`. */
  readonly kind: string;
  readonly record: JsonRecord;
  readonly description: string;
  /** The builder makes nothing else that lasts, so nothing is left once the machine is gone. */
  readonly isOnlyResource: boolean;
  /** A regular expression for those errors of the plugin's clean-up that no longer matter once the machine is gone. */
  readonly errorPattern?: string | undefined;
};

/** A plugin's configured builder, provisioner or post-processor has this. */
export interface HasSensitiveOptions {
  /** The options that the matching built-in marks as sensitive. */
  sensitiveOptions(): Promise<ReadonlySet<string>>;
}

/** Empty for a built-in, whose schema tells, and for a plugin that we know nothing about. */
export async function sensitiveOptionsOf(configured: object | undefined): Promise<ReadonlySet<string>> {
  const hosted: Partial<HasSensitiveOptions> = configured ?? {};
  return (await hosted.sensitiveOptions?.()) ?? new Set();
}

/** Whether the built-in with that schema implements the option. */
export function implementsOption(schema: Schema | undefined, name: string): boolean {
  const shape = schema?.[name]?.shape;
  return shape !== undefined && shape.kind !== 'refused';
}

/** Discards a built-in's errors about a block, since the plugin that runs the block has accepted it. */
class IgnoredDiagnostics extends Diagnostics {
  override add(): void {
    // Nothing is kept.
  }
}

function lenient(context: ConfigureContext): ConfigureContext {
  return { ...context, diagnostics: new IgnoredDiagnostics(), addSecret: () => undefined };
}

function withoutRefusedOptions(schema: Schema | undefined, { range, entries }: Settings): Settings {
  return { range, entries: new Map([...entries].filter(([name]) => schema?.[name]?.shape.kind !== 'refused')) };
}

/** Reads the options of a plugin's block that a built-in's schema has too. */
export function readOptions<S extends Schema>(schema: S, { settings, context }: PluginBlock): ConfigOf<S> {
  return decodeSettings(schema, withoutRefusedOptions(schema, settings), lenient(context));
}

/** The plugin's component has the inputs that the built-in would have for the same block. */
export function sameInputsAs(
  builtIn: Component<{ inputs(context: RunContext): Promise<Inputs> }>,
): PluginKnowledge & { readonly inputs: NonNullable<PluginKnowledge['inputs']> } {
  const schema = builtIn.schema;
  return {
    schema,
    async inputs({ settings, context }, run) {
      const configured = await builtIn.configure(withoutRefusedOptions(schema, settings), lenient(context));
      return (await configured?.inputs(run)) ?? {};
    },
  };
}
