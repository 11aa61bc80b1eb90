import { Failure } from '../../../diagnostics/failure.js';
import { fileArtifact } from '../../../sdk/artifact.js';
import { definePostProcessor } from '../../../sdk/define.js';
import { checkPathPattern, expandPathPattern } from '../../../system/fs/path-pattern.js';
import { field } from '../../../sdk/schema/field.js';
import { FoundInputs } from '../../shared/inputs/found-inputs.js';

const BUILDER_ID = 'packer.post-processor.artifice';

export const artificePostProcessor = definePostProcessor({
  summary:
    'Hands files of your choice, such as ones downloaded from the guest, to the rest of its chain in place of the ' +
    'artifact it was given. That artifact is kept unless `keep_input_artifact` is `false`.',
  schema: {
    files: field.strings({
      required: true,
      doc: 'Paths, or patterns with `*`, `?` and `[a-z]`. One that matches nothing is reported and left out.',
    }),
  },
  checks: [
    ({ files }, { error }) => {
      for (const [index, pattern] of files.entries()) {
        try {
          checkPathPattern(pattern);
        } catch (thrown) {
          if (!(thrown instanceof Failure)) throw thrown;
          error(['files', index], thrown.message);
        }
      }
    },
  ],
  async inputs(config, { host }) {
    const found = new FoundInputs(host);
    for (const pattern of found.option(config, 'files') ?? []) {
      const matches = await expandPathPattern(host, pattern);
      for (const file of matches.length === 0 ? [pattern] : matches) found.add(file);
    }
    return found.inputs;
  },
  yields: () => BUILDER_ID,
  async run(config, { host, ui }) {
    const matches = new Set<string>();
    for (const pattern of config.files) {
      const found = await expandPathPattern(host, pattern);
      if (found.length === 0) ui.error(`No file matches "${pattern}".`);
      for (const file of found) matches.add(file);
    }
    const files = [...matches];
    const description = `Created artifact from files: ${files.join(', ')}`;
    ui.say(`Passing on: ${files.join(', ') || 'no files'}`);
    return { artifact: fileArtifact(host, { builderId: BUILDER_ID, id: '', description, files }), input: 'keep' };
  },
});
