import { Failure, messageOf } from '../../../diagnostics/failure.js';
import { sleep, untilAborted, withGraceAfter } from '../../../system/waiting.js';

type CommandClass = new (input: never) => {
  resolveMiddleware(...args: never[]): (args: never) => Promise<{ output: unknown }>;
};
type Commands = Readonly<Record<string, CommandClass>>;

export type InputOf<C extends CommandClass> = NonNullable<ConstructorParameters<C>[0]>;
export type OutputOf<C extends CommandClass> = Awaited<
  ReturnType<ReturnType<InstanceType<C>['resolveMiddleware']>>
>['output'];

interface Client {
  send(command: never, options: { abortSignal: AbortSignal }): Promise<unknown>;
}

export interface CallOptions {
  /** Errors to retry, matched against `Code: message`. AWS may not know an id for a while after making it. */
  readonly retryOn?: RegExp;
  /** The call makes something, so a cancel waits a little for its answer, which has the id to remove. */
  readonly creates?: boolean;
}

export class AwsFailure extends Failure {
  /** Such as `InvalidGroup.NotFound`. */
  readonly code: string;
  /** AWS understood the request and turned it down at the first try, so it has made nothing. */
  readonly isRefusal: boolean;

  constructor(operation: string, cause: unknown, detail: string) {
    const { name = 'Error', $metadata } = cause as {
      name?: string;
      $metadata?: { httpStatusCode?: number; attempts?: number };
    };
    const advice =
      name === 'CredentialsProviderError' ? ' Set AWS credentials in the environment, a profile or the template.' : '';
    super(`${operation} failed: ${name === 'Error' || cause instanceof Failure ? '' : `${name}: `}${detail}${advice}`, {
      cause,
    });
    this.code = name;
    this.isRefusal = ($metadata?.httpStatusCode ?? 500) < 500 && ($metadata?.attempts ?? 1) === 1;
  }
}

export const NOT_FOUND = /\.NotFound\b|\.Unavailable\b|^NoSuchEntity/;

const RETRY_MILLISECONDS = 5 * 60_000;
const CREATE_GRACE_MILLISECONDS = 4000;

/** One AWS service in one region. The SDK itself retries throttled requests and brief failures. */
export class Service<C extends Commands> {
  readonly #client: Client;
  readonly #commands: C;
  readonly #signal: AbortSignal;
  readonly #explain: (message: string) => Promise<string>;

  constructor(
    client: Client,
    commands: C,
    signal: AbortSignal,
    explain = (message: string) => Promise.resolve(message),
  ) {
    this.#client = client;
    this.#commands = commands;
    this.#signal = signal;
    this.#explain = explain;
  }

  async call<Name extends keyof C & string>(
    name: Name,
    input: InputOf<C[Name]>,
    options: CallOptions = {},
  ): Promise<OutputOf<C[Name]>> {
    const signal = this.#signal;
    // The SDK ignores the signal while it waits for credentials or for a retry.
    const send = (abortSignal: AbortSignal): Promise<unknown> =>
      untilAborted(
        this.#client.send(new (this.#commands[name] as CommandClass)(input) as never, { abortSignal }),
        abortSignal,
      );
    const deadline = Date.now() + RETRY_MILLISECONDS;
    for (let delay = 250; ; delay = Math.min(delay * 2, 10_000)) {
      signal.throwIfAborted();
      try {
        return await (options.creates ? withGraceAfter(signal, CREATE_GRACE_MILLISECONDS, send) : send(signal));
      } catch (error) {
        signal.throwIfAborted();
        const mayPass = error instanceof Error && options.retryOn?.test(`${error.name}: ${error.message}`);
        if (!mayPass || Date.now() > deadline) throw new AwsFailure(name, error, await this.#explain(messageOf(error)));
      }
      await sleep(delay, signal);
    }
  }

  /** Undefined when what the call names does not exist. */
  ifPresent<Name extends keyof C & string>(
    name: Name,
    input: InputOf<C[Name]>,
    options?: CallOptions,
  ): Promise<OutputOf<C[Name]> | undefined> {
    return this.call(name, input, options).catch((error: unknown) => {
      if (error instanceof AwsFailure && NOT_FOUND.test(error.code)) return undefined;
      throw error;
    });
  }

  /** The items of every page. */
  async list<Name extends keyof C & string, Item>(
    name: Name,
    input: InputOf<C[Name]>,
    itemsOf: (page: OutputOf<C[Name]>) => readonly Item[] | undefined,
  ): Promise<Item[]> {
    const pages: (readonly Item[])[] = [];
    let NextToken: string | undefined;
    do {
      const page = await this.call(name, { ...(input as object), NextToken } as InputOf<C[Name]>);
      pages.push(itemsOf(page) ?? []);
      ({ NextToken } = page);
    } while (NextToken);
    return pages.flat();
  }
}
