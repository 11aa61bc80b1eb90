import { Failure } from '../../../diagnostics/failure.js';
import type { AssumedRole } from '../../../system/aws/access.js';
import type { CleanupContext, CleanupKind, RemovalOutcome } from '../../../sdk/cleanup.js';
import { sleep } from '../../../system/waiting.js';
import { Account } from '../api/account.js';
import { ec2In } from '../api/ec2.js';
import { confirmOwner, type Owner } from '../api/ownership.js';
import { ifAllowed, REMOVERS, type Removal } from './removers.js';

/** Something in AWS that a build makes. Until `id` is known, it is found by `name`. */
export type Resource = {
  readonly type: keyof typeof REMOVERS;
  readonly region: string;
  readonly name: string;
  readonly id?: string | undefined;
  /** When it was asked for, in milliseconds since 1970. */
  readonly askedAt?: number | undefined;
  /**
   * Tells it from somebody else's of the same name, where the user chose that: a key pair's `RESOURCE_TAG`, or the
   * instance or image that an image is made from.
   */
  readonly mark?: string | undefined;
  /** For an image: snapshots that it only refers to. */
  readonly spared?: readonly string[] | undefined;
};

export type ResourceRecord = Resource & {
  readonly access: {
    readonly profile?: string | undefined;
    readonly sharedCredentialsFile?: string | undefined;
    readonly assumeRole?: AssumedRole | undefined;
    readonly ec2Endpoint?: string | undefined;
    readonly insecureSkipTlsVerify?: boolean | undefined;
    readonly skipMetadataApi?: boolean | undefined;
    readonly skipsSts?: boolean | undefined;
  };
  /** Absent in journals of version 1. */
  readonly owner?: Owner | undefined;
  /** Present when the template itself held the keys, which a journal may not. */
  readonly keys?: { readonly variable: string; readonly idEnding: string } | undefined;
};

/** How long something that was asked for may take to show. */
const LOOKS_FOR_UNANSWERED = [1000, 2000, 4000];
const SETTLED_MILLISECONDS = 5 * 60_000;

function describe({ type, id, name, region }: Resource): string {
  return `${type} ${id ?? name} in ${region}`;
}

function removalOf(resource: Resource, account: Account): Removal {
  return { resource, account, ec2: ec2In(account, resource.region) };
}

async function findPatiently(removal: Removal): Promise<string[]> {
  const { resource, account } = removal;
  const isSettled = Date.now() > (resource.askedAt ?? 0) + SETTLED_MILLISECONDS && resource.id !== undefined;
  let ids = await REMOVERS[resource.type].find(removal);
  for (const delay of isSettled ? [] : LOOKS_FOR_UNANSWERED) {
    if (ids.length > 0) break;
    await sleep(delay, account.signal);
    ids = await REMOVERS[resource.type].find(removal);
  }
  return ids;
}

/** `account` must be the resource's owner, since "not found" is taken to mean that it is gone. */
export async function removeResource(
  resource: Resource,
  account: Account,
  { ui, signal }: Pick<CleanupContext, 'ui' | 'signal'>,
): Promise<void> {
  ui.say(`Removing the ${describe(resource)}...`);
  const removal = removalOf(resource, account.forCleanup(signal));
  await removeAll(resource.id === undefined ? await findPatiently(removal) : [resource.id], removal);
}

async function removeAll(ids: readonly string[], removal: Removal): Promise<void> {
  const remover = REMOVERS[removal.resource.type];
  for (const id of ids) await remover.remove(id, removal);
  if (ids.length > 0) await remover.removeRest?.(removal);
}

export const amazonResource: CleanupKind<ResourceRecord> = {
  name: 'amazon-resource',
  describe,
  async remove(record, context): Promise<RemovalOutcome> {
    const { owner } = record;
    const account = await openAccount(record, context);
    const remove = (): Promise<RemovalOutcome> => removeResource(record, account, context).then(() => 'removed');
    if (owner && (await confirmOwner(owner, account))) return remove();

    // Nothing says that this is the right account, unless the resource itself shows in it.
    const ids = await ifAllowed(findPatiently(removalOf(record, account)));
    if (ids?.length) return remove();
    if (owner) {
      const whose = owner.account === undefined ? 'the account that made it' : `its account, ${owner.account}`;
      throw new Failure(
        `These credentials do not show it, and nothing proves that they are for ${whose}. ` +
          'Nothing was touched. Run "packwright cleanup" with the access key that made it.',
      );
    }
    // Where the policy forbids the look, a record with no owner is removed unseen, as its version always did.
    if (ids === undefined) return remove();
    // An image's snapshots and an instance's volumes can outlast it. Their ids cannot be another account's.
    if (record.id !== undefined && (record.type === 'AMI' || record.type === 'instance'))
      await removeAll([record.id], removalOf({ ...record, askedAt: 0 }, account));
    return 'not-found';
  },
};

async function openAccount({ access, region, keys, owner }: ResourceRecord, context: CleanupContext): Promise<Account> {
  const { env } = context.host;
  const kept = keys && env[keys.variable];
  // Other credentials serve only if there are some at hand, and the journal can tell whether they are the account's.
  const mayUseOthers = owner?.account !== undefined && Boolean(env.AWS_ACCESS_KEY_ID || env.AWS_PROFILE);
  if (keys && !kept && !mayUseOthers && !env.AWS_ACCESS_KEY_ID?.endsWith(keys.idEnding)) {
    throw new Failure(
      `It was made with the key that ends in ${keys.idEnding}. Put that in AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.`,
    );
  }
  const account = await Account.open({ ...access, region, ...(JSON.parse(kept ?? '{}') as object) }, context);
  return account.forCleanup(context.signal);
}
