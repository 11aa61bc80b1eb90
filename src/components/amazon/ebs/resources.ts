import { Failure } from '../../../diagnostics/failure.js';
import type { AssumedRole } from '../../../system/aws/access.js';
import type { CleanupContext, CleanupKind, RemovalOutcome } from '../../../sdk/cleanup.js';
import { asSentence, hintsFor } from '../../../sdk/hints.js';
import { sleep } from '../../../system/waiting.js';
import { Account } from '../api/account.js';
import { ec2In } from '../api/ec2.js';
import { confirmOwner, type Owner } from '../api/ownership.js';
import { ifAllowed } from '../api/service.js';
import type { AwsRemoval } from './removal.js';
import { REMOVERS } from './removers.js';
import type { Resource } from './resource.js';

export type ResourceRecord = Resource & {
  readonly access: {
    /** The build's region, which `ec2Endpoint` is for. If it is absent, the resource's region takes its place. */
    readonly region?: string | undefined;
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
  /** Present when the template held the keys. A journal holds no secret, so it names a variable that has them. */
  readonly keys?: { readonly variable: string; readonly idEnding: string } | undefined;
};

/** The pauses between searches for a resource. AWS may take a few seconds to list what it has just made. */
const SEARCH_DELAYS = [1000, 2000, 4000];
const SETTLED_MILLISECONDS = 5 * 60_000;
const TEMPORARY_NAME = /^packer_[\da-f-]{36}$/;

function describe({ type, id, name, region }: Resource): string {
  return `${type} ${id ?? name} in ${region}`;
}

function removalOf(resource: Resource, account: Account, ui: AwsRemoval['ui']): AwsRemoval {
  return { resource, account, ui, ec2: ec2In(account, resource.region) };
}

async function findWithRetries(removal: AwsRemoval): Promise<string[]> {
  const { resource, account } = removal;
  const isSettled = Date.now() > (resource.askedAt ?? 0) + SETTLED_MILLISECONDS && resource.id !== undefined;
  let ids = await REMOVERS[resource.type].find(removal);
  for (const delay of isSettled ? [] : SEARCH_DELAYS) {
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
  const removal = removalOf(resource, account.forCleanup(signal), ui);
  await removeAll(resource.id === undefined ? await idsByName(removal) : [resource.id], removal);
}

async function idsByName(removal: AwsRemoval): Promise<string[]> {
  const { type, name, mark } = removal.resource;
  // The official plugin's policy forbids the search for a key pair. One with a random name is safe to delete unseen.
  const isSafeUnseen = type === 'key pair' && mark === undefined && TEMPORARY_NAME.test(name);
  return isSafeUnseen ? ((await ifAllowed(findWithRetries(removal))) ?? [name]) : findWithRetries(removal);
}

async function removeAll(ids: readonly string[], removal: AwsRemoval): Promise<void> {
  for (const id of ids) await REMOVERS[removal.resource.type].remove(id, removal);
}

export const amazonResource: CleanupKind<ResourceRecord> = {
  name: 'amazon-resource',
  describe,
  async remove(record, context): Promise<RemovalOutcome> {
    const { owner } = record;
    const hints = hintsFor(context.host);
    const account = await openAccount(record, context);
    const remove = (): Promise<RemovalOutcome> => removeResource(record, account, context).then(() => 'removed');
    if (owner && (await confirmOwner(owner, account, hints))) return remove();

    // The account could not be confirmed. Finding the resource in it is the only proof that is left.
    const ids = await ifAllowed(findWithRetries(removalOf(record, account, context.ui)));
    if (ids?.length) return remove();
    if (owner) {
      const whose = owner.account === undefined ? 'the account that made it' : `its account, ${owner.account}`;
      throw new Failure(
        `These credentials do not show it, and nothing proves that they are for ${whose}. ` +
          `Nothing was touched. ${asSentence(`${hints.removeLeftover} with the access key that made it`)}`,
      );
    }
    // A version 1 journal names no owner. If IAM also forbids the search, delete without checking first.
    if (ids === undefined) return remove();
    // An image's snapshots and an instance's volumes can outlast it. Their ids cannot be another account's.
    if (record.id !== undefined && (record.type === 'AMI' || record.type === 'instance'))
      await removeAll([record.id], removalOf({ ...record, askedAt: 0 }, account, context.ui));
    return 'not-found';
  },
};

async function openAccount({ access, region, keys, owner }: ResourceRecord, context: CleanupContext): Promise<Account> {
  const { env } = context.host;
  const kept = keys && env[keys.variable];
  // Credentials from the environment can replace the template's keys if the journal names an account to check them by.
  const mayUseOthers = owner?.account !== undefined && Boolean(env.AWS_ACCESS_KEY_ID || env.AWS_PROFILE);
  if (keys && !kept && !mayUseOthers && !env.AWS_ACCESS_KEY_ID?.endsWith(keys.idEnding)) {
    throw new Failure(
      `It was made with the key that ends in ${keys.idEnding}. Put that in AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.`,
    );
  }
  const account = await Account.open(
    { ...access, region: access.region ?? region, ...(JSON.parse(kept ?? '{}') as object) },
    context,
  );
  return account.forCleanup(context.signal);
}
