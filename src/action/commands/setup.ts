import fs from 'node:fs/promises';
import path from 'node:path';
import { shellQuote } from '../../system/process/shell-quote.js';
import type { StepContext } from '../step.js';

/** Puts `packwright` and `packer` on PATH. They run on the runner's own Node, so the job need not install one. */
export async function setupCommand({ session: { host }, runner, reporter }: StepContext): Promise<boolean> {
  const folder = await fs.mkdtemp(path.join(host.tempDir, 'packwright-bin-'));
  const command = [process.execPath, path.join(host.installDir ?? '', 'cli.js')];
  for (const name of ['packwright', 'packer']) {
    await fs.writeFile(path.join(folder, name), `#!/bin/sh\nexec ${command.map(shellQuote).join(' ')} "$@"\n`, {
      mode: 0o755,
    });
    if (process.platform === 'win32')
      await fs.writeFile(path.join(folder, `${name}.cmd`), `@"${command.join('" "')}" %*\r\n`);
  }
  await fs.chmod(folder, 0o755);
  runner.addPath(folder);
  reporter.log('"packwright" and "packer" are on PATH for the steps that follow.');
  return true;
}
