// What `main` saves for `post`. The runner hands each entry to this Action alone, as the variable STATE_<name>.

/** The process of `main`, as JSON. */
export const MAIN_STATE = 'main';
/** The folder of the clean-up journal. */
export const JOURNAL_STATE = 'journal';
/** Credentials that the template held, as Base64 of JSON. */
export const SECRETS_STATE = 'secrets';
/** The checkpoints that have yet to be sent to the cache, as JSON. It is empty when there are none. */
export const CHECKPOINTS_STATE = 'checkpoints';
/** The paths of the files that `secret-files` makes, as JSON. */
export const SECRET_FILES_STATE = 'secret_files';
/** The file that lists the builds that have made no image yet. It exists only until the step has uploaded its results. */
export const UNFINISHED_STATE = 'unfinished';

export const STATE_NAMES = [
  MAIN_STATE,
  JOURNAL_STATE,
  SECRETS_STATE,
  CHECKPOINTS_STATE,
  SECRET_FILES_STATE,
  UNFINISHED_STATE,
];

export function encodeSecrets(variables: Readonly<Record<string, string>>): string {
  return Buffer.from(JSON.stringify(variables)).toString('base64');
}

/** Damaged text gives no secrets, so that clean-up still removes whatever needs none. */
export function decodeSecrets(saved: string | undefined): Record<string, string> {
  try {
    return { ...(JSON.parse(Buffer.from(saved ?? '', 'base64').toString()) as Record<string, string>) };
  } catch {
    return {};
  }
}
