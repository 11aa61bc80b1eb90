import type { Writable } from 'node:stream';
import { Failure } from '../../diagnostics/failure.js';
import { withShownOutput } from '../../sdk/communicator.js';
import type { LookupContext } from '../../sdk/component.js';
import type { Environment } from '../../sdk/host.js';
import { captureProgram, OutputTail, programOutput } from '../../sdk/process/capture.js';
import { runProgram, type ProgramOptions } from '../../sdk/process/program.js';
import { field } from '../../sdk/schema/field.js';

export const dockerPathSchema = {
  docker_path: field.string({ default: 'docker', doc: 'The `docker` program, or one that takes the same commands.' }),
};

/** The parts of `docker image inspect` that are read. */
export interface ImageFacts {
  readonly Id: string;
  readonly RepoDigests?: readonly string[] | null;
  readonly Config?: { readonly Cmd?: readonly string[] | null; readonly Entrypoint?: readonly string[] | null } | null;
}

/** The `docker` program. */
export class DockerClient {
  readonly program: string;
  readonly #context: LookupContext;
  readonly #env: Environment;

  constructor(program: string, context: LookupContext, env: Environment = {}) {
    this.program = program;
    this.#context = context;
    this.#env = env;
  }

  with({ env, signal }: { env?: Environment; signal?: AbortSignal }): DockerClient {
    const context = { ...this.#context, signal: signal ?? this.#context.signal };
    return new DockerClient(this.program, context, { ...this.#env, ...env });
  }

  async output(args: readonly string[], stdin?: ProgramOptions['stdin']): Promise<string> {
    return (await programOutput(this.program, args, { ...this.#options, stdin })).trim();
  }

  /** For commands whose progress is worth seeing. */
  async show(args: readonly string[]): Promise<void> {
    await withShownOutput(this.#context.ui, ({ stdout }) => this.stream(args, stdout));
  }

  async stream(args: readonly string[], stdout: Writable): Promise<void> {
    const stderr = new OutputTail(4000);
    const status = await runProgram(this.program, args, { ...this.#options, stdout, stderr });
    if (status !== 0)
      throw new Failure(`"${this.program} ${args[0] ?? ''}" exited with status ${status}: ${stderr.text.trim()}`);
  }

  /** Undefined if the engine does not have the image. */
  async inspectImage(name: string): Promise<ImageFacts | undefined> {
    const { status, stdout, stderr } = await captureProgram(
      this.program,
      ['image', 'inspect', '--', name],
      this.#options,
    );
    if (status === 0) return (JSON.parse(stdout) as ImageFacts[])[0];
    if (/no such (?:image|object)|image not known/i.test(stderr)) return undefined;
    throw new Failure(`Cannot look at the image "${name}": ${stderr.trim()}`);
  }

  get #options(): ProgramOptions {
    return { host: this.#context.host, signal: this.#context.signal, env: this.#env };
  }
}

/** `--name value` for each value that is set. */
export function flagsFor(name: string, ...values: readonly (string | undefined)[]): string[] {
  return values.flatMap((value) => (value === undefined ? [] : [`--${name}`, value]));
}
