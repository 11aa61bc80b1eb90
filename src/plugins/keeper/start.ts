import path from 'node:path';
import { Duplex, PassThrough } from 'node:stream';
import { startLaunch, type PluginLaunch, type PluginProcess, type startPlugin } from '../host/process.js';

/** The one call that a keeper answers itself. It travels over a pipe, so its secrets are in no file or argument. */
export const INSTRUCT_KEEPER = 'Keeper.Instruct';

export interface KeeperInstructions {
  /** Where to record how the builder ended. Empty for nowhere. */
  readonly reportFile: string;
  /** Says by whose wording the builder's messages are judged. */
  readonly pluginName: string;
  /** What to mask in that report. */
  readonly secrets: readonly string[];
  /** How long the builder has for its clean-up once the engine is gone. */
  readonly cancelMilliseconds: number;
}

/** As `startPlugin`, but through a keeper, which speaks the plugin's protocol on its standard streams. */
export async function startKeeper(
  { program: file, args, env, record }: PluginLaunch,
  { host, log }: Parameters<typeof startPlugin>[1],
): Promise<PluginProcess> {
  const stdin = new PassThrough();
  const stdout = new PassThrough();
  const script = path.join(host.installDir ?? '', 'keeper.js');
  const options = { host, env, stdin, stdout, stderr: log };
  const program = await startLaunch({ program: process.execPath, args: [script, file, ...args], record }, options);
  const connection = new Duplex({
    read: () => stdout.resume(),
    write: (chunk: Buffer, _encoding, done) => stdin.write(chunk, done),
    // The end of its input is what tells the keeper to finish.
    destroy(error, done) {
      stdin.end();
      done(error);
    },
  });
  stdout.on('data', (chunk: Buffer) => connection.push(chunk) || connection.destroyed || stdout.pause());
  stdout.on('end', () => connection.push(null));
  void program.exited.finally(() => stdout.end()).catch(() => undefined);
  return { connection, program, isKeeper: true };
}
