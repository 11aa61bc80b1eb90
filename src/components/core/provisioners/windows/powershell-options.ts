import type { Check } from '../../../../sdk/schema/checks.js';
import { field, type ConfigOf } from '../../../../sdk/schema/field.js';
import { checkVariableFormat } from '../../../shared/scripts/script-options.js';
import { guestScriptChecks, guestScriptSchema } from '../../../shared/scripts/guest-script.js';
import { checkGuestPath } from '../../../shared/scripts/guest-path-check.js';
import { windowsScriptSchema } from './scripts.js';

const POLICIES = ['bypass', 'allsigned', 'default', 'remotesigned', 'restricted', 'undefined', 'unrestricted', 'none'];

export const powershellSchema = {
  ...guestScriptSchema,
  ...windowsScriptSchema,
  execute_command: field.template({
    doc: 'Runs a script. It sees `{{.Path}}`, and `{{.Vars}}`, a script that sets the variables.',
  }),
  elevated_user: field.string({ doc: 'Runs the scripts as this user, in a scheduled task with full rights.' }),
  elevated_password: field.string({
    doc: "That user's password. Leave it out for a service account such as `SYSTEM`.",
  }),
  elevated_execute_command: field.template({ doc: 'As `execute_command`, when `elevated_user` is set.' }),
  elevated_env_var_format: field.string({ doc: 'As `env_var_format`, when `elevated_user` is set.' }),
  execution_policy: field.string({
    default: 'bypass',
    doc: `One of ${POLICIES.map((name) => `\`${name}\``).join(', ')}. With \`none\`, the guest's shell must be PowerShell.`,
  }),
  use_pwsh: field.bool({ default: false, doc: 'Runs `pwsh` in place of `powershell`.' }),
  debug_mode: field.integer({ default: 0, doc: 'The level for `Set-PSDebug -Trace`: 0, 1 or 2.' }),
  remote_path: field.string({ doc: 'Where a script is put. By default, under `c:/Windows/Temp`.' }),
  remote_env_var_path: field.string({ doc: 'Where the script that sets the variables is put.' }),
  skip_clean: field.bool({ default: false, doc: 'Leaves the scripts on the guest.' }),
  pause_after: field.duration({ doc: 'How long to wait after the last script.' }),
};

export type PowershellConfig = ConfigOf<typeof powershellSchema>;

export const powershellChecks: readonly Check<PowershellConfig>[] = [
  ...guestScriptChecks,
  checkGuestPath('remote_path'),
  checkGuestPath('remote_env_var_path'),
  ({ elevated_user, elevated_password }, { error }) => {
    if (elevated_user === undefined && elevated_password !== undefined)
      error('elevated_password', 'It needs "elevated_user".');
  },
  ({ execution_policy }, { error }) => {
    if (!POLICIES.includes(execution_policy.toLowerCase()))
      error('execution_policy', `Use one of: ${POLICIES.join(', ')}.`);
  },
  ({ debug_mode }, { error }) => {
    if (debug_mode < 0 || debug_mode > 2) error('debug_mode', 'Use 0, 1 or 2.');
  },
  ({ elevated_env_var_format: format }, { error }) => {
    if (format !== undefined) checkVariableFormat(format, (detail) => error('elevated_env_var_format', detail));
  },
];
