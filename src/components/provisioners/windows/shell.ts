import { defineProvisioner } from '../../../sdk/define.js';
import { field } from '../../../sdk/schema/field.js';
import { formatVariables, scriptFiles, scriptVariables } from '../../script-options.js';
import {
  guestScriptChecks,
  guestScriptInputs,
  guestScriptSchema,
  readScript,
  requireSuccess,
  runShown,
  uploadScript,
  whenReachable,
  type ScriptBody,
} from '../guest-script.js';
import { remoteScriptPath, windowsScriptSchema } from './scripts.js';

export const windowsShellProvisioner = defineProvisioner({
  summary: 'Runs batch files with `cmd` on the machine being built.',
  schema: {
    ...guestScriptSchema,
    ...windowsScriptSchema,
    execute_command: field.template({
      default: '{{.Vars}}"{{.Path}}"',
      doc: 'Runs a script. It sees `{{.Path}}` and `{{.Vars}}`.',
    }),
    remote_path: field.string({ default: 'c:/Windows/Temp/script.bat', doc: 'Where a script is put.' }),
  },
  checks: guestScriptChecks,
  inputs: guestScriptInputs,
  async run(config, context) {
    const Vars = formatVariables(
      scriptVariables(config, context),
      config.env_var_format ?? 'set "%s=%s" && ',
      (value) => value,
    );
    const runScript = async (name: string, content: ScriptBody): Promise<void> => {
      context.ui.say(`Provisioning with windows-shell script: ${name}`);
      const path = remoteScriptPath(config.remote_path, name);
      const status = await whenReachable(config.start_retry_timeout, context, async () => {
        await uploadScript({ path, content }, context);
        return runShown(config.execute_command.render({ Path: path, Vars }), context);
      });
      requireSuccess(config, status);
    };
    // cmd can miss a label in a file whose lines end in LF alone.
    if (config.inline.length > 0)
      await runScript('inline.bat', Buffer.from(`${config.inline.join('\n')}\n`.replace(/\r?\n/g, '\r\n')));
    for (const file of scriptFiles(config)) await runScript(file, await readScript(context.host, file));
  },
});
