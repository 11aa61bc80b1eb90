import { inspect } from '../../engine/commands/inspect.js';
import { inspectionText } from '../../presentation/inspection-text.js';
import { defineCommand } from '../command.js';
import { printJsonReport } from '../json-report.js';
import { JSON_FLAG, TEMPLATE_FLAGS, templateRequest } from '../template-flags.js';

export const command = defineCommand({
  usage: '[flags] TEMPLATE',
  description: "Lists a template's variables, locals and builds. Variables need not be set, nor plugins installed.",
  flags: { ...TEMPLATE_FLAGS, ...JSON_FLAG },
  async run(invocation) {
    const { flags, session, printer, operands } = invocation;
    printer.showsDiagnostics = !flags.json;
    const result = await inspect(
      await templateRequest({ ...invocation, operands: operands.length > 0 ? operands : ['.'] }),
      session,
    );
    const { inspection } = result;
    if (flags.json) printJsonReport(result, inspection, printer);
    else if (inspection !== undefined) {
      const { variables, groups } = inspection;
      for (const variable of variables)
        printer.machine('', 'template-variable', variable.name, variable.default, Number(variable.required));
      for (const { nameAsWritten, type } of groups.flatMap((group) => group.builds))
        printer.machine('', 'template-builder', nameAsWritten, type);
      for (const { type } of groups.flatMap((group) => group.provisioners))
        printer.machine('', 'template-provisioner', type);
      printer.say(inspectionText(inspection));
    }
    return result.ok ? 0 : 1;
  },
});
