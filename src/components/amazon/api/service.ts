import { isThrottlingError } from '@smithy/core/retry';
import { Failure, messageOf } from '../../../diagnostics/failure.js';
import { EndpointFrozen } from '../../../system/aws/response-timeout.js';
import { sleep, untilAborted, withGraceAfter } from '../../../system/waiting.js';

type Handler = (args: unknown) => Promise<unknown>;

interface Middlewares {
  add(middleware: (next: Handler) => Handler, options: { step: 'finalizeRequest'; priority: 'low' }): void;
}

type CommandClass = new (input: never) => {
  readonly middlewareStack: unknown;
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
  /** How long `retryOn` applies. Five minutes unless set. */
  readonly retryMilliseconds?: number;
  /** Error codes that are a final answer, although AWS sends them with a status that the SDK would retry. */
  readonly failOn?: RegExp;
  /** The call makes something, so a cancel waits a little for its answer, which has the id to remove. */
  readonly creates?: boolean;
}

type SdkError = Parameters<typeof isThrottlingError>[0];

/** The error and its causes. A failure to renew credentials has STS's answer among its causes. */
function chainOf(error: unknown): SdkError[] {
  return error instanceof Error ? [error as SdkError, ...chainOf(error.cause)] : [];
}

/** True if AWS has said that the request itself is wrong, so that sending it again cannot help. */
function isClientError(error: SdkError): boolean {
  const status = error.$metadata?.httpStatusCode ?? 0;
  const isLate = status === 408 || /^Request(?:Expired|Timeout)/.test(error.name);
  return status >= 400 && status < 500 && !isLate && !isThrottlingError(error);
}

export class AwsFailure extends Failure {
  /** Such as `InvalidGroup.NotFound`. */
  readonly code: string;
  /** AWS understood the request and turned it down at the first try, so it has made nothing. */
  readonly isRefusal: boolean;
  /** An IAM policy forbids the request. */
  readonly isDenial: boolean;
  /** The network, throttling or a fault at AWS caused it, so the same request may work later. */
  readonly isTransient: boolean;
  /** The endpoint has left several requests in a row unanswered. */
  readonly isFrozen: boolean;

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
    this.isDenial = /^(?:Client\.)?(?:UnauthorizedOperation|AccessDenied)/.test(name);
    this.isTransient = !chainOf(cause).some(isClientError);
    this.isFrozen = chainOf(cause).some((error) => error instanceof EndpointFrozen);
  }
}

export const NOT_FOUND = /\.NotFound\b|\.Unavailable\b|^NoSuchEntity/;

/** Gives undefined if IAM forbids the call. It is for calls that Packer does not make, which a policy may leave out. */
export function ifAllowed<T>(call: Promise<T>): Promise<T | undefined> {
  return call.catch((error: unknown) => {
    if (error instanceof AwsFailure && error.isDenial) return undefined;
    throw error;
  });
}

/** Relabels the matching errors as client errors before the SDK's retry logic, which goes by the status, sees them. */
function stopRetriesOn(codes: RegExp, middlewares: Middlewares): void {
  const relabel = (error: unknown): never => {
    const [outermost] = chainOf(error);
    if (outermost?.$metadata && codes.test(outermost.name)) outermost.$metadata.httpStatusCode = 400;
    throw error;
  };
  middlewares.add((next) => (args) => next(args).catch(relabel), { step: 'finalizeRequest', priority: 'low' });
}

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
    const send = (abortSignal: AbortSignal): Promise<unknown> => {
      const command = new (this.#commands[name] as CommandClass)(input);
      if (options.failOn) stopRetriesOn(options.failOn, command.middlewareStack as Middlewares);
      // The SDK ignores the signal while it waits for credentials or for a retry.
      return untilAborted(this.#client.send(command as never, { abortSignal }), abortSignal);
    };
    const deadline = Date.now() + (options.retryMilliseconds ?? RETRY_MILLISECONDS);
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
