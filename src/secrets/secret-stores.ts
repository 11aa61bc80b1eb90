import { NotReady } from '../hcl/eval/not-ready.js';
import type { Host } from '../sdk/host.js';
import type { Entry, Store } from './store.js';

type StoreName = 'vault' | 'consul' | 'secretsManager';

/** Each client is loaded on first use, since most templates need none of them. */
const OPENERS: Readonly<Record<StoreName, (host: Host, signal: AbortSignal) => Promise<Store>>> = {
  async vault(host) {
    const { openVault } = await import('./vault.js');
    return openVault(host);
  },
  async consul(host) {
    const { openConsul } = await import('./consul.js');
    return openConsul(host);
  },
  async secretsManager(host, signal) {
    const { openSecretsManager } = await import('./secrets-manager.js');
    return openSecretsManager(host, signal);
  },
};

type Reading = { readonly pending: Promise<void> } | { readonly entry: Entry } | { readonly error: unknown };

/**
 * The secrets of one run. Each is fetched once, so the keys of a dynamic secret come from the same lease.
 * Every method throws `NotReady` until its answer is in, and `Failure` if that answer is a bad one.
 */
export class SecretStores {
  readonly #host: Host;
  readonly #signal: AbortSignal;
  readonly #addSecret: (secret: string) => void;
  readonly #stores = new Map<StoreName, Promise<Store>>();
  readonly #readings = new Map<string, Reading>();

  constructor(host: Host, signal: AbortSignal, addSecret: (secret: string) => void) {
    this.#host = host;
    this.#signal = signal;
    this.#addSecret = addSecret;
  }

  vault(path: string, key: string): string {
    return this.#masked(this.#entry('vault', path.replace(/^\/+/, '')).value(key));
  }

  /** Consul holds configuration, so its values are not masked. */
  consulKey(key: string): string {
    return this.#entry('consul', key).value();
  }

  /** An empty `key` selects the secret's only key. */
  secretsManager(name: string, key: string): string {
    return this.#masked(this.#entry('secretsManager', name).value(key));
  }

  secretsManagerRaw(name: string): string {
    return this.#masked(this.#entry('secretsManager', name).value());
  }

  #masked(secret: string): string {
    this.#addSecret(secret);
    // HCL normalises every string to NFC, so that form must be masked too.
    if (secret.normalize('NFC') !== secret) this.#addSecret(secret.normalize('NFC'));
    return secret;
  }

  #entry(storeName: StoreName, name: string): Entry {
    const identity = `${storeName} ${name}`;
    let reading = this.#readings.get(identity);
    if (reading === undefined) {
      const settle = (outcome: Reading): void => void this.#readings.set(identity, outcome);
      const pending = this.#fetch(storeName, name).then(
        (entry) => settle({ entry }),
        (error: unknown) => settle({ error }),
      );
      reading = { pending };
      this.#readings.set(identity, reading);
    }
    if ('pending' in reading) throw new NotReady(reading.pending);
    if ('error' in reading) throw reading.error;
    return reading.entry;
  }

  async #fetch(storeName: StoreName, name: string): Promise<Entry> {
    const opening = this.#stores.get(storeName) ?? OPENERS[storeName](this.#host, this.#signal);
    this.#stores.set(storeName, opening);
    const store = await opening;
    return store.read(name, this.#signal);
  }
}
