// Looks up a box that an earlier build published through the Vagrant Cloud API.
import { Failure } from '../../diagnostics/failure.js';
import type { Artifact } from '../../sdk/artifact.js';
import type { ArtifactChecks, RecordedArtifact, RunContext, Verdict } from '../../sdk/component.js';
import { readOptions, type PluginBlock } from '../../sdk/official-plugin.js';
import { field, type ConfigOf } from '../../sdk/schema/field.js';
import { CLOUD_BOX } from './cloud-box.js';
import { CloudClient, StatusFailure } from './cloud-client.js';

const PUBLIC_SERVICE = 'https://vagrantcloud.com/api/v2';

/** The options of `vagrant-cloud` that a look-up needs. */
const lookUpSchema = {
  box_tag: field.string({ required: true, doc: 'The box.' }),
  access_token: field.string({ sensitive: true, doc: 'The token.' }),
  vagrant_cloud_url: field.string({ default: PUBLIC_SERVICE, doc: 'The API.' }),
  insecure_skip_tls_verify: field.bool({ default: false, doc: 'Does not check the certificate.' }),
};

type LookUpConfig = ConfigOf<typeof lookUpSchema>;

interface BoxVersion {
  readonly version?: string;
  readonly status?: string;
  readonly providers?: readonly { readonly name?: string; readonly architecture?: string }[];
}

/** Gives the artifact the tag `owner/name/version/provider/architecture`, since the next run may have another version. */
export function namedAsPublished(
  artifact: Artifact,
  { box_tag, version, architecture }: { box_tag: string; version: string; architecture: string | undefined },
  provider: string,
): Artifact {
  const parts = [box_tag, version, provider, architecture].filter((part) => part !== undefined);
  return { ...artifact, details: { tags: [parts.join('/')] } };
}

/** Checks as much as the artifact's tag names. Without a tag, the box only has to have a version. */
export async function checkBox(
  config: LookUpConfig,
  { builderId, tags = [] }: RecordedArtifact,
  context: RunContext,
): Promise<Verdict | undefined> {
  const box = config.box_tag;
  const [tag = box] = tags;
  if (builderId !== CLOUD_BOX || !`${tag}/`.startsWith(`${box}/`)) return undefined;
  const [wanted, provider, architecture] = tag.split('/').slice(2);
  const gone = (reason: string): Verdict => ({ holds: false, reason });

  const versions = await versionsOf(config, context);
  if (versions === undefined) return gone(`the box ${box} no longer exists`);
  if (wanted === undefined) return versions.length > 0 ? { holds: true } : gone(`${box} no longer has a version`);
  const found = versions.find(({ version }) => version === wanted);
  if (found === undefined) return gone(`${box} no longer has version ${wanted}`);
  if (found.status === 'revoked') return gone(`version ${wanted} of ${box} is revoked`);
  // An older service does not know of architectures.
  const isThere = found.providers?.some(
    (each) =>
      each.name === (provider ?? each.name) &&
      (each.architecture ?? architecture) === (architecture ?? each.architecture),
  );
  const which = [provider && ` for ${provider}`, architecture && ` on ${architecture}`].join('');
  return isThere ? { holds: true } : gone(`version ${wanted} of ${box} no longer has a box${which}`);
}

/** Undefined if the box does not exist. */
async function versionsOf(config: LookUpConfig, context: RunContext): Promise<BoxVersion[] | undefined> {
  const { env } = context.host;
  const url = config.vagrant_cloud_url;
  const token = config.access_token ?? (env.VAGRANT_CLOUD_TOKEN || env.ATLAS_TOKEN || undefined);
  context.ui.addSecret(token ?? '');
  const skipsTlsCheck = config.insecure_skip_tls_verify && url !== PUBLIC_SERVICE;
  try {
    const { versions } = await new CloudClient({ url, token, skipsTlsCheck }, context).call(
      'GET',
      `box/${config.box_tag}`,
    );
    if (!Array.isArray(versions)) throw new Failure('The answer does not list the versions of the box.');
    return versions as BoxVersion[];
  } catch (error) {
    if (!(error instanceof StatusFailure) || error.status !== 404) throw error;
    if (token === undefined)
      throw new Failure('The box was not found, and a private one cannot be seen without a token.');
    return undefined;
  }
}

export function checksOfVagrantPlugin(type: string, block: PluginBlock): ArtifactChecks {
  if (!type.endsWith('-cloud')) return {};
  return { checkPublished: (artifact, context) => checkBox(readOptions(lookUpSchema, block), artifact, context) };
}
