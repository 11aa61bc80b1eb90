import { randomUUID } from 'node:crypto';
import type { Image, ResourceType, Tag, TagSpecification } from '@aws-sdk/client-ec2';
import type { CleanupEntry, JsonRecord } from '../../../sdk/cleanup.js';
import type { BuilderContext } from '../../../sdk/component.js';
import type { Account } from '../api/account.js';
import { ec2In, type Ec2 } from '../api/ec2.js';
import { identifyOwner, type Owner } from '../api/ownership.js';
import { AwsFailure } from '../api/service.js';
import type { EbsConfig } from '../options/ebs.js';
import { tagsOf } from '../find-image.js';
import { renderTags } from '../options/tags.js';
import { pollingScheduleOf, waitFor } from './polling.js';
import { RESOURCE_TAG, type Resource } from './resource.js';
import { amazonResource, removeResource, type ResourceRecord } from './resources.js';

const RUN_TAG = 'packwright:run';

/** What the steps of one `amazon-ebs` build share. */
export class EbsBuild {
  readonly config: EbsConfig;
  readonly context: BuilderContext;
  readonly account: Account;
  readonly ec2: Ec2;
  readonly source: Image;
  readonly #keysVariable = `PACKWRIGHT_AWS_KEYS_${randomUUID().replaceAll('-', '')}`;
  #owner: Owner | undefined;

  constructor(config: EbsConfig, context: BuilderContext, account: Account, source: Image) {
    this.config = config;
    this.context = context;
    this.account = account;
    this.ec2 = ec2In(account);
    this.source = source;
  }

  /** The `build.*` values of this builder. */
  generated(): Record<string, string> {
    const { ImageId = '', Name = '', CreationDate = '', OwnerId = '', ImageOwnerAlias = '' } = this.source;
    return {
      BuildRegion: this.account.region,
      SourceAMI: ImageId,
      SourceAMICreationDate: CreationDate,
      SourceAMIName: Name,
      SourceAMIOwner: OwnerId,
      SourceAMIOwnerName: ImageOwnerAlias,
    };
  }

  /** For the `{{ }}` calls in tags and descriptions. */
  data(): JsonRecord {
    return { ...this.generated(), SourceAMITags: tagsOf(this.source) };
  }

  get runTags(): Tag[] {
    return renderTags(this.config.run_tags, this.config.run_tag, this.data());
  }

  /** Adds to `tags` our own two, which name the run and the journal entry that a temporary resource belongs to. */
  temporaryTags(name: string, tags = this.runTags): { Key: string; Value: string }[] {
    const own = [
      { Key: RUN_TAG, Value: this.context.build.runUuid },
      { Key: RESOURCE_TAG, Value: name },
    ];
    return [...tags.map(({ Key = '', Value = '' }) => ({ Key, Value })), ...own];
  }

  waitFor<T>(what: string, poll: () => Promise<T | undefined>): Promise<T> {
    return waitFor(what, pollingScheduleOf(this.config, this.context.host.env), this.context.signal, poll);
  }

  /** Writes a resource to the journal, calls `make` to create it, and adds the id that comes back to the journal. */
  async create(
    resource: Omit<Resource, 'region'> & { readonly region?: string; readonly isResult?: boolean },
    make: () => Promise<string | undefined>,
  ): Promise<{ id: string; entry: CleanupEntry<ResourceRecord> }> {
    const { isResult, ...about } = resource;
    const {
      accessKey,
      secretKey,
      token,
      profile,
      sharedCredentialsFile,
      assumeRole,
      ec2Endpoint,
      insecureSkipTlsVerify,
      skipMetadataApi,
      skipsSts,
    } = this.account.access;
    this.#owner ??= await identifyOwner(this.account);
    const record: ResourceRecord = {
      region: this.account.region,
      askedAt: Date.now(),
      ...about,
      access: {
        profile,
        sharedCredentialsFile,
        assumeRole,
        ec2Endpoint,
        insecureSkipTlsVerify,
        skipMetadataApi,
        skipsSts,
      },
      owner: this.#owner,
      keys: accessKey === undefined ? undefined : { variable: this.#keysVariable, idEnding: accessKey.slice(-4) },
    };
    this.context.signal.throwIfAborted();
    const entry = await this.context.cleanups.add(amazonResource, record, {
      onlyOnFailure: isResult,
      remove: (current, context) => removeResource(current, this.account, context),
      secretVariables: record.keys && { [record.keys.variable]: JSON.stringify({ accessKey, secretKey, token }) },
    });
    try {
      const id = (await make()) ?? resource.name;
      await entry.update({ ...record, id });
      return { id, entry };
    } catch (error) {
      // AWS made nothing, so a resource of this name is somebody else's and must not be removed.
      if (error instanceof AwsFailure && error.isRefusal) await entry.forget();
      throw error;
    }
  }
}

export function temporaryName(): string {
  return `packer_${randomUUID()}`;
}

export function tagging(Tags: Tag[], ...types: ResourceType[]): TagSpecification[] {
  return Tags.length === 0 ? [] : types.map((ResourceType) => ({ ResourceType, Tags }));
}
