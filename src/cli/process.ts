import { processHost } from './process-host.js';
import { Failure } from '../diagnostics/failure.js';
import { runCli } from './run-cli.js';

/** `npx` and a terminal both pass on one Ctrl-C, so a second signal this soon is the same one. */
const ECHO_MILLISECONDS = 1000;

export async function runAsProcess(installDir: string): Promise<void> {
  const cancel = new AbortController();
  let cancelledAt = 0;
  const interrupt = (): void => {
    if (!cancel.signal.aborted) {
      cancelledAt = Date.now();
      cancel.abort(new Failure('Cancelled.'));
    } else if (Date.now() - cancelledAt > ECHO_MILLISECONDS) {
      process.stderr.write('Stopped during clean-up. Run "packwright cleanup" to finish it.\n');
      process.exit(1);
    }
  };
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, interrupt);
  // A reader that has gone, such as `head`, must not keep a build from cleaning up.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

  process.exitCode = await runCli(process.argv.slice(2), {
    host: processHost(installDir),
    get stdin() {
      return process.stdin;
    },
    stdout: process.stdout,
    stderr: process.stderr,
    signal: cancel.signal,
    interrupt,
  });
}
