import { validate } from '../../engine/commands/validate.js';
import { defineCommand } from '../command.js';
import { printJsonReport } from '../json-report.js';
import { JSON_FLAG, TEMPLATE_FLAGS, templateRequest } from '../template-flags.js';

export const command = defineCommand({
  usage: '[flags] TEMPLATE',
  description: 'Checks a template as far as it can be checked without building, and reports every problem.',
  flags: {
    ...TEMPLATE_FLAGS,
    'syntax-only': { kind: 'switch', doc: 'Check the syntax alone. No variable or plugin is needed.' },
    'evaluate-datasources': { kind: 'switch', doc: 'Run data sources. Otherwise their results are unknown.' },
    'skip-missing-plugins': { kind: 'switch', doc: 'Warn of a plugin that is not installed, and check all the rest.' },
    'no-warn-undeclared-var': { kind: 'switch', doc: 'Say nothing of names in a var-file that the template lacks.' },
    ...JSON_FLAG,
  },
  async run(invocation) {
    const { flags, session, printer } = invocation;
    const request = {
      ...(await templateRequest(invocation)),
      syntaxOnly: flags['syntax-only'],
      evaluateDatasources: flags['evaluate-datasources'],
      skipMissingPlugins: flags['skip-missing-plugins'],
      warnOnUndeclared: !flags['no-warn-undeclared-var'],
    };
    printer.showsDiagnostics = !flags.json;
    const result = await validate(request, session);
    if (flags.json) printJsonReport(result, { builds: result.builds }, printer);
    else if (result.ok)
      printer.say(
        request.syntaxOnly ? 'Syntax-only check passed. Nothing else was checked.' : 'The configuration is valid.',
      );
    return result.ok ? 0 : 1;
  },
});
