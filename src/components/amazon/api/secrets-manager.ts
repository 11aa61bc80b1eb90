import { GetSecretValueCommand, SecretsManagerClient } from '@aws-sdk/client-secrets-manager';
import type { Account } from './account.js';
import { Service } from './service.js';

const COMMANDS = { GetSecretValue: GetSecretValueCommand };

export function secretsManagerOf(account: Account): Service<typeof COMMANDS> {
  return new Service(new SecretsManagerClient(account.clientConfig('Secrets Manager')), COMMANDS, account.signal);
}
