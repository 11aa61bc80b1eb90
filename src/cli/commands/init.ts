import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { installPlugins, outlineTemplate } from '../../engine/commands/init.js';
import { defineCommand } from '../command.js';
import { TEMPLATE_FLAGS, templateRequest } from '../template-flags.js';

export const command = defineCommand({
  usage: '[flags] TEMPLATE',
  description: "Installs the plugins in a template's required_plugins. One that is installed already is left alone.",
  flags: {
    ...TEMPLATE_FLAGS,
    upgrade: { kind: 'switch', doc: 'Install the newest version that each constraint allows.' },
    force: { kind: 'switch', doc: 'Download the plugins again although they are installed.' },
  },
  async run(invocation) {
    const { flags, session, printer } = invocation;
    const diagnostics = new Diagnostics();
    const request = await templateRequest(invocation);
    const required = (await outlineTemplate(request, session, diagnostics))?.plugins;
    if (!session.report(diagnostics, request).ok || required === undefined) return 1;
    if (required.length === 0) printer.say('The template requires no plugin that needs installing.');
    return (await installPlugins(required, { upgrade: flags.upgrade, force: flags.force }, session)).ok ? 0 : 1;
  },
});
