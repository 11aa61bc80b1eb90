import path from 'node:path';
import { Failure } from '../../../diagnostics/failure.js';
import type { Checkpoints, SavedMachine } from '../../../sdk/checkpoint.js';
import type { BuilderContext, RunContext } from '../../../sdk/component.js';
import { untilAborted, withDeadline } from '../../../system/waiting.js';
import { startHttpServer } from '../../shared/boot/http-server.js';
import { qemuArguments } from '../arguments.js';
import {
  bootGuest,
  sshKeyOf,
  startMachine,
  templateData,
  templateKeyOf,
  type Guest,
  type GuestLaunch,
} from '../guest.js';
import { escaped } from '../option-lists.js';
import { outputDirectory, type QemuConfig } from '../options.js';
import type { PreparedSetup } from '../prepare.js';
import { undoneOnFailure } from './attempt.js';
import { DiskLayers, type Disk } from './disk-layers.js';
import { setGuestClock } from './guest-clock.js';
import { loadMemory } from './memory.js';
import { hostObstacle, templateObstacle } from './obstacles.js';
import { platformOf } from './platform.js';
import { withQmp } from './qmp.js';
import { logInAgain, reconnect } from './reconnect.js';
import { MEMORY_FILE, QemuSaver, type SavedFacts } from './saver.js';
import { makeSocketPaths, type SocketPaths } from './socket-paths.js';

const CD_FILE = 'cd.iso';
const FLOPPY_FILE = 'floppy.img';
const LOAD_MILLISECONDS = 10 * 60_000;

interface Plan {
  readonly config: QemuConfig;
  readonly setup: PreparedSetup;
  /** The ISO or disk image. */
  readonly source: string;
  readonly checkpoints: Checkpoints;
}

/** What is shared by the attempt to resume and the fresh start that may follow it. */
interface Start extends Plan {
  readonly sockets: SocketPaths;
  /** Starts the HTTP server when it is first called. */
  readonly serve: (preferredPort?: number) => Promise<number | undefined>;
}

export interface ResumableGuest extends Guest {
  readonly layers: DiskLayers;
  readonly launch: GuestLaunch;
}

/** Resumes or boots a guest with checkpoints. If it can have none, this starts nothing and resolves to undefined. */
export async function startResumableGuest(plan: Plan, context: BuilderContext): Promise<ResumableGuest | undefined> {
  const { config, setup, source, checkpoints } = plan;
  const outline = { config, setup, httpPort: undefined, key: templateKeyOf(config, context) };
  const args = qemuArguments(config, setup, templateData(outline, context));
  const obstacle = hostObstacle() ?? templateObstacle(config, args);
  if (obstacle !== undefined) {
    checkpoints.decline(obstacle);
    return undefined;
  }
  let serving: Promise<number | undefined> | undefined;
  const serve: Start['serve'] = (preferredPort) => (serving ??= startHttpServer(config, context, preferredPort));
  const start = { ...plan, sockets: await makeSocketPaths(context), serve };
  const platform = await platformOf(outline, { source, args }, context);
  const resumed = await checkpoints.restore(platform, (saved) =>
    undoneOnFailure(context, (attempt) => resume(start, saved, attempt)),
  );
  const guest = resumed ?? (await boot(start, context));
  checkpoints.saveWith(saverOf(start, guest));
  return guest;
}

async function boot(start: Start, context: BuilderContext): Promise<ResumableGuest> {
  const { config, setup } = start;
  const layers = await createLayers(start, undefined, context);
  const launch = {
    config,
    setup,
    httpPort: await start.serve(),
    key: await sshKeyOf(config, context),
    adjustArguments: (args: readonly string[]) => [...layers.attach(args), ...monitorArguments(start)],
  };
  return { ...(await bootGuest(launch, context)), layers, launch };
}

async function resume(start: Start, saved: SavedMachine, context: BuilderContext): Promise<ResumableGuest> {
  const { config, sockets } = start;
  const facts = saved.data as SavedFacts;
  const httpPort = await start.serve(facts.httpPort);
  // An installer or a script may have written the address down, and another program could be answering there.
  if (httpPort !== facts.httpPort)
    throw new Failure(`its guest knows the HTTP server on port ${facts.httpPort ?? 0}, which is not available`);
  const setup = withSavedMedia(start, saved);
  const layers = await createLayers({ ...start, setup }, saved, context);
  const { temporaryKey } = facts;
  const launch = {
    config,
    setup,
    httpPort,
    key: temporaryKey ? { temporaryKey, publicKey: temporaryKey.publicKey } : templateKeyOf(config, context),
    adjustArguments: (args: readonly string[]) => [
      ...layers.attach(args),
      ...monitorArguments(start),
      '-incoming',
      'defer',
    ],
  };
  const machine = await startMachine(launch, context);
  const onTimeout = (): Error => new Failure('QEMU did not finish loading it');
  const connection = await machine.withExitAsReason(async () => {
    await withDeadline({ milliseconds: LOAD_MILLISECONDS, signal: machine.context.signal, onTimeout }, (signal) =>
      withQmp(sockets.qmp, signal, async (qmp) => {
        const file = path.join(saved.folder, MEMORY_FILE);
        await untilAborted(loadMemory({ qmp, file, socket: sockets.migration, signal }), signal);
        await qmp.execute('cont');
      }),
    );
    return reconnect(launch, facts, machine.context);
  });
  return { machine, connection, httpPort, layers, launch };
}

function monitorArguments({ sockets }: Start): string[] {
  return ['-qmp', `unix:${escaped(sockets.qmp)},server=on,wait=off`];
}

function createLayers(
  { config, setup }: Plan,
  saved: SavedMachine | undefined,
  context: RunContext,
): Promise<DiskLayers> {
  const { format } = config;
  const disks: Disk[] = setup.disks.map((file, index) => ({ id: `disk${index}`, file, format, isKept: true }));
  if (setup.efi) disks.push({ id: 'efivars', file: setup.efi.variables, format: 'raw', isKept: true });
  if (setup.floppy !== undefined) disks.push({ id: 'floppy', file: setup.floppy, format: 'raw', isKept: false });
  return DiskLayers.create({ disks, outputFolder: outputDirectory(config, context.build), saved }, context);
}

/** The guest may have the CD or the floppy mounted, and one that is made again from the same files has other bytes. */
function withSavedMedia({ setup, source }: Plan, { folder }: SavedMachine): PreparedSetup {
  return {
    ...setup,
    cds: setup.cds.map((cd) => (cd === source ? cd : path.join(folder, CD_FILE))),
    floppy: setup.floppy && path.join(folder, FLOPPY_FILE),
  };
}

function saverOf({ sockets, source }: Start, { machine, connection, layers, launch }: ResumableGuest): QemuSaver {
  const { setup, httpPort, key } = launch;
  const media = new Map(setup.cds.filter((cd) => cd !== source).map((cd) => [CD_FILE, cd]));
  if (setup.floppy !== undefined) media.set(FLOPPY_FILE, setup.floppy);
  return new QemuSaver({
    facts: { httpPort, temporaryKey: key.temporaryKey },
    layers,
    media,
    migrationSocket: sockets.migration,
    session: connection.communicator,
    exited: machine.exited,
    withQmp: (signal, use) => withQmp(sockets.qmp, signal, use),
    withNewLogin: async (signal, use) => {
      const session = await logInAgain(launch, connection, { ...machine.context, signal });
      return use(session).finally(() => session.close());
    },
    setClock: (offsetSeconds, signal) => setGuestClock(connection.communicator, offsetSeconds, signal),
    giveUp: (reason) => machine.fail(reason),
  });
}
