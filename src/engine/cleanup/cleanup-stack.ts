import { messageOf } from '../../diagnostics/failure.js';
import type {
  CleanupContext,
  CleanupEntry,
  CleanupKind,
  CleanupOptions,
  Cleanups,
  JsonRecord,
} from '../../sdk/cleanup.js';
import type { Journal } from './journal.js';
import { runInTurn, withHarmlessLog, withinLimit, type Removal } from './removal.js';

/** Closing a connection is quick unless its link is frozen, and a cancelled CI step has only seconds. */
const CLOSING_PATIENCE_MILLISECONDS = 2000;
const CLOSING_LIMIT_MILLISECONDS = 15_000;

interface Undo {
  /** Absent for something that ends with this process anyway, such as a connection. */
  readonly resource?: {
    readonly kind: string;
    readonly describe: () => string;
    readonly onlyOnFailure: boolean;
    readonly isNeverKept: boolean;
  };
  readonly remove: () => Promise<void>;
  readonly forget: () => Promise<void>;
}

/** `aborted` is a failure whose resources the user asked to keep. */
export type Outcome = 'succeeded' | 'failed' | 'aborted';

/** What one builder, provisioner or post-processor has to undo. */
export class CleanupStack implements Cleanups {
  readonly #pending = new Set<Undo>();
  readonly #journal: Journal | undefined;
  readonly #build: string;
  readonly #context: CleanupContext;

  /** With no journal, nothing removes the resources after a kill: that is what `-on-error=abort` asks for. */
  constructor(journal: Journal | undefined, build: string, context: CleanupContext) {
    this.#journal = journal;
    this.#build = build;
    this.#context = withHarmlessLog(context);
  }

  get holdsResources(): boolean {
    return [...this.#pending].some(({ resource }) => resource !== undefined);
  }

  async add<R extends JsonRecord>(
    kind: CleanupKind<R>,
    initial: R,
    options: CleanupOptions<R> = {},
  ): Promise<CleanupEntry<R>> {
    let record = initial;
    const undo: Undo = {
      resource: {
        kind: kind.name,
        describe: () => kind.describe(record),
        onlyOnFailure: options.onlyOnFailure ?? false,
        isNeverKept: options.isNeverKept ?? false,
      },
      remove: async () => {
        if (!this.#pending.has(undo)) return;
        await withinLimit(this.#context, kind.limitMilliseconds, async (context) =>
          options.remove ? options.remove(record, context) : kind.remove(record, context),
        );
        await undo.forget();
      },
      forget: async () => {
        this.#pending.delete(undo);
        await this.#journal?.strike(undo);
      },
    };
    const update = async (next: R): Promise<void> => {
      record = next;
      if (this.#pending.has(undo)) await this.#journal?.put(undo, { build: this.#build, kind: kind.name, record });
    };
    if (options.secretVariables) this.#journal?.keepSecrets(options.secretVariables);
    this.#pending.add(undo);
    await update(initial);
    return { update, remove: undo.remove, forget: undo.forget };
  }

  defer(close: () => void | Promise<void>): void {
    const remove = (): Promise<void> => withinLimit(this.#context, CLOSING_LIMIT_MILLISECONDS, async () => close());
    this.#pending.add({ remove, forget: () => Promise.resolve() });
  }

  /** Undoes everything, newest first, and returns the names of the resources that could not be removed, which stay in the journal. */
  async unwind(outcome: Outcome): Promise<string[]> {
    const { ui } = this.#context;
    const newestFirst = [...this.#pending].reverse();
    const isKept = ({ resource }: Undo): boolean =>
      resource?.isNeverKept === false && (outcome === 'aborted' || (outcome === 'succeeded' && resource.onlyOnFailure));
    // What is kept leaves the journal first. Otherwise, after a kill during the removals, a recovery would delete it.
    for (const undo of newestFirst.filter(isKept)) {
      if (outcome === 'aborted') ui.error(`Kept, as asked: ${undo.resource?.describe() ?? ''}`);
      await undo.forget();
    }
    const leftovers: string[] = [];
    await runInTurn(newestFirst.map((undo) => this.#removalOf(undo, leftovers)));
    this.#pending.clear();
    return leftovers;
  }

  #removalOf({ resource, remove }: Undo, leftovers: string[]): Removal {
    const { ui, host } = this.#context;
    if (resource === undefined) {
      return {
        patienceMilliseconds: CLOSING_PATIENCE_MILLISECONDS,
        run: () => remove().catch((error: unknown) => host.debug(`While closing: ${messageOf(error)}`)),
      };
    }
    return {
      kind: resource.kind,
      onSlow: () => ui.say(`Still removing ${resource.describe()}...`),
      run: () =>
        remove().catch((error: unknown) => {
          ui.error(`Could not remove ${resource.describe()}: ${messageOf(error)}`);
          leftovers.push(resource.describe());
        }),
    };
  }
}
