/* eslint-disable no-restricted-properties -- The YAML library reads the process's environment, not that of a Host. */

/**
 * Runs synchronous work with the YAML library. If LOG_STREAM or LOG_TOKENS is set, as a job may do for its own reasons,
 * the library prints all that it reads, secrets included. So it is shown an empty environment. That is quicker too,
 * because it looks up a variable for each token.
 */
export function withQuietYaml<T>(work: () => T): T {
  const { env } = process;
  process.env = {};
  try {
    return work();
  } finally {
    process.env = env;
  }
}
