import fs from 'node:fs';
import { Failure } from '../../diagnostics/failure.js';
import type { LookupContext } from '../../sdk/component.js';
import { readBody } from '../../system/http/client.js';
import { httpRequestWithRetries } from '../../system/http/retry.js';

export interface CloudAccess {
  readonly url: string;
  readonly token: string | undefined;
  readonly skipsTlsCheck: boolean;
}

type Reply = Readonly<Record<string, unknown>>;

/** The service checks a large box before it answers. */
const UPLOAD_MILLISECONDS = 10 * 60_000;

/** The service answered a request with an error status. */
export class StatusFailure extends Failure {
  readonly status: number;

  constructor(message: string, status: number) {
    super(message);
    this.status = status;
  }
}

/** The service refused a request, but an earlier attempt at it had no clear answer and may have been carried out. */
export class UncertainFailure extends StatusFailure {}

/** Version 2 of the Vagrant Cloud API. */
export class CloudClient {
  readonly #access: CloudAccess;
  readonly #context: LookupContext;

  constructor(access: CloudAccess, context: LookupContext) {
    this.#access = access;
    this.#context = context;
  }

  /** `target` is a path under the API, or a URL that the API gave. */
  async call(method: string, target: string, content?: object): Promise<Reply> {
    const url = new URL(target, this.#access.url.replace(/\/*$/, '/'));
    const headers = { 'content-type': 'application/json', ...this.#authorizationFor(url) };
    const options = { ...this.#options, method, headers, body: content && JSON.stringify(content) };
    let retries = 0;
    const response = await httpRequestWithRetries(url, options, { onRetry: () => retries++ });
    const reply = parseReply(await readBody(response));
    if (response.status < 300) return reply;
    const said =
      reply.errors === undefined
        ? ''
        : `: ${[reply.errors]
            .flat()
            .map((error) => (typeof error === 'string' ? error : JSON.stringify(error)))
            .join('; ')}`;
    const message = `${method} ${url.pathname} was answered with status ${response.status}${said}`;
    throw retries > 0 ? new UncertainFailure(message, response.status) : new StatusFailure(message, response.status);
  }

  /** A direct upload goes to a signed address, and storage services refuse a token beside the signature. */
  async upload(file: string, url: string, { isDirect }: { readonly isDirect: boolean }): Promise<void> {
    const { size } = await fs.promises.stat(file);
    let progress = this.#context.ui.progress('Uploading the box', size);
    const body = (): fs.ReadStream => {
      progress.close();
      progress = this.#context.ui.progress('Uploading the box', size);
      return fs.createReadStream(file).on('data', (chunk) => progress.add(chunk.length));
    };
    const options = {
      ...this.#options,
      method: 'PUT',
      headers: { 'content-length': String(size), ...(!isDirect && this.#authorizationFor(new URL(url))) },
      body,
      timeoutMilliseconds: UPLOAD_MILLISECONDS,
    };
    const { status, body: answer } = await httpRequestWithRetries(url, options).finally(() => progress.close());
    answer.destroy();
    if (status >= 300) throw new Failure(`The upload was answered with status ${status}.`);
  }

  /** The token goes to the API's own origin alone. */
  #authorizationFor(url: URL): { authorization?: string } {
    const { url: base, token } = this.#access;
    return token !== undefined && url.origin === new URL(base).origin ? { authorization: `Bearer ${token}` } : {};
  }

  get #options(): LookupContext & { tls: { rejectUnauthorized: boolean } } {
    return { ...this.#context, tls: { rejectUnauthorized: !this.#access.skipsTlsCheck } };
  }
}

function parseReply(bytes: Buffer): Reply {
  try {
    return { ...(JSON.parse(bytes.toString()) as Reply) };
  } catch {
    return {};
  }
}
