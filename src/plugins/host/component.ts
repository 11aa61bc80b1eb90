import { Failure, messageOf } from '../../diagnostics/failure.js';
import { unknownValue } from '../../hcl/values/value.js';
import type { Cleanups } from '../../sdk/cleanup.js';
import type { ComponentKind, Components, ConfigureContext, Inputs, RunContext } from '../../sdk/component.js';
import type { HasSensitiveOptions, PluginBlock, PluginKnowledge } from '../../sdk/official-plugin.js';
import type { RunningProgram } from '../../system/process/program.js';
import { journalProcess } from '../../system/process/service.js';
import type { Settings } from '../../sdk/schema/settings.js';
import { ifKnown } from '../../sdk/schema/unknown-option.js';
import { maskUrlLogins } from '../../system/http/url-logins.js';
import { untilAborted } from '../../system/waiting.js';
import { pluginName } from '../requirement.js';
import { specFromGob } from '../spec/from-gob.js';
import { specFromProtobuf } from '../spec/from-protobuf.js';
import { resultFromGob, resultFromMsgpack } from '../spec/result-value.js';
import { typeOfBlock, type BlockSpec } from '../spec/spec.js';
import type { InstalledPlugin } from '../store/installed.js';
import { Fields } from '../wire/fields.js';
import { RemoteError } from '../wire/rpc.js';
import { reportConfigMessages, type ConfigMessages } from './config-messages.js';
import { PluginInstance, type PluginContext } from './instance.js';
import { configurationLayers } from './layers.js';
import type { PluginLaunch } from './process.js';
import { runPostProcessor, runProvisioner } from './run.js';

interface Specs {
  readonly input: BlockSpec;
  readonly output: BlockSpec;
}

/** A data source has no clean-ups, since it is read before any build starts. */
type UseContext = Pick<RunContext, 'signal'> & { readonly cleanups?: Cleanups };

/** A block that the plugin has accepted. */
interface Accepted {
  readonly specs: Specs;
  /** Undefined when the plugin rejected the placeholders for unknown values, and so listed no names. */
  readonly generatedNames: readonly string[] | undefined;
  readonly block: PluginBlock;
  /** The plugin's source and version. */
  readonly plugin: string;
  /** Runs `work` on a new process that has been given the block. */
  readonly use: <T>(context: UseContext, work: (instance: PluginInstance) => Promise<T>) => Promise<T>;
}

/** The builders of these plugins forget one HCL2 block when they are given the next. Another builder may keep part of it. */
const FORGETS_EARLIER_BLOCKS = /^github\.com\/hashicorp\/(?:amazon|docker|qemu)$/;

/** One component of a plugin. Its spec is asked for once; each use has a process of its own, for as long as it takes. */
class PluginComponent {
  readonly #plugin: InstalledPlugin;
  readonly #kind: ComponentKind;
  readonly #name: string;
  readonly #context: PluginContext;
  #specs: Promise<Specs> | undefined;
  /** A process that can check the next block, which saves a start. It never runs one. */
  #idle: PluginInstance | undefined;
  usesProtobuf: boolean;

  constructor(plugin: InstalledPlugin, kind: ComponentKind, name: string, context: PluginContext) {
    this.#plugin = plugin;
    this.#kind = kind;
    this.#name = name;
    this.#context = context;
    this.usesProtobuf = plugin.description.speaksProtobuf && /^0?$/.test(context.host.env.PACKER_FORCE_GOB ?? '');
  }

  async accept(settings: Settings, context: ConfigureContext): Promise<Accepted | undefined> {
    const { diagnostics, signal } = context;
    const errorsBefore = diagnostics.errorCount;
    maskUrlLogins(settings, context);
    try {
      this.#specs ??= this.#readSpecs(context);
      const specs = await this.#specs;
      const layers = configurationLayers(this.#kind, specs.input, settings, context);
      let reply: PrepareReply | undefined;
      // Just before a step runs, its own process does the checking.
      if (context.phase === 'plan' && diagnostics.errorCount === errorsBefore) {
        reply = await this.#check(layers, context);
        reportConfigMessages(reply, settings, specs.input, diagnostics);
      }
      if (diagnostics.errorCount > errorsBefore) return undefined;
      const { source, version } = this.#plugin;
      return {
        specs,
        generatedNames: reply?.error === undefined ? reply?.generatedNames : undefined,
        block: { settings, context },
        plugin: `${source} ${version}`,
        use: (run, work) => this.#use(layers, context, run, work),
      };
    } catch (error) {
      signal.throwIfAborted();
      diagnostics.error('plugin-failed', 'The plugin failed', messageOf(error), settings.range);
      return undefined;
    } finally {
      if (!this.#checksManyBlocks(context)) await this.#takeIdle()?.release();
    }
  }

  #checksManyBlocks({ build }: ConfigureContext): boolean {
    const { source } = this.#plugin;
    return this.#kind === 'builder' && build.templateFormat === 'hcl2' && FORGETS_EARLIER_BLOCKS.test(source);
  }

  async #check(layers: unknown[], context: ConfigureContext): Promise<PrepareReply> {
    const instance = this.#takeIdle() ?? (await this.#start(context, context.signal));
    try {
      const reply = await this.#prepare(instance, layers, context.signal);
      if (this.#checksManyBlocks(context)) this.#idle ??= instance;
      return reply;
    } finally {
      if (this.#idle !== instance) await instance.release();
    }
  }

  async #use<T>(
    layers: unknown[],
    context: ConfigureContext,
    { signal, cleanups }: UseContext,
    work: (instance: PluginInstance) => Promise<T>,
  ): Promise<T> {
    // The checks are over once a block is used.
    await this.#takeIdle()?.release();
    const isKept = this.#kind === 'builder';
    let entry: { forget(): Promise<void> } | undefined;
    const record = async (held: RunningProgram): Promise<void> => {
      if (cleanups !== undefined) entry = await journalProcess(held, 'plugin', { cleanups });
    };
    let instance: PluginInstance | undefined;
    try {
      // A builder is journalled when it runs, and must never be ended by a clean-up while it removes its machine.
      instance = await this.#start(context, signal, isKept ? { isKept } : { record });
      const { error } = await this.#prepare(instance, layers, signal);
      if (error !== undefined) throw new Failure(error);
      return await work(instance);
    } finally {
      await instance?.release();
      await entry?.forget();
    }
  }

  #takeIdle(): PluginInstance | undefined {
    const instance = this.#idle;
    this.#idle = undefined;
    // It may have died while it waited.
    return instance !== undefined && this.#context.instances.has(instance) ? instance : undefined;
  }

  #start(
    { build }: ConfigureContext,
    signal: AbortSignal,
    options: Pick<PluginLaunch, 'record'> & { readonly isKept?: boolean } = {},
  ): Promise<PluginInstance> {
    const args = ['start', this.#kind, ...(this.usesProtobuf ? ['--protobuf'] : []), this.#name];
    const { path: program, source } = this.#plugin;
    const launch = {
      program,
      args,
      env: { PACKER_RUN_UUID: build.runUuid },
      kind: this.#kind,
      label: source,
      ...options,
    };
    return PluginInstance.start(launch, this.#context, signal);
  }

  async #readSpecs(context: ConfigureContext): Promise<Specs> {
    const instance = await this.#start(context, context.signal);
    const read = async (method: string): Promise<BlockSpec> =>
      (this.usesProtobuf ? specFromProtobuf : specFromGob)(
        new Fields(await instance.ask(method, null, context.signal)).bytes(method),
      );
    try {
      const specs = {
        input: await read('ConfigSpec'),
        output: this.#kind === 'datasource' ? await read('OutputSpec') : new Map(),
      };
      this.#idle = instance;
      return specs;
    } catch (error) {
      await instance.release();
      if (!this.usesProtobuf || !(error instanceof RemoteError)) throw error;
      // Protobuf cannot carry every spec.
      this.usesProtobuf = false;
      return this.#readSpecs(context);
    }
  }

  async #prepare(instance: PluginInstance, Configs: unknown[], signal: AbortSignal): Promise<PrepareReply> {
    const method = this.#kind === 'builder' || this.#kind === 'provisioner' ? 'Prepare' : 'Configure';
    try {
      const reply = new Fields(await instance.ask(method, { Configs }, signal));
      return {
        error: reply.error('Error'),
        warnings: reply.texts('Warnings'),
        generatedNames: reply.texts('GeneratedVars'),
      };
    } catch (error) {
      if (error instanceof RemoteError) return { error: error.message, warnings: [], generatedNames: [] };
      throw error;
    }
  }
}

interface PrepareReply extends ConfigMessages {
  readonly generatedNames: readonly string[];
}

type Configured<Kind extends ComponentKind> = NonNullable<Awaited<ReturnType<Components[Kind]['configure']>>>;

/** What the adapters need besides the block. */
interface Hosting {
  readonly component: PluginComponent;
  readonly source: string;
  readonly shared: PluginContext;
  /** Loads what we know about the component. `validate` never calls it. */
  readonly knowledge: () => Promise<PluginKnowledge>;
}

function fingerprinted(
  kind: ComponentKind,
  { block, plugin }: Accepted,
  { knowledge }: Hosting,
): HasSensitiveOptions & { inputs(context: RunContext): Promise<Inputs> } {
  return {
    async inputs(context) {
      const { pluginInputs } = await import('./inputs.js');
      return { ...(await pluginInputs(kind, block, await knowledge(), context)), plugin };
    },
    async sensitiveOptions() {
      const { schema = {} } = await knowledge();
      return new Set(Object.keys(schema).filter((name) => schema[name]?.sensitive));
    },
  };
}

const ADAPTERS: {
  readonly [Kind in ComponentKind]: (accepted: Accepted, hosting: Hosting) => Configured<Kind>;
} = {
  builder: (accepted, hosting) => ({
    ...fingerprinted('builder', accepted, hosting),
    generatedNames: accepted.generatedNames,
    yields: undefined,
    async run(context) {
      const { block, use } = accepted;
      const { cancelMillisecondsOf, runBuilder } = await import('./run-builder.js');
      const cancelMilliseconds = cancelMillisecondsOf(context.host);
      const { watchMachine } = await hosting.knowledge();
      const { redact, loadCleanupKind } = hosting.shared;
      const watch = ifKnown(() => watchMachine?.(block, context));
      const setup = {
        block,
        pluginName: pluginName(hosting.source),
        watch,
        cancelMilliseconds,
        redact,
        loadCleanupKind,
      };
      return use(context, (instance) => runBuilder(instance, setup, context));
    },
  }),
  provisioner: (accepted, hosting) => ({
    ...fingerprinted('provisioner', accepted, hosting),
    run: (context) => accepted.use(context, (instance) => runProvisioner(instance, context)),
  }),
  'post-processor': (accepted, hosting) => ({
    ...fingerprinted('post-processor', accepted, hosting),
    refusal: () => undefined,
    yields: () => undefined,
    async run(context) {
      const { details } = await hosting.knowledge();
      const { artifact, input } = await accepted.use(context, (instance) => runPostProcessor(instance, context));
      if (artifact === undefined || details === undefined) return { artifact, input };
      const more = await details(accepted.block, artifact, context);
      return { artifact: { ...artifact, details: { ...artifact.details, ...more } }, input };
    },
  }),
  datasource: ({ specs, use }, { component }) => ({
    placeholder: unknownValue(typeOfBlock(specs.output)),
    read: (context) =>
      use(context, async (instance) => {
        const reply = new Fields(await untilAborted(instance.call('Execute'), context.signal));
        const problem = reply.error('Error');
        if (problem !== undefined) throw new Failure(problem);
        return (component.usesProtobuf ? resultFromMsgpack : resultFromGob)(reply.bytes('Value'));
      }),
  }),
};

/** A plugin's component behind the interface of the built-ins. `name` is as the plugin lists it. */
export function pluginComponent<Kind extends ComponentKind>(
  plugin: InstalledPlugin,
  kind: Kind,
  name: string,
  context: PluginContext,
  knowledge: Hosting['knowledge'],
): Components[Kind] {
  const component = new PluginComponent(plugin, kind, name, context);
  const configure = async (
    settings: Settings,
    configuring: ConfigureContext,
  ): Promise<Configured<Kind> | undefined> => {
    const accepted = await component.accept(settings, configuring);
    return accepted && ADAPTERS[kind](accepted, { component, source: plugin.source, shared: context, knowledge });
  };
  return { configure } as Components[Kind];
}
