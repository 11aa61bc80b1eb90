import fs from 'node:fs/promises';
import path from 'node:path';
import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { Failure } from '../../diagnostics/failure.js';
import { writeFileAtomically } from '../../system/fs/atomic-write.js';
import { hostPath } from '../../sdk/host.js';
import { readDocument } from '../../template/legacy/document.js';
import { upgradeTemplate } from '../../template/upgrade/upgrade.js';
import { defineCommand } from '../command.js';
import { readLegacyOperand } from '../legacy-operand.js';

export const command = defineCommand({
  usage: '[flags] TEMPLATE',
  description: 'Writes an HCL2 template that builds the same thing as a legacy JSON one.',
  flags: {
    'output-file': {
      kind: 'text',
      placeholder: 'FILE',
      doc: 'The file to write. By default, the name of the template and .pkr.hcl.',
    },
    'with-annotations': { kind: 'switch', doc: 'Add comments that explain the blocks.' },
  },
  async run(invocation) {
    const { flags, session, printer } = invocation;
    const diagnostics = new Diagnostics();
    const file = await readLegacyOperand(invocation, diagnostics);
    const document = file && readDocument(file, diagnostics);
    const text = document && (await upgradeTemplate(document, flags['with-annotations'] ?? false, diagnostics));
    if (!session.report(diagnostics).ok || file === undefined || text === undefined) return 1;

    const output = flags['output-file'] ?? (file.path && `${file.name}.pkr.hcl`);
    if (output === undefined) throw new Failure('A template on standard input needs -output-file.');
    const target = hostPath(session.host, output);
    if (target === file.path) throw new Failure('-output-file names the template itself, which would be lost.');
    await fs.mkdir(path.dirname(target), { recursive: true });
    await writeFileAtomically(target, text);
    printer.say(`Successfully created ${output}.`);
    return 0;
  },
});
