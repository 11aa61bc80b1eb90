import { Refusal } from '../../communicators/refusal.js';
import type { Communicator } from '../../sdk/communicator.js';

/**
 * Call it after a download over WinRM that brought no bytes. The SDK's communicator reports success also for a file
 * that is missing or locked, so the guest is asked whether the file really is empty.
 */
export async function requireEmptyFile(source: string, communicator: Communicator, signal: AbortSignal): Promise<void> {
  // The SDK puts the path in double quotes too, so a variable such as `$env:TEMP` means the same in both.
  const script = `try { if ([IO.File]::OpenRead("${source}").Length -eq 0) { exit 0 } } catch { }; exit 1`;
  const command = `powershell.exe -NoProfile -EncodedCommand ${Buffer.from(script, 'utf16le').toString('base64')}`;
  if ((await communicator.run(command, { signal, isBrief: true })) !== 0)
    throw new Refusal(`Cannot download ${source}: the guest has no such file, or cannot read it.`);
}
