import fs from 'node:fs/promises';
import path from 'node:path';
import { Failure, fileProblem, withoutFullStop } from '../../diagnostics/failure.js';
import { writeFileAtomically } from '../../system/fs/atomic-write.js';
import { digestOfFile } from '../../system/fs/file-digest.js';
import { withFileLock } from '../../system/fs/file-lock.js';
import { describePlugin, type PluginStoreContext } from '../store/description.js';
import type { PluginFile } from '../store/installed.js';
import { binaryName, CHECKSUM_SUFFIX, EXTENSION, pluginFolder, versionInName } from '../store/layout.js';

/** A release that matches its checksum but cannot be used. An older release may be installed in its place. */
export class UnfitRelease extends Failure {}

export interface PluginStaging {
  /** For downloads. It is removed afterwards. */
  readonly folder: string;
  /** Where the binary is to be put. */
  readonly binary: string;
}

/**
 * Has `prepare` put a binary in a staging folder, checks it, and moves it into the plugin folder. It counts as installed only
 * once its checksum is there, so a job that shares the folder never sees half a plugin.
 */
export async function placePlugin(
  wanted: { readonly source: string; readonly version?: string },
  context: PluginStoreContext,
  prepare: (staging: PluginStaging) => Promise<void>,
): Promise<PluginFile> {
  const { source } = wanted;
  const root = pluginFolder(context.host);
  const folder = await fs
    .mkdir(root, { recursive: true })
    .then(() => fs.mkdtemp(path.join(root, '.installing-')))
    .catch((cause: unknown) =>
      Promise.reject(new Failure(`Cannot write to the plugin folder "${root}": ${fileProblem(cause)}.`)),
    );
  try {
    const binary = path.join(folder, `plugin${EXTENSION}`);
    await prepare({ folder, binary });
    await fs.chmod(binary, 0o755);
    const { version } = await describePlugin(binary, context).catch((cause: unknown) => {
      throw new UnfitRelease(`The binary cannot be used: ${withoutFullStop(fileProblem(cause))}.`, { cause });
    });
    const name = binaryName(source, version);
    if (version !== (wanted.version ?? version))
      throw new UnfitRelease(`The binary says that it is version ${version}.`);
    if (versionInName(source, name) === undefined)
      throw new Failure(`The version "${version}" is neither a release nor ends in -dev.`);

    const target = path.join(root, ...source.split('/'), name);
    const digest = await digestOfFile(binary, 'sha256', context.signal);
    await fs.mkdir(path.dirname(target), { recursive: true });
    await withFileLock(target, context, async () => {
      await fs.rename(binary, target);
      await writeFileAtomically(target + CHECKSUM_SUFFIX, digest, 0o644);
    });
    return { source, version, path: target };
  } finally {
    await fs.rm(folder, { recursive: true, force: true });
  }
}

export function installFromFile(source: string, file: string, context: PluginStoreContext): Promise<PluginFile> {
  return placePlugin({ source }, context, ({ binary }) =>
    fs
      .copyFile(file, binary)
      .catch((cause: unknown) => Promise.reject(new Failure(`Cannot read "${file}": ${fileProblem(cause)}.`))),
  );
}
