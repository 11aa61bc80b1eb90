import fs from 'node:fs/promises';
import path from 'node:path';
import type { ArtifactClient } from '@actions/artifact';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import { cacheFailureIn, isConflict, type PrintedLine } from './printed-lines.js';
import type { ToolkitCalls } from './protocol.js';

const NOT_SAVED = -1;

export interface Clients {
  cache(): Promise<Pick<typeof import('@actions/cache'), 'isFeatureAvailable' | 'restoreCache' | 'saveCache'>>;
  artifacts(): Promise<ArtifactClient>;
}

const REAL_CLIENTS: Clients = {
  cache: () => import('@actions/cache'),
  async artifacts() {
    const { default: client } = await import('@actions/artifact');
    return client;
  },
};

/** Makes the calls with the toolkit's clients. `printed` holds what they have printed during the current call. */
export function clientCalls(printed: readonly PrintedLine[], clients = REAL_CLIENTS): ToolkitCalls {
  async function cacheCall<T>(root: string | undefined, call: () => Promise<T>): Promise<T> {
    const result = await (root === undefined ? call() : withWorkspace(root, call));
    const reason = cacheFailureIn(printed);
    if (reason !== undefined) throw new Failure(reason);
    return result;
  }

  return {
    async hasCache() {
      const client = await clients.cache();
      return client.isFeatureAvailable();
    },
    async findCache({ paths, key, prefixes }) {
      const client = await clients.cache();
      return cacheCall(undefined, () => client.restoreCache([...paths], key, [...prefixes], { lookupOnly: true }));
    },
    async restoreCache({ paths, key, prefixes, root }) {
      const client = await clients.cache();
      return cacheCall(root, () => client.restoreCache([...paths], key, [...prefixes]));
    },
    async saveCache({ paths, key, root }) {
      const client = await clients.cache();
      const id = await cacheCall(root, () => client.saveCache([...paths], key));
      return id !== NOT_SAVED;
    },
    async uploadArtifact({ name, folder, retentionDays }) {
      const client = await clients.artifacts();
      const names = await fs.readdir(folder);
      const files = names.map((file) => path.join(folder, file));
      try {
        const { id } = await client.uploadArtifact(name, files, folder, { retentionDays });
        if (id === undefined) throw new Failure('the service gave it no id');
        return id;
      } catch (error) {
        if (isConflict(messageOf(error))) return 'name-taken';
        throw error;
      }
    },
    async listArtifacts() {
      const client = await clients.artifacts();
      const { artifacts } = await client.listArtifacts();
      return artifacts.map(({ id, name }) => ({ id, name }));
    },
    async downloadArtifact({ id, folder }) {
      const client = await clients.artifacts();
      await client.downloadArtifact(id, { path: folder });
    },
  };
}

/** The cache client finds relative paths from the working folder, and packs and unpacks them from the workspace. */
async function withWorkspace<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const workspace = process.env.GITHUB_WORKSPACE;
  const cwd = process.cwd();
  process.chdir(folder);
  // The two must be spelt alike, and the working folder has its links resolved.
  process.env.GITHUB_WORKSPACE = process.cwd();
  try {
    return await work();
  } finally {
    process.chdir(cwd);
    process.env.GITHUB_WORKSPACE = workspace ?? cwd;
  }
}
