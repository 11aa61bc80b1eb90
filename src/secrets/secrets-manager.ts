import { GetSecretValueCommand, SecretsManagerClient } from '@aws-sdk/client-secrets-manager';
import { codeOf, Failure, messageOf, withoutFullStop } from '../diagnostics/failure.js';
import { awsClientConfig } from '../system/aws/client-config.js';
import type { Host } from '../sdk/host.js';
import { fieldsOf, parseQuietly, textAtKey } from './json-fields.js';
import type { Store } from './store.js';

/** This is the SDK's own default. Builders retry for longer, but here more retries would only delay the error. */
const RETRIES = 2;
const REFUSALS = /AccessDenied|UnrecognizedClient|InvalidClientTokenId|Signature|ExpiredToken|Forbidden|AuthFailure/;

/** `signal` ends the requests for credentials, which the SDK makes apart from the call that needs them. */
export async function openSecretsManager(host: Host, signal: AbortSignal): Promise<Store> {
  const config = await awsClientConfig(host, { service: 'Secrets Manager', maxRetries: RETRIES, signal });
  const client = new SecretsManagerClient(config);
  return {
    async read(name, readSignal) {
      if (name === '') throw new Failure('The name of the secret is empty.');
      const command = new GetSecretValueCommand({ SecretId: name, VersionStage: 'AWSCURRENT' });
      const { SecretString: text } = await client.send(command, { abortSignal: readSignal }).catch((error: unknown) => {
        readSignal.throwIfAborted();
        throw error instanceof Failure ? error : new Failure(explain(error, name, config.region), { cause: error });
      });
      const owner = `The Secrets Manager secret "${name}"`;
      if (text === undefined) throw new Failure(`${owner} is binary, where text is needed.`);
      return { value: (key) => (key === undefined ? text : pick(text, key, owner)) };
    },
  };
}

/** As in Packer, a secret that is plain text is returned whole whatever the key. */
function pick(text: string, key: string, owner: string): string {
  const fields = fieldsOf(parseQuietly(text));
  if (fields === undefined) return text;
  if (key === '' && fields.size > 1) {
    throw new Failure(`${owner} has ${fields.size} keys. Name one, or read it whole with aws_secretsmanager_raw.`);
  }
  return textAtKey(fields, key === '' ? ([...fields.keys()][0] ?? '') : key, owner);
}

function explain(error: unknown, name: string, region: string): string {
  const kind = error instanceof Error ? error.name : 'Error';
  if (kind === 'ResourceNotFoundException') return `Secrets Manager has no secret "${name}" in ${region}.`;
  // The service's own text can quote the signed request, session token included.
  if (REFUSALS.test(kind)) {
    return `Secrets Manager refused the credentials for "${name}" (${kind}). They need secretsmanager:GetSecretValue.`;
  }
  // The JSON parser's message quotes the answer, which may hold the secret.
  if (error instanceof SyntaxError) return `The answer for "${name}" does not seem to come from Secrets Manager.`;
  const reason = withoutFullStop(messageOf(error));
  if (codeOf(error) !== undefined || kind === 'TimeoutError')
    return `Cannot reach Secrets Manager in ${region}: ${reason}.`;
  return `Secrets Manager could not read "${name}" (${kind}: ${reason}).`;
}
