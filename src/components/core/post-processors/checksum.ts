import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { codeOf, Failure, fileProblem } from '../../../diagnostics/failure.js';
import { fileArtifact } from '../../../sdk/artifact.js';
import { writeFileAtomically } from '../../../system/fs/atomic-write.js';
import type { RunContext } from '../../../sdk/component.js';
import { definePostProcessor } from '../../../sdk/define.js';
import { withFileLock } from '../../../system/fs/file-lock.js';
import { hostPath } from '../../../sdk/host.js';
import { readInputFile } from '../../../system/fs/input-file.js';
import { field } from '../../../sdk/schema/field.js';

const BUILDER_ID = 'packer.post-processor.checksum';
const CHECKSUM_TYPES = ['md5', 'sha1', 'sha224', 'sha256', 'sha384', 'sha512'];

export const checksumPostProcessor = definePostProcessor({
  summary:
    'Adds a line of `checksum`, tab, `file name` for each file of the artifact to a checksum file, and passes on ' +
    'the files together with the checksum files. Lines that a checksum file already holds stay.',
  schema: {
    checksum_types: field.strings({
      default: ['md5'],
      doc: `Any of ${CHECKSUM_TYPES.map((type) => `\`${type}\``).join(', ')}. Each file is read once for all of them.`,
    }),
    output: field.template({
      default: 'packer_{{.BuildName}}_{{.BuilderType}}_{{.ChecksumType}}.checksum',
      doc: 'The checksum file. It may use `{{.BuildName}}`, `{{.BuilderType}}` and `{{.ChecksumType}}`.',
    }),
  },
  checks: [
    ({ checksum_types }, { error }) => {
      for (const [index, type] of checksum_types.entries()) {
        if (CHECKSUM_TYPES.includes(type)) continue;
        error(['checksum_types', index], `"${type}" is not a checksum type. Use one of ${CHECKSUM_TYPES.join(', ')}.`);
      }
    },
  ],
  yields: () => BUILDER_ID,
  async run({ checksum_types, output }, context) {
    const { artifact, build, host, ui } = context;
    if (artifact.files.length === 0) ui.message('The artifact has no files, so there is nothing to checksum.');
    const lines = await checksumLines(artifact.files, checksum_types, context);
    const files = new Set(artifact.files);
    const ownFiles = [...artifact.files];
    for (const [ChecksumType, text] of lines) {
      const list = output.render({ BuildName: build.name, BuilderType: build.builderType, ChecksumType });
      ui.say(`Writing ${ChecksumType} checksums to ${list}`);
      files.add(list);
      if ((await appendLines(list, text, context)) === 'created') ownFiles.push(list);
    }
    const description = `Created artifact from files: ${[...files].join(', ')}`;
    // A list that was there before holds the lines of other builds, so destroying this artifact spares it.
    const result = fileArtifact(host, { builderId: BUILDER_ID, id: '', description, files: ownFiles });
    return { artifact: { ...result, files: [...files] }, input: 'always-keep' };
  },
});

/** The text to add, by checksum type. */
async function checksumLines(
  files: readonly string[],
  types: readonly string[],
  { host, signal }: RunContext,
): Promise<Map<string, string>> {
  const lines = new Map<string, string>();
  for (const file of files) {
    const hashes = new Map(types.map((type) => [type, createHash(type)]));
    for await (const chunk of readInputFile(host, file)) {
      signal.throwIfAborted();
      for (const hash of hashes.values()) hash.update(chunk);
    }
    for (const [type, hash] of hashes) {
      lines.set(type, `${lines.get(type) ?? ''}${hash.digest('hex')}\t${path.basename(file)}\n`);
    }
  }
  return lines;
}

async function appendLines(list: string, text: string, { host, signal }: RunContext): Promise<'created' | 'extended'> {
  const file = hostPath(host, list);
  return withFileLock(file, { signal }, async () => {
    const before = await fs.readFile(file).catch((error: unknown) => {
      if (codeOf(error) === 'ENOENT') return undefined;
      throw new Failure(`Cannot add to "${list}": ${fileProblem(error)}.`, { cause: error });
    });
    const lacksLineEnd = before !== undefined && before.length > 0 && before.at(-1) !== 0x0a;
    const added = Buffer.from(lacksLineEnd ? `\n${text}` : text);
    await writeFileAtomically(file, before === undefined ? added : Buffer.concat([before, added]));
    return before === undefined ? 'created' : 'extended';
  });
}
