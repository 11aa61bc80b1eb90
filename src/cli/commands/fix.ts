import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { parseJson } from '../../hcl/syntax/json.js';
import { readDocument } from '../../template/legacy/document.js';
import { fixTemplate } from '../../template/legacy/fixers.js';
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
    const isUnchecked = file && flags.validate === false && parseJson(file, diagnostics)?.kind === 'object';
    if (file && !isUnchecked) readDocument(file, diagnostics);
    if (!session.report(diagnostics).ok || file === undefined) return 1;
    printer.write(fixTemplate(file.text));
    return 0;
  },
});
