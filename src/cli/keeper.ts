import { Duplex, Writable } from 'node:stream';
import { messageOf } from '../diagnostics/failure.js';
import type { Watchdog } from '../engine/session/faults/watchdog.js';
import { keepPlugin } from '../plugins/keeper/keeper.js';
import { processHost } from './process-host.js';

/** The process that the engine starts in front of a plugin's builder. Its arguments are the plugin's command line. */
export async function runKeeper(watchdog: Watchdog): Promise<number> {
  const [program = '', ...args] = process.argv.slice(2);
  const engine = Duplex.from({ readable: process.stdin, writable: process.stdout });
  // Losing the engine is what makes a keeper cancel the build and wait for the plugin's clean-up.
  watchdog.signal.addEventListener('abort', () => engine.destroy());
  // The plugin's log must be drained even when nobody reads ours.
  const log = new Writable({
    write: (chunk: Buffer, _encoding, done) => void process.stderr.write(chunk, () => done()),
  });
  try {
    await keepPlugin({ program, args, env: {} }, engine, {
      host: { ...processHost(undefined), debug: () => undefined },
      log,
    });
    return 0;
  } catch (error) {
    process.stderr.write(`${messageOf(error)}\n`);
    return 1;
  }
}
