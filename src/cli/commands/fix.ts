import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { fixTemplate } from '../../template/legacy/fix/fix-template.js';
import { defineCommand } from '../command.js';
import { readLegacyOperand } from '../legacy-operand.js';

export const command = defineCommand({
  usage: '[flags] TEMPLATE',
  description: 'Prints a legacy JSON template with its retired options replaced. The file itself is not changed.',
  flags: { validate: { kind: 'switch', doc: "Check the template's sections too. This is the default." } },
  async run(invocation) {
    const { flags, session, printer } = invocation;
    const diagnostics = new Diagnostics();
    const file = await readLegacyOperand(invocation, diagnostics);
    const fixed = file && fixTemplate(file, { validate: flags.validate !== false }, diagnostics);
    if (!session.report(diagnostics).ok || fixed === undefined) return 1;
    printer.write(fixed);
    return 0;
  },
});
