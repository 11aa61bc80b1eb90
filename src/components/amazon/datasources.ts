import { Failure } from '../../diagnostics/failure.js';
import { mapOf, objectOf, STRING, type Type } from '../../hcl/values/type.js';
import { mapValue, markSensitive, objectValue, stringValue, type Value } from '../../hcl/values/value.js';
import type { LookupContext } from '../../sdk/component.js';
import { defineDatasource } from '../../sdk/define.js';
import { field } from '../../sdk/schema/field.js';
import type { Account } from './api/account.js';
import { accessChecks, accessOf, accessSchema, type AccessConfig } from './options/access.js';
import { imageFilterSchema, NEEDS_OWNERS } from './options/filters.js';

async function accountOf(config: AccessConfig, context: LookupContext): Promise<Account> {
  return (await import('./api/account.js')).Account.open(accessOf(config), context);
}

function strings(...names: string[]): [string, Type][] {
  return names.map((name) => [name, STRING]);
}

function texts(values: Readonly<Record<string, string | undefined>>): [string, Value][] {
  return Object.entries(values).map(([name, text]) => [name, stringValue(text ?? '')]);
}

function secrets(values: Readonly<Record<string, string | undefined>>): [string, Value][] {
  return texts(values).map(([name, value]) => [name, markSensitive(value)]);
}

export const amazonAmi = defineDatasource({
  summary: 'Finds one AMI. It gives `id`, `name`, `creation_date`, `owner`, `owner_name` and `tags`.',
  schema: { ...imageFilterSchema, ...accessSchema },
  checks: [
    ...accessChecks,
    ({ owners }, { error }) => {
      if (owners.length === 0) error('owners', NEEDS_OWNERS);
    },
  ],
  output: objectOf([...strings('id', 'name', 'creation_date', 'owner', 'owner_name'), ['tags', mapOf(STRING)]]),
  async read(config, context) {
    const [{ ec2In }, { findImage, tagsOf }] = await Promise.all([import('./api/ec2.js'), import('./find-image.js')]);
    const image = await findImage(ec2In(await accountOf(config, context)), undefined, config);
    const { ImageId: id, Name: name, CreationDate: creation_date, OwnerId: owner, ImageOwnerAlias: owner_name } = image;
    return objectValue([
      ...texts({ id, name, creation_date, owner, owner_name }),
      ['tags', mapValue(STRING, texts(tagsOf(image)))],
    ]);
  },
});

export const amazonParameterStore = defineDatasource({
  summary:
    'Reads a parameter from Systems Manager. It gives `value`, `version` and `arn`. A `SecureString` is sensitive.',
  schema: {
    name: field.string({ required: true, doc: 'The name or ARN of the parameter.' }),
    with_decryption: field.bool({ default: false, doc: 'Decrypts a `SecureString`.' }),
    ...accessSchema,
  },
  checks: accessChecks,
  output: objectOf(strings('value', 'version', 'arn')),
  async read(config, context) {
    const ssm = (await import('./api/ssm.js')).ssmOf(await accountOf(config, context));
    const { Parameter: found } = await ssm.call('GetParameter', {
      Name: config.name,
      WithDecryption: config.with_decryption,
    });
    const value = (found?.Type === 'SecureString' ? secrets : texts)({ value: found?.Value });
    return objectValue([...value, ...texts({ version: found?.Version?.toString(), arn: found?.ARN })]);
  },
});

export const amazonSecretsManager = defineDatasource({
  summary:
    'Reads a secret from Secrets Manager. It gives `value`, `secret_string` and `secret_binary`, which are sensitive, and `version_id`.',
  schema: {
    name: field.string({ required: true, doc: 'The name or ARN of the secret.' }),
    key: field.string({
      doc: 'For a secret that is a JSON object: the key whose value is `value`. By default, the first.',
    }),
    version_id: field.string({ doc: 'A version, in place of `version_stage`.' }),
    version_stage: field.string({ default: 'AWSCURRENT', doc: 'The label of the version.' }),
    ...accessSchema,
  },
  checks: accessChecks,
  output: objectOf(strings('value', 'secret_string', 'secret_binary', 'version_id')),
  async read(config, context) {
    const service = (await import('./api/secrets-manager.js')).secretsManagerOf(await accountOf(config, context));
    const version =
      config.version_id === undefined ? { VersionStage: config.version_stage } : { VersionId: config.version_id };
    const {
      SecretString: text = '',
      SecretBinary: bytes,
      VersionId,
    } = await service.call('GetSecretValue', { SecretId: config.name, ...version });
    const parts = {
      value: valueIn(text, config.key),
      secret_string: text,
      secret_binary: bytes && Buffer.from(bytes).toString(),
    };
    return objectValue([...secrets(parts), ...texts({ version_id: VersionId })]);
  },
});

function valueIn(secret: string, key: string | undefined): string {
  let parsed: unknown;
  try {
    parsed = JSON.parse(secret);
  } catch {
    return secret;
  }
  if (typeof parsed !== 'object' || parsed === null) return secret;
  const entries = Object.entries(parsed as Record<string, unknown>);
  const [, value] = entries.find(([name]) => name === (key ?? name)) ?? [];
  if (value === undefined && key !== undefined) throw new Failure(`The secret has no key "${key}".`);
  return typeof value === 'string' ? value : JSON.stringify(value ?? '');
}
