import fs from 'node:fs/promises';
import path from 'node:path';
import { parseKnownFiles } from '@smithy/core/config';
import { Failure } from '../../diagnostics/failure.js';
import { hostPathWithHome, type Host } from '../../sdk/host.js';
import { firstSet, type AwsAccess, type AwsService } from './access.js';

/** What the environment and `~/.aws` say, read through `Host` since the SDK would ask the process. */
export interface SharedSettings {
  /** The files and the profile, under the names that the SDK's credential providers take. */
  readonly files: { readonly filepath: string; readonly configFilepath: string; readonly profile: string };
  /** A setting by its key in the profile, such as `region`. Its `AWS_` variable comes first. */
  get(key: string): string | undefined;
  inProfile(key: string): boolean;
  endpointOf(service: AwsService): string | undefined;
}

export async function readSharedSettings(host: Host, access: AwsAccess): Promise<SharedSettings> {
  const { env } = host;
  const located = (name: string, ...given: (string | undefined)[]): string =>
    hostPathWithHome(host, firstSet(...given) ?? path.join(host.homeDir, '.aws', name));
  const files = {
    filepath: located('credentials', access.sharedCredentialsFile, env.AWS_SHARED_CREDENTIALS_FILE),
    configFilepath: located('config', env.AWS_CONFIG_FILE),
    profile: firstSet(access.profile, env.AWS_PROFILE, env.AWS_DEFAULT_PROFILE) ?? 'default',
  };
  const sections = await parseKnownFiles(files);
  const profile = Object.hasOwn(sections, files.profile) ? sections[files.profile] : undefined;
  // Going on with other credentials could build in the wrong account.
  const namedBy = Object.entries({
    'the template': access.profile,
    AWS_PROFILE: env.AWS_PROFILE,
    AWS_DEFAULT_PROFILE: env.AWS_DEFAULT_PROFILE,
  }).find(([, name]) => firstSet(name) !== undefined)?.[0];
  if (profile === undefined && namedBy !== undefined && !(await hasProfileHeading(files))) {
    throw new Failure(
      `The AWS profile "${files.profile}" is in neither "${files.filepath}" nor "${files.configFilepath}". ` +
        `It is named by ${namedBy}.`,
    );
  }

  const get = (key: string): string | undefined => firstSet(env[`AWS_${key.toUpperCase()}`], profile?.[key]);
  return {
    files,
    get,
    inProfile: (key) => profile?.[key] !== undefined,
    endpointOf(service) {
      if (get('ignore_configured_endpoint_urls')?.toLowerCase() === 'true') return undefined;
      const key = service.replaceAll(' ', '_');
      return firstSet(
        env[`AWS_ENDPOINT_URL_${key.toUpperCase()}`],
        env.AWS_ENDPOINT_URL,
        sections[`services.${profile?.services ?? ''}`]?.[`${key.toLowerCase()}.endpoint_url`],
        profile?.endpoint_url,
      );
    },
  };
}

/** The SDK's parser leaves out a profile that has no settings, although the profile exists. */
async function hasProfileHeading({ filepath, configFilepath, profile }: SharedSettings['files']): Promise<boolean> {
  for (const file of [filepath, configFilepath]) {
    const text = await fs.readFile(file, 'utf8').catch(() => '');
    const headings = text.matchAll(/^[ \t]*\[[ \t]*(profile[ \t]+)?([^\]\s]+)[ \t]*\]/gm);
    for (const [, prefix, name] of headings) {
      // The config file puts "profile" before every name but "default".
      const isProfile = file === filepath ? prefix === undefined : prefix !== undefined || name === 'default';
      if (isProfile && name === profile) return true;
    }
  }
  return false;
}
