import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import { formatBytes, formatPaths, type FormattedFile } from '../../engine/commands/format.js';
import { unifiedDiff } from '../../engine/commands/format-diff.js';

import { defineCommand } from '../command.js';

const NEEDS_FORMATTING = 3;

export const command = defineCommand({
  usage: '[flags] PATH...',
  description:
    'Formats .pkr.hcl and .pkrvars.hcl files, or those in a folder, and names each one that changes. "-" formats standard input.',
  flags: {
    check: { kind: 'switch', doc: 'Change nothing, and exit with 3 if a file is not formatted.' },
    diff: { kind: 'switch', doc: 'Show the changes.' },
    write: { kind: 'switch', doc: 'Rewrite the files. This is the default: -write=false only names them.' },
    recursive: { kind: 'switch', doc: 'Also format the files in subfolders.' },
  },
  async run({ flags, operands, session, printer, terminal }) {
    if (operands.length === 0) throw new Failure('Name the files or folders to format, such as ".". Use -h for help.');
    const writes = !flags.check && flags.write !== false;
    const diagnostics = new Diagnostics();
    let changed = 0;

    const handle = async (file: FormattedFile): Promise<void> => {
      if (writes && file.path === undefined) printer.write(file.bytes);
      if (file.formatted === file.original) return;
      changed++;
      if (file.path !== undefined) printer.say(file.name);
      // Standard output cannot take both the text and its diff.
      if (flags.diff && !(writes && file.path === undefined)) printer.say(unifiedDiff(file).replace(/\n$/, ''));
      if (!writes || file.path === undefined) return;
      const { writeFileAtomically } = await import('../../system/fs/atomic-write.js');
      await writeFileAtomically(file.path, file.bytes).catch((error: unknown) => {
        diagnostics.error('write-failed', 'Cannot write file', messageOf(error), undefined);
      });
    };
    for (const operand of operands) {
      const files =
        operand === '-'
          ? [formatBytes(await terminal.readAll(), { name: '<standard input>' }, diagnostics)]
          : formatPaths({ paths: [operand], recursive: flags.recursive }, session.host, diagnostics);
      for (const file of files) if (file !== undefined) await handle(file);
    }
    if (!session.report(diagnostics).ok) return 1;
    return flags.check && changed > 0 ? NEEDS_FORMATTING : 0;
  },
});
