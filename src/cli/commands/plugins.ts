import fs from 'node:fs/promises';
import path from 'node:path';
import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { Failure } from '../../diagnostics/failure.js';
import { installPlugins, outlineTemplate } from '../../engine/commands/init.js';
import { installFromFile } from '../../plugins/install/place.js';
import { sourceProblem } from '../../plugins/requirement.js';
import { PluginStore } from '../../plugins/store/installed.js';
import { CHECKSUM_SUFFIX } from '../../plugins/store/layout.js';
import { hostPath } from '../../sdk/host.js';
import { parseConstraint } from '../../go/version/constraint.js';
import { defineCommand } from '../command.js';
import { TEMPLATE_FLAGS, templateRequest } from '../template-flags.js';

function sourceAndVersion([source, version = '', extra]: readonly string[]): { source: string; version: string } {
  if (source === undefined || extra !== undefined)
    throw new Failure('Name a plugin, such as github.com/hashicorp/docker, and at most one constraint.');
  const problem = sourceProblem(source);
  if (problem !== undefined) throw new Failure(problem);
  if (version !== '' && parseConstraint(version) === undefined)
    throw new Failure(`"${version}" is not a version or a constraint such as "~> 1.2".`);
  return { source, version };
}

export const install = defineCommand({
  usage: '[flags] SOURCE [CONSTRAINT]',
  description: 'Installs the newest release of a plugin, or the newest that a constraint allows.',
  flags: {
    path: { kind: 'text', placeholder: 'FILE', doc: 'Install this binary, and download nothing.' },
    force: { kind: 'switch', doc: 'Download it again although it is installed.' },
  },
  async run({ flags, operands, session, printer }) {
    const { source, version } = sourceAndVersion(operands);
    if (flags.path === undefined) {
      const { ok, plugins } = await installPlugins(
        [{ source, version }],
        { upgrade: true, force: flags.force },
        session,
      );
      for (const plugin of plugins)
        if (!plugin.isNew) printer.say(`${source} v${plugin.version} is installed already.`);
      return ok ? 0 : 1;
    }
    if (version !== '') throw new Failure('With -path, the binary tells its own version. Leave the constraint out.');
    const installed = await installFromFile(source, hostPath(session.host, flags.path), session);
    printer.say(`Installed plugin ${source} v${installed.version} in "${installed.path}"`);
    return 0;
  },
});

export const installed = defineCommand({
  usage: '',
  description: 'Lists the installed plugins that can run on this machine.',
  flags: {},
  async run({ session, printer }) {
    const store = new PluginStore(session);
    for (const file of store.files.toReversed().sort((a, b) => a.source.localeCompare(b.source))) {
      const { plugin, passedOver } = await store.choose([file]);
      if (plugin) printer.say(plugin.path);
      for (const reason of passedOver) printer.error(reason);
    }
    return 0;
  },
});

export const remove = defineCommand({
  usage: 'SOURCE [CONSTRAINT] | FILE',
  description: 'Removes all installed versions of a plugin, those that a constraint allows, or one by its path.',
  flags: {},
  async run({ operands, session, printer }) {
    const store = new PluginStore(session);
    const [first = ''] = operands;
    const byPath = store.files.filter((file) => file.path === hostPath(session.host, first));
    const wanted = byPath.length > 0 || path.isAbsolute(first) ? undefined : sourceAndVersion(operands);
    const files = wanted ? store.matching(wanted.source, wanted.version) : byPath;
    if (files.length === 0) throw new Failure(`No plugin in "${store.folder}" matches ${operands.join(' ')}.`);
    for (const file of files) {
      for (const name of [file.path + CHECKSUM_SUFFIX, file.path]) await fs.rm(name, { force: true });
      printer.say(file.path);
    }
    return 0;
  },
});

export const required = defineCommand({
  usage: '[flags] TEMPLATE',
  description: 'Lists the plugins that a template requires, each with the installed binary that would be used.',
  flags: TEMPLATE_FLAGS,
  async run(invocation) {
    const { session, printer } = invocation;
    const diagnostics = new Diagnostics();
    const requirements = (await outlineTemplate(await templateRequest(invocation), session, diagnostics))?.plugins;
    if (!session.report(diagnostics).ok || requirements === undefined) return 1;
    const store = new PluginStore(session);
    for (const { name, source, version } of requirements) {
      const { plugin } = await store.choose(store.matching(source, version));
      printer.say(`${name} ${source} "${version}" ${plugin?.path ?? ''}`.trimEnd());
    }
    if (requirements.length === 0) printer.say('The template requires no plugin.');
    return 0;
  },
});
