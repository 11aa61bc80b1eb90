import { Duplex, Writable } from 'node:stream';
import { messageOf } from '../diagnostics/failure.js';
import { keepPlugin } from '../plugins/keeper/keeper.js';
import { processHost } from './process-host.js';

/** The process that the engine starts in front of a plugin's builder. Its arguments are the plugin's command line. */
export async function runKeeper(): Promise<void> {
  const [program = '', ...args] = process.argv.slice(2);
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  const engine = Duplex.from({ readable: process.stdin, writable: process.stdout });
  // The plugin's log must be drained even when nobody reads ours.
  const log = new Writable({
    write: (chunk: Buffer, _encoding, done) => void process.stderr.write(chunk, () => done()),
  });
  try {
    await keepPlugin({ program, args, env: {} }, engine, {
      host: { ...processHost(undefined), debug: () => undefined },
      log,
    });
  } catch (error) {
    process.stderr.write(`${messageOf(error)}\n`);
  }
  process.stderr.write('', () => process.exit(0));
}
