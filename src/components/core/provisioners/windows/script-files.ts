import type { ProvisionerContext } from '../../../../sdk/component.js';
import { forEachScriptFile } from '../../../shared/scripts/each-script.js';
import { readScript, uploadScript, whenReachable, type ScriptBody } from '../../../shared/scripts/guest-script.js';
import { scriptFiles, type ScriptConfig } from '../../../shared/scripts/script-options.js';
import type { ScriptOrigin } from '../../../shared/scripts/script-origin.js';
import { namesFolder, remoteScriptPath } from './scripts.js';

interface WindowsScriptConfig extends ScriptConfig {
  readonly remote_path: string | undefined;
  readonly start_retry_timeout: number;
  readonly skip_clean?: boolean;
}

/** Runs the script files of `powershell` or `windows-shell`. They stay on the guest until the last one has run. */
export async function runScriptFiles(
  config: WindowsScriptConfig,
  context: ProvisionerContext,
  runScript: (origin: ScriptOrigin, content: ScriptBody) => Promise<void>,
): Promise<void> {
  let next = 0;
  await forEachScriptFile(config, context, async (file, index) => {
    await putBack(scriptFiles(config).slice(next, index), config, context);
    next = index + 1;
    await runScript({ file }, await readScript(context.host, file));
  });
}

/**
 * Where `remote_path` is a folder, a script can call an earlier one. A checkpoint lacks the earlier ones if it was taken
 * when they were all that the provisioner had, so those that a resumed build passes over are uploaded again.
 */
async function putBack(
  passedOver: readonly string[],
  { remote_path: folder, skip_clean, start_retry_timeout }: WindowsScriptConfig,
  context: ProvisionerContext,
): Promise<void> {
  if (folder === undefined || !namesFolder(folder) || skip_clean === true) return;
  for (const file of passedOver) {
    const script = { path: remoteScriptPath(folder, file), content: await readScript(context.host, file) };
    await whenReachable(start_retry_timeout, context, () => uploadScript(script, context));
  }
}
