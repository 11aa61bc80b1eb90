import type { Inputs, RunContext } from '../../../sdk/component.js';
import { hostPathWithHome } from '../../../sdk/host.js';
import { ifKnown } from '../../../sdk/schema/unknown-option.js';
import { FoundInputs } from '../../shared/inputs/found-inputs.js';
import type { ShellLocalConfig } from './options.js';
import type { Role } from './script-data.js';
import { ScriptReader } from './script-reader.js';
import { ScriptVariables } from './script-variables.js';

/** The scripts and the files that they read count. A program that finds its own input is a blind spot. */
export async function shellLocalInputs(
  config: ShellLocalConfig,
  role: Role,
  { host, build }: RunContext,
): Promise<Inputs> {
  const found = new FoundInputs(host);
  const env = ifKnown(() => config.env);
  const assignments = ifKnown(() => config.environment_vars);
  const variables = new ScriptVariables(host, build, env !== undefined && assignments !== undefined);
  for (const [name, value] of env ?? []) variables.define(name, value);
  for (const entry of assignments ?? []) variables.assign(entry);

  const reader = new ScriptReader(found, variables, role);
  for (const file of [found.option(config, 'script') ?? [], found.option(config, 'scripts') ?? []].flat()) {
    found.add(file);
    await reader.readFile(hostPathWithHome(host, file));
  }
  const inline = [ifKnown(() => config.command) ?? [], ifKnown(() => config.inline) ?? []].flat();
  const shebang = ifKnown(() => config.inline_shebang);
  if (inline.length > 0) await reader.read([`#!${shebang ?? 'sh'}`, ...inline].join('\n'), 'an inline command');
  const [wrapper] = ifKnown(() => config.execute_command) ?? [];
  if (wrapper !== undefined) await reader.readWrapper(config.execute_command.map(({ source }) => source));
  return reader.inputs;
}
