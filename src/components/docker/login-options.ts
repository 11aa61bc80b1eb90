import type { Check } from '../../sdk/schema/checks.js';
import { field, type ConfigOf } from '../../sdk/schema/field.js';

export const loginSchema = {
  login: field.bool({
    default: false,
    doc: 'Logs in to the registry first. The log-in is kept in a temporary Docker config.',
  }),
  login_server: field.string({ doc: 'The registry. Docker Hub unless set.' }),
  login_username: field.string({ doc: 'The user for `login`.' }),
  login_password: field.string({ sensitive: true, doc: 'The password or token for `login`.' }),
  ecr_login: field.bool({ default: false, doc: 'Logs in to the Amazon ECR registry that `login_server` names.' }),
  aws_access_key: field.string({ sensitive: true, doc: 'For `ecr_login`, in place of the usual AWS credentials.' }),
  aws_secret_key: field.string({ sensitive: true, doc: 'Goes with `aws_access_key`.' }),
  aws_token: field.string({ sensitive: true, doc: 'The session token of temporary keys.' }),
  aws_profile: field.string({ doc: 'For `ecr_login`: a profile of the shared AWS files.' }),
  aws_force_use_public_ecr: field.bool({ default: false, doc: 'Treats `login_server` as the ECR Public Gallery.' }),
};

export type LoginConfig = ConfigOf<typeof loginSchema>;

export const loginChecks: readonly Check<LoginConfig>[] = [
  (config, { error }) => {
    if (config.ecr_login && config.login_server === undefined) error('ecr_login', '"ecr_login" needs "login_server".');
  },
  (config, { warn }) => {
    if (config.login || config.ecr_login || config.login_password === undefined) return;
    warn('login_password', 'The password is not used unless login = true is set.');
  },
];
