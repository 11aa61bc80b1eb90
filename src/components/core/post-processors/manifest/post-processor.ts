import fs from 'node:fs/promises';
import { codeOf, Failure, fileProblem } from '../../../../diagnostics/failure.js';
import { writeFileAtomically } from '../../../../system/fs/atomic-write.js';
import { definePostProcessor } from '../../../../sdk/define.js';
import { withFileLock } from '../../../../system/fs/file-lock.js';
import { hostPath, type Host } from '../../../../sdk/host.js';
import { field } from '../../../../sdk/schema/field.js';
import { decodeManifest, encodeManifest, manifestEntry, type Manifest } from './format.js';

export const manifestPostProcessor = definePostProcessor({
  summary:
    'Adds an entry for the artifact to a JSON file, and passes the artifact on. Entries of earlier runs stay unless ' +
    '`-force` is given. Parallel builds and parallel runs may share one file.',
  schema: {
    output: field.string({ default: 'packer-manifest.json', doc: 'The file to add to. Its folder is made.' }),
    strip_path: field.bool({ default: false, doc: 'List files by their names alone, without their folders.' }),
    strip_time: field.bool({ default: false, doc: 'Leave `build_time` out.' }),
    custom_data: field.stringMap({ doc: 'Values of your own to store in the entry.' }),
  },
  yields: (_config, input) => input,
  async run(config, { artifact, build, host, signal, ui }) {
    const { output } = config;
    const entry = await manifestEntry(artifact, {
      host,
      build,
      time: config.strip_time ? undefined : new Date(),
      stripPath: config.strip_path,
      customData: config.custom_data,
    });
    const onWait = (): void => ui.message(`Waiting for another run to finish with ${output}`);
    await withFileLock(hostPath(host, output), { signal, onWait }, async () => {
      const existing = await readManifest(host, output);
      const kept = build.force && existing.last_run_uuid !== build.runUuid ? [] : existing.builds;
      const manifest = { builds: [...kept, entry], last_run_uuid: build.runUuid };
      await writeFileAtomically(hostPath(host, output), encodeManifest(manifest));
    });
    return { artifact, input: 'always-keep', manifestEntry: { file: hostPath(host, output), entry } };
  },
});

async function readManifest(host: Host, file: string): Promise<Manifest<unknown>> {
  try {
    return decodeManifest(await fs.readFile(hostPath(host, file)));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return { builds: [], last_run_uuid: '' };
    throw new Failure(
      `Cannot add to the manifest "${file}": ${fileProblem(error)}. It was left as it is. ` +
        'Mend or remove it, or set "output" to another file.',
      { cause: error },
    );
  }
}
