import fs from 'node:fs/promises';
import path from 'node:path';
import { Diagnostics } from '../../diagnostics/diagnostic.js';
import { Failure } from '../../diagnostics/failure.js';
import type { SourceFile } from '../../diagnostics/source-file.js';
import { surveyPlugins } from '../../engine/plan/plugin-survey.js';
import type { Session } from '../../engine/session/session.js';
import { pluginName } from '../../plugins/requirement.js';
import { PluginStore } from '../../plugins/store/installed.js';
import { parseLegacyTemplate } from '../../template/legacy/parse.js';
import { writeFileAtomically } from '../../system/fs/atomic-write.js';
import { hostPath } from '../../sdk/host.js';
import { readDocument } from '../../template/legacy/document.js';
import type { PluginFacts } from '../../template/upgrade/required-plugins.js';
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
    const withNotes = flags['with-annotations'] ?? false;
    const text =
      document &&
      (await upgradeTemplate(
        document,
        { withNotes, plugins: await pluginFacts(file, session, diagnostics) },
        diagnostics,
      ));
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

/** Finds the blocks that need a plugin in the same way as `validate` and `build` do. */
async function pluginFacts(file: SourceFile, session: Session, diagnostics: Diagnostics): Promise<PluginFacts> {
  const request = { path: file.name };
  const parsed = parseLegacyTemplate(file, request, { host: session.host, diagnostics, secrets: session.redactor });
  const survey = parsed && (await surveyPlugins(parsed, request, session));
  const installed = new PluginStore(session).files.map(({ source, version }) => ({
    name: pluginName(source),
    source,
    version: `>= ${version.replace(/-.*/, '')}`,
  }));
  return { typesForPlugins: survey?.otherTypes ?? new Set(), installed };
}
