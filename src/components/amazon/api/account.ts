import { DecodeAuthorizationMessageCommand, STSClient } from '@aws-sdk/client-sts';
import type { AwsAccess, AwsService } from '../../../system/aws/access.js';
import { openAwsSession, type AwsClientConfig, type AwsSession } from '../../../system/aws/client-config.js';
import { CLEANUP_TIMEOUT_MILLISECONDS } from '../../../system/aws/response-timeout.js';
import type { LookupContext } from '../../../sdk/component.js';
import { Service } from './service.js';

export interface AccountAccess extends AwsAccess {
  readonly ec2Endpoint?: string | undefined;
  readonly decodesMessages?: boolean | undefined;
  /** Never asks STS which account the credentials belong to. */
  readonly skipsSts?: boolean | undefined;
}

const ENCODED_MESSAGE = /Encoded authorization failure message: ([\w-]+)/;

/** One identity in AWS, and the signal that cancels its calls. */
export class Account {
  readonly access: AccountAccess;
  readonly signal: AbortSignal;
  readonly #session: AwsSession;
  readonly #timeoutMilliseconds: number | undefined;

  private constructor(access: AccountAccess, session: AwsSession, signal: AbortSignal, timeoutMilliseconds?: number) {
    this.#timeoutMilliseconds = timeoutMilliseconds;
    this.access = access;
    this.#session = session;
    this.signal = signal;
  }

  static async open(access: AccountAccess, { host, signal }: Pick<LookupContext, 'host' | 'signal'>): Promise<Account> {
    return new Account(access, await openAwsSession(host, access), signal);
  }

  get region(): string {
    return this.#session.region;
  }

  under(signal: AbortSignal): Account {
    return new Account(this.access, this.#session, signal, this.#timeoutMilliseconds);
  }

  /** Gives up sooner on an endpoint that does not answer. */
  forCleanup(signal: AbortSignal): Account {
    return new Account(this.access, this.#session, signal, CLEANUP_TIMEOUT_MILLISECONDS);
  }

  clientConfig(service: AwsService, region = this.region): AwsClientConfig {
    return this.#session.clientConfig(service, {
      region,
      // An endpoint serves one region. A copy that was sent to it would land in the build's own region.
      endpoint: service === 'EC2' && region === this.region ? this.access.ec2Endpoint : undefined,
      signal: this.signal,
      timeoutMilliseconds: this.#timeoutMilliseconds,
    });
  }

  /** EC2 encodes the reason for a refusal, since not everyone may read it. */
  async explain(message: string): Promise<string> {
    const EncodedMessage = ENCODED_MESSAGE.exec(message)?.[1];
    if (EncodedMessage === undefined || !this.access.decodesMessages) return message;
    const sts = new Service(
      new STSClient(this.clientConfig('STS')),
      { Decode: DecodeAuthorizationMessageCommand },
      this.signal,
    );
    const answer = await sts.call('Decode', { EncodedMessage }).catch(() => undefined);
    return message.replace(EncodedMessage, (encoded) => answer?.DecodedMessage ?? encoded);
  }
}
