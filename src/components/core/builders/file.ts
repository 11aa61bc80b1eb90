import { pipeline } from 'node:stream/promises';
import { Failure } from '../../../diagnostics/failure.js';
import { fileArtifact } from '../../../sdk/artifact.js';
import type { Communicator } from '../../../sdk/communicator.js';
import { defineBuilder } from '../../../sdk/define.js';
import { readInputFile } from '../../../system/fs/input-file.js';
import { writeOutputFile } from '../../../system/fs/output-file.js';
import { field } from '../../../sdk/schema/field.js';
import type { Ui } from '../../../sdk/ui.js';
import { FoundInputs } from '../../shared/inputs/found-inputs.js';

const BUILDER_ID = 'packer.file';

export const fileBuilder = defineBuilder({
  summary:
    'Makes an artifact of one file, from text or as a copy, which is the quickest way to try post-processors. There ' +
    'is no machine: `shell-local` works as usual, while commands and uploads meant for a guest do nothing.',
  schema: {
    target: field.string({ required: true, doc: 'The file to write. Its folder is made if it is missing.' }),
    content: field.string({ doc: 'The text to write.' }),
    source: field.string({ doc: 'A file to copy, in place of `content`. It need not exist until the build runs.' }),
  },
  checks: [
    ({ content, source }, { error, warn }) => {
      if (content !== undefined && source !== undefined) error('source', 'Set either "source" or "content", not both.');
      if (content === undefined && source === undefined) {
        warn('content', 'Neither "source" nor "content" is set, so the file will be empty.');
      }
    },
  ],
  yields: () => BUILDER_ID,
  inputs({ source }, { host }) {
    const found = new FoundInputs(host);
    if (source !== undefined) found.add(source);
    return { ...found.inputs, base: '' };
  },
  async run({ target, content = '', source }, context) {
    const { host, cleanups, ui, signal } = context;
    await context.step(source === undefined ? `Writing ${target}` : `Copying ${source} to ${target}`, () => {
      // Text from a template may hold secrets.
      const mode = source === undefined ? 0o600 : 0o666;
      return writeOutputFile(target, { host, cleanups, mode }, (sink) =>
        pipeline(source === undefined ? [content] : readInputFile(host, source), sink, { signal }),
      );
    });
    await context.provision(absentMachine(ui), {});
    const description = `Stored file: ${target}`;
    return fileArtifact(host, { builderId: BUILDER_ID, id: 'File', description, files: [target] });
  },
});

/** Commands and uploads succeed, as in Packer, so one build block can serve a real source and this stand-in for it. */
function absentMachine(ui: Ui): Communicator {
  const refuseDownload = (source: string): Promise<never> =>
    Promise.reject(new Failure(`Cannot download "${source}": the file builder has no machine.`));
  let hasExplained = false;
  const skip = (): Promise<void> => {
    if (!hasExplained) ui.message('The file builder has no machine, so commands and uploads for one do nothing.');
    hasExplained = true;
    return Promise.resolve();
  };
  return {
    run: () => skip().then(() => 0),
    upload: skip,
    uploadDirectory: skip,
    download: refuseDownload,
    downloadDirectory: refuseDownload,
  };
}
