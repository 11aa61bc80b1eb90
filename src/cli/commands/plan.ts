import { plan } from '../../engine/commands/plan.js';
import { planText } from '../../presentation/plan-text.js';
import { BUILD_FLAGS, buildRequest, recordingOf } from '../build-flags.js';
import { defineCommand } from '../command.js';
import { printJsonReport } from '../json-report.js';
import { JSON_FLAG } from '../template-flags.js';

export const command = defineCommand({
  usage: '[flags] TEMPLATE',
  description: 'Says which builds "build -skip-unchanged" would run with the same flags, and why. It starts none.',
  flags: { ...BUILD_FLAGS, ...JSON_FLAG },
  async run(invocation) {
    const { flags, session, printer } = invocation;
    printer.showsDiagnostics = !flags.json;
    printer.keepsOutputFree = flags.json ?? false;
    invocation.fallBackOnJournal();
    const request = await buildRequest(invocation);
    const { recording, store } = recordingOf(invocation, request.path);
    const { ok, diagnostics, builds, stages } = await plan({ ...request, recording }, session);
    if (flags.json)
      printJsonReport({ ok, diagnostics: [...diagnostics, ...store.warnings] }, { builds, stages }, printer);
    else if (builds.length > 0) printer.say(planText(builds));
    return ok ? 0 : 1;
  },
});
