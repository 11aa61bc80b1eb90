import { once } from 'node:events';
import net from 'node:net';
import { PassThrough, type Duplex, type Writable } from 'node:stream';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import type { Environment, Host } from '../../sdk/host.js';
import {
  startProgram,
  startRecordedProgram,
  type ProgramOptions,
  type RunningProgram,
} from '../../system/process/program.js';
import { untilAborted, withDeadline } from '../../system/waiting.js';

export interface PluginLaunch {
  readonly program: string;
  readonly args: readonly string[];
  readonly env: Environment;
  /** Journals the process, which starts its work only after that. */
  readonly record?: ((held: RunningProgram) => Promise<void>) | undefined;
}

/** A started plugin, or a keeper that stands in front of one. */
export interface PluginProcess {
  readonly connection: Duplex;
  readonly program: RunningProgram;
  readonly isKeeper?: boolean;
}

/** A plugin that answers no ping for this long has hung. */
export const PING_TIMEOUT_MILLISECONDS = 40_000;

const HANDSHAKE_VARIABLES = {
  PACKER_PLUGIN_MAGIC_COOKIE: 'd602bf8f470bc67ca7faa0386276bbdd4330efaf76d1a219cb4d6991ca9872b2',
  PACKER_PLUGIN_MIN_PORT: '10000',
  PACKER_PLUGIN_MAX_PORT: '25000',
};
const HANDSHAKE_MILLISECONDS = 60_000;
/** The plugin makes its socket in `TMPDIR`, and a socket's path has room for about 100 bytes. */
const LONGEST_TEMP_DIR = 70;

/** Starts a plugin and connects to it. `signal` covers only the start. */
export async function startPlugin(
  launch: PluginLaunch,
  { host, signal, log }: { host: Host; signal: AbortSignal; log: Writable },
): Promise<PluginProcess> {
  const stdout = new PassThrough();
  const tempDir = Buffer.byteLength(host.env.TMPDIR ?? '') > LONGEST_TEMP_DIR ? { TMPDIR: '/tmp' } : {};
  const options = { host, env: { ...HANDSHAKE_VARIABLES, ...tempDir, ...launch.env }, stdout, stderr: log };
  const program = await startLaunch(launch, options);
  const onTimeout = (): Error => new Failure('The plugin did not say where to connect.');
  const exitsEarly = program.exited.then((status) =>
    Promise.reject(new Failure(`The plugin ended at once, with status ${status}.`)),
  );
  try {
    return await withDeadline({ milliseconds: HANDSHAKE_MILLISECONDS, signal, onTimeout }, async (limited) => {
      const connection = net.connect(
        addressIn(await untilAborted(Promise.race([firstLine(stdout), exitsEarly]), limited)),
      );
      await once(connection, 'connect', { signal: limited }).catch((cause: unknown) => {
        throw new Failure(`Cannot connect to the plugin: ${messageOf(cause)}.`, { cause });
      });
      return { connection, program };
    });
  } catch (error) {
    await program.stop();
    throw error;
  }
}

/** No signal ends the process: its owner does, after giving it the chance to clean up. */
export async function startLaunch(
  { program, args, record }: Omit<PluginLaunch, 'env'>,
  options: Omit<ProgramOptions, 'signal'>,
): Promise<RunningProgram> {
  const unstoppable = { ...options, signal: new AbortController().signal };
  return record ? startRecordedProgram(program, args, unstoppable, record) : startProgram(program, args, unstoppable);
}

/** The rest of the output is read and dropped. */
function firstLine(stdout: PassThrough): Promise<string> {
  return new Promise((resolve) => {
    let text = '';
    stdout.on('data', (chunk: Buffer) => {
      if (text.length < 4096 && !text.includes('\n')) text += chunk.toString();
      if (text.length >= 4096 || text.includes('\n')) resolve(text.split('\n')[0]?.trim() ?? '');
    });
  });
}

function addressIn(line: string): net.NetConnectOpts {
  const [, network, address = ''] = /^5\|0\|(unix|tcp)\|(.+)$/.exec(line) ?? [];
  if (network === undefined)
    throw new Failure(`The plugin greeted with ${JSON.stringify(line.slice(0, 200))}, which is not plugin API 5.0.`);
  return network === 'unix'
    ? { path: address }
    : { host: '127.0.0.1', port: Number(address.split(':').at(-1)), noDelay: true };
}
