import { randomInt } from 'node:crypto';
import { guestWord } from '../../../../communicators/guest/guest-path.js';
import type { ProvisionerContext } from '../../../../sdk/component.js';
import { defineProvisioner, type WithSettings } from '../../../../sdk/define.js';
import { forEachScriptFile, resumptionBetweenScripts } from '../../../shared/scripts/each-script.js';
import { escapeSingleQuotes, formatVariables, scriptVariables } from '../../../shared/scripts/script-options.js';
import type { ScriptOrigin } from '../../../shared/scripts/script-origin.js';
import { unmarkedScript, withUnixLineEnds } from '../../../shared/scripts/script-text.js';
import {
  guestScriptChecks,
  guestScriptInputs,
  pauseAfter,
  readScript,
  type ScriptBody,
} from '../../../shared/scripts/guest-script.js';
import { checkGuestPath } from '../../../shared/scripts/guest-path-check.js';
import { shellSchema, type ShellConfig } from './options.js';
import { runScript, type ScriptRun } from './run-script.js';

export const shellProvisioner = defineProvisioner({
  summary: 'Runs shell scripts on the machine being built.',
  schema: shellSchema,
  checks: [
    ...guestScriptChecks,
    checkGuestPath('remote_folder'),
    checkGuestPath('remote_file'),
    checkGuestPath('remote_path'),
  ],
  inputs: guestScriptInputs,
  resumption: resumptionBetweenScripts,
  async run(config, context) {
    if (config.inline.length > 0) {
      context.ui.say('Provisioning with shell script: inline');
      const origin = { option: 'inline', commands: config.inline, header: shebangLines(config) } as const;
      await runScript(prepare(origin, inlineScript(config), config, context), config, context);
    }
    await forEachScriptFile(config, context, (file) => runScriptFile(file, config, context));
    await pauseAfter(config.pause_after, context);
  },
});

async function runScriptFile(
  file: string,
  config: ShellConfig,
  context: ProvisionerContext & WithSettings,
): Promise<void> {
  context.ui.say(`Provisioning with shell script: ${file}`);
  const body = await readScript(context.host, file, config.binary ? undefined : forUnix);
  await runScript(prepare({ file }, body, config, context), config, context);
}

function shebangLines({ inline, inline_shebang }: ShellConfig): string[] {
  const hasOwnShebang = inline_shebang === undefined && inline[0]?.startsWith('#!') === true;
  return hasOwnShebang ? [] : [`#!${inline_shebang ?? '/bin/sh -e'}`];
}

function inlineScript(config: ShellConfig): Buffer {
  const lines = [...shebangLines(config), ...config.inline];
  const script = Buffer.from(`${lines.join('\n')}\n`);
  return config.binary ? script : withUnixLineEnds(script);
}

/** A program, or a script with an archive attached, would be ruined by new line ends. */
function forUnix(saved: Buffer): Buffer {
  const text = unmarkedScript(saved);
  return text === undefined ? saved : withUnixLineEnds(text);
}

function prepare(
  origin: ScriptOrigin,
  content: ScriptBody,
  config: ShellConfig,
  context: ProvisionerContext,
): ScriptRun {
  const number = randomInt(1e8);
  const Path = config.remote_path ?? `${config.remote_folder}/${config.remote_file ?? `script_${number}.sh`}`;
  const format = config.env_var_format ?? (config.use_env_var_file ? "export %s='%s'\n" : "%s='%s' ");
  const Vars = formatVariables(scriptVariables(config, context), format, escapeSingleQuotes);
  const script = { path: Path, content, mode: 0o755 };
  if (!config.use_env_var_file) {
    const command = config.execute_command?.render({ Path, Vars, EnvVarFile: '' });
    return { origin, files: [script], command: command ?? `${Vars} ${guestWord(Path)}` };
  }
  const EnvVarFile = `${config.remote_folder}/varfile_${number}.sh`;
  const command = config.execute_command?.render({ Path, Vars, EnvVarFile });
  return {
    origin,
    files: [{ path: EnvVarFile, content: Buffer.from(Vars), mode: 0o600 }, script],
    command: command ?? `. ${guestWord(EnvVarFile)} && ${guestWord(Path)}`,
  };
}
