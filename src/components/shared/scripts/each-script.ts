// A provisioner that uses both of these functions can have a checkpoint after each of its `scripts`.
import type { ProvisionerResumption } from '../../../sdk/checkpoint.js';
import type { ProvisionerContext } from '../../../sdk/component.js';
import { scriptFiles, type ScriptConfig } from './script-options.js';

export function resumptionBetweenScripts({ scripts }: ScriptConfig): ProvisionerResumption {
  return { scripts };
}

/** Calls `run` for each script file in order, except for those that the restored checkpoint stands for. */
export async function forEachScriptFile(
  config: ScriptConfig,
  { eachScript }: ProvisionerContext,
  run: (file: string, index: number) => Promise<void>,
): Promise<void> {
  for (const [index, file] of scriptFiles(config).entries()) {
    const runThis = (): Promise<void> => run(file, index);
    await (eachScript?.(index, runThis) ?? runThis());
  }
}
