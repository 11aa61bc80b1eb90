import { defineProvisioner } from '../../../../sdk/define.js';
import { field } from '../../../../sdk/schema/field.js';
import { formatVariables, scriptFiles, scriptVariables } from '../../../shared/scripts/script-options.js';
import { resumptionBetweenScripts } from '../../../shared/scripts/each-script.js';
import { withGuestFiles } from '../../../shared/scripts/guest-files.js';
import {
  disconnectPolicy,
  guestScriptChecks,
  guestScriptInputs,
  guestScriptSchema,
  requireSuccess,
  runShown,
  uploadScript,
  whenReachable,
  type ScriptBody,
} from '../../../shared/scripts/guest-script.js';
import { runTraced, type ScriptOrigin } from '../../../shared/scripts/script-origin.js';
import { checkGuestPath } from '../../../shared/scripts/guest-path-check.js';
import { windowsRemoval } from './removal.js';
import { runScriptFiles } from './script-files.js';
import { remoteScriptPath, windowsScriptSchema } from './scripts.js';

const INLINE_NAME = 'inline.bat';

export const windowsShellProvisioner = defineProvisioner({
  summary: 'Runs batch files with `cmd` on the machine being built.',
  schema: {
    ...guestScriptSchema,
    ...windowsScriptSchema,
    execute_command: field.template({
      default: '{{.Vars}}"{{.Path}}"',
      doc: 'Runs a script. It sees `{{.Path}}` and `{{.Vars}}`.',
    }),
    remote_path: field.string({
      default: 'c:/Windows/Temp/script.bat',
      doc: 'Where a script is put. It is removed afterwards.',
    }),
  },
  checks: [...guestScriptChecks, checkGuestPath('remote_path')],
  inputs: guestScriptInputs,
  resumption: resumptionBetweenScripts,
  async run(config, context) {
    const Vars = formatVariables(
      scriptVariables(config, context),
      config.env_var_format ?? 'set "%s=%s" && ',
      (value) => value,
    );
    const runScript = async (origin: ScriptOrigin, content: ScriptBody): Promise<void> => {
      const name = origin.file ?? INLINE_NAME;
      context.ui.say(`Provisioning with windows-shell script: ${name}`);
      const path = remoteScriptPath(config.remote_path, name);
      await runTraced(
        origin,
        () => ({ path }),
        context,
        async () => {
          const status = await whenReachable(config.start_retry_timeout, context, async () => {
            await uploadScript({ path, content }, context);
            return runShown(config.execute_command.render({ Path: path, Vars }), context, disconnectPolicy(config));
          });
          requireSuccess(config, status, origin.file);
        },
      );
    };
    const names = config.inline.length > 0 ? [INLINE_NAME] : scriptFiles(config);
    const paths = new Set(names.map((name) => remoteScriptPath(config.remote_path, name)));
    await withGuestFiles(windowsRemoval([...paths]), context, async () => {
      // cmd can miss a label in a file whose lines end in LF alone.
      if (config.inline.length > 0) {
        const content = Buffer.from(`${config.inline.join('\n')}\n`.replace(/\r?\n/g, '\r\n'));
        await runScript({ option: 'inline', commands: config.inline, header: [] }, content);
      }
      await runScriptFiles(config, context, runScript);
    });
  },
});
