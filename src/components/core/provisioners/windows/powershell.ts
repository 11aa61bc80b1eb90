import { createHash, randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import type { ProvisionerContext } from '../../../../sdk/component.js';
import { defineProvisioner } from '../../../../sdk/define.js';
import { formatVariables, scriptFiles, scriptVariables } from '../../../shared/scripts/script-options.js';
import { resumptionBetweenScripts } from '../../../shared/scripts/each-script.js';
import { withGuestFiles } from '../../../shared/scripts/guest-files.js';
import {
  disconnectPolicy,
  guestScriptInputs,
  pauseAfter,
  requireSuccess,
  runShown,
  uploadScript,
  whenReachable,
  type ScriptBody,
} from '../../../shared/scripts/guest-script.js';
import { runTraced, type ScriptOrigin } from '../../../shared/scripts/script-origin.js';
import { elevatedCommand, elevationPath } from './elevation.js';
import { powershellChecks, powershellSchema, type PowershellConfig } from './powershell-options.js';
import { windowsRemoval } from './removal.js';
import { runScriptFiles } from './script-files.js';
import { escapeInDoubleQuotes, inSingleQuotes, powershellFile, remoteScriptPath, temporaryFile } from './scripts.js';

const INLINE_NAME = 'inline.ps1';
const VARIABLE_FORMAT = '$env:%s="%s"; ';

/** Follows the inline commands, so that they fail if they throw an exception or if the last program that they ran failed. */
const INLINE_ENDING = [
  '} catch {',
  '  Write-Error $_ -ErrorAction Continue',
  // Write-Error gives its own line as the place, so the line that threw is named too.
  '  $packwrightPlace = $_.InvocationInfo',
  '  Write-Output "At $($packwrightPlace.ScriptName):$($packwrightPlace.ScriptLineNumber) char:$($packwrightPlace.OffsetInLine)"',
  '  $packwrightStatus = 1',
  '}',
  'if ((Test-Path variable:global:LASTEXITCODE) -and $global:LASTEXITCODE) { exit $global:LASTEXITCODE }',
  'exit $packwrightStatus',
  '',
];

export const powershellProvisioner = defineProvisioner({
  summary: 'Runs PowerShell scripts on the machine being built.',
  schema: powershellSchema,
  checks: powershellChecks,
  inputs: guestScriptInputs,
  resumption: resumptionBetweenScripts,
  async run(config, context) {
    const format =
      (config.elevated_user === undefined ? config.env_var_format : config.elevated_env_var_format) ?? VARIABLE_FORMAT;
    const variables = formatVariables(scriptVariables(config, context), format, escapeInDoubleQuotes);
    const id = temporaryFileId(config, context);
    const variableFile = {
      path: config.remote_env_var_path ?? temporaryFile('packer-ps-env-vars', 'ps1', id),
      content: powershellFile(variables),
    };
    const remotePath = config.remote_path ?? temporaryFile('script', 'ps1', id);
    const elevationFile = elevationPath(id);

    const runScript = async (origin: ScriptOrigin, content: ScriptBody): Promise<void> => {
      const name = origin.file ?? INLINE_NAME;
      context.ui.say(`Provisioning with powershell script: ${name}`);
      const path = remoteScriptPath(remotePath, name);
      const ranAs = { path, hasUniqueName: config.remote_path === undefined };
      await runTraced(
        origin,
        () => ranAs,
        context,
        async () => {
          const status = await whenReachable(config.start_retry_timeout, context, async () => {
            for (const file of [variableFile, { path, content }]) await uploadScript(file, context);
            const command = await commandFor({ Path: path, Vars: variableFile.path }, elevationFile, config, context);
            return runShown(command, context, disconnectPolicy(config));
          });
          requireSuccess(config, status, origin.file);
        },
      );
    };
    const names = config.inline.length > 0 ? [INLINE_NAME] : scriptFiles(config);
    const paths = new Set([variableFile.path, ...names.map((name) => remoteScriptPath(remotePath, name))]);
    if (config.elevated_user !== undefined) paths.add(elevationFile);
    await withGuestFiles(
      config.skip_clean ? undefined : windowsRemoval([...paths], shellOf(config)),
      context,
      async () => {
        if (config.inline.length > 0) {
          const header = [...preamble(config), '$packwrightStatus = 0', 'try {', variables];
          const content = powershellFile([...header, ...config.inline, ...INLINE_ENDING].join('\n'));
          await runScript({ option: 'inline', commands: config.inline, header }, content);
        }
        await runScriptFiles(config, context, runScript);
      },
    );
    await pauseAfter(config.pause_after, context);
  },
});

/**
 * A checkpoint between two scripts holds the temporary files. A resumed build must use the same names, or it would
 * leave those files in the image. So they are named after the first script, whose name is part of the checkpoint's key.
 */
function temporaryFileId({ scripts: [first] }: PowershellConfig, { eachScript }: ProvisionerContext): string {
  if (eachScript === undefined || first === undefined) return randomUUID();
  return createHash('sha256').update(basename(first)).digest('hex').slice(0, 32);
}

function preamble({ debug_mode }: PowershellConfig): string[] {
  const silent = "Set-Variable -Name ProgressPreference -Scope Global -Value 'SilentlyContinue'";
  return debug_mode === 0 ? [silent] : [silent, `Set-PSDebug -Trace ${debug_mode}`];
}

function shellOf({ use_pwsh }: PowershellConfig): string {
  return use_pwsh ? 'pwsh' : 'powershell';
}

function defaultCommand({ Path, Vars }: Record<'Path' | 'Vars', string>, config: PowershellConfig): string {
  const policy = config.execution_policy.toLowerCase();
  const lines = [...preamble(config), `. ${inSingleQuotes(Vars)}`, `& ${inSingleQuotes(Path)}`];
  if (policy === 'none') return `& { ${[...lines, 'exit $LastExitCode'].join('; ')} }`;
  const shell = `${shellOf(config)} -executionpolicy ${policy}`;
  if (config.inline.length > 0) return `${shell} -file "${Path}"`;
  // No "$" may stand in the quotes: a guest whose shell is PowerShell would expand it, and lose the exit status.
  const exit = 'exit (Get-Variable LASTEXITCODE -ValueOnly -ErrorAction Ignore)';
  return `${shell} -command "& { ${[...lines, exit].join('; ')} }"`;
}

async function commandFor(
  paths: Record<'Path' | 'Vars', string>,
  elevationFile: string,
  config: PowershellConfig,
  context: ProvisionerContext,
): Promise<string> {
  const { elevated_user: user, elevated_password: password } = config;
  const written = user === undefined ? config.execute_command : config.elevated_execute_command;
  const command = written?.render(paths) ?? defaultCommand(paths, config);
  return user === undefined
    ? command
    : elevatedCommand({ path: elevationFile, command, user, password }, shellOf(config), context);
}
