// The SSH logins that checkpoints add to a build: the one to a resumed guest, and the trial before a guest is saved.
import { connectCommunicator, type Connection } from '../../../communicators/connect.js';
import { SshCommunicator } from '../../../communicators/ssh/communicator.js';
import { openLink } from '../../../communicators/ssh/link.js';
import { guestCredentials } from '../../../communicators/ssh/log-in.js';
import { Failure } from '../../../diagnostics/failure.js';
import { formatDuration } from '../../../go/time/duration.js';
import type { Cleanups } from '../../../sdk/cleanup.js';
import type { BuilderContext, RunContext } from '../../../sdk/component.js';
import { withDeadline } from '../../../system/waiting.js';
import { whenReachable } from '../../shared/scripts/guest-script.js';
import { targetOf, type GuestLaunch } from '../guest.js';
import { offsetAfterResuming, setGuestClock } from './guest-clock.js';
import type { GuestSession } from './guest-commands.js';
import { awaitEndOfHeartbeat } from './heartbeat.js';
import type { SavedFacts } from './saver.js';

/** The guest let us in when it was saved, but it may have been about to restart. */
const LOGIN_MILLISECONDS = 2 * 60_000;
const LOGIN_REFUSALS = 3;

/** Connects to a guest that has just been resumed, and sets its clock or warns that it is behind. */
export async function reconnect(
  launch: GuestLaunch,
  { heartbeat }: SavedFacts,
  context: BuilderContext,
): Promise<Connection> {
  const { config } = launch;
  if (config.ssh_remote_tunnels.length === 0) {
    const connection = await connectAgain(launch, context);
    await catchUp(connection.communicator, heartbeat, context);
    return connection;
  }
  // The saved session holds the guest's end of each remote tunnel. A login without tunnels waits for it to end.
  const closings: (() => void | Promise<void>)[] = [];
  const cleanups: Cleanups = {
    add: (kind, record, options) => context.cleanups.add(kind, record, options),
    defer: (close) => void closings.push(close),
  };
  try {
    const first = await connectAgain(withoutTunnels(launch), { ...context, cleanups });
    await catchUp(first.communicator, heartbeat, context);
  } finally {
    for (const close of closings) await close();
  }
  return connectAgain(launch, context);
}

async function connectAgain(launch: GuestLaunch, context: BuilderContext): Promise<Connection> {
  const config = {
    ...launch.config,
    ssh_wait_timeout: LOGIN_MILLISECONDS,
    ssh_handshake_attempts: LOGIN_REFUSALS,
    pause_before_connecting: undefined,
  };
  // The engine runs the restoring as one step, and steps cannot be nested. The connection's later steps run as usual.
  let isRestoring = true;
  const step: BuilderContext['step'] = (title, work) => (isRestoring ? work() : context.step(title, work));
  const connection = await connectCommunicator(config, targetOf(launch), { ...context, step });
  isRestoring = false;
  return connection;
}

function withoutTunnels(launch: GuestLaunch): GuestLaunch {
  return { ...launch, config: { ...launch.config, ssh_local_tunnels: [], ssh_remote_tunnels: [] } };
}

async function catchUp(session: GuestSession, heartbeat: SavedFacts['heartbeat'], context: RunContext): Promise<void> {
  const lag = heartbeat && (await setClockAfterSavedSession(session, heartbeat, context));
  if (lag === 0) return;
  const amount = lag === undefined ? 'by the age of the checkpoint' : `by ${formatDuration(lag * 1000)}`;
  context.ui.say(
    `Warning: the guest's clock is behind ${amount}. Setting it needs a POSIX shell, and root or sudo without a password.`,
  );
}

/** Waits until the saved session has ended, sets the clock, and resolves to the seconds that it is still behind. */
function setClockAfterSavedSession(
  session: GuestSession,
  { pid, clockOffsetSeconds }: NonNullable<SavedFacts['heartbeat']>,
  context: RunContext,
): Promise<number | undefined> {
  const onTimeout = (): Error => new Failure('its guest does not answer');
  return withDeadline({ milliseconds: LOGIN_MILLISECONDS, signal: context.signal, onTimeout }, (signal) =>
    whenReachable(LOGIN_MILLISECONDS, { ...context, signal }, async () => {
      await awaitEndOfHeartbeat(session, pid, signal);
      return setGuestClock(session, offsetAfterResuming(clockOffsetSeconds), signal);
    }),
  );
}

/** The build's own connection holds the ports of the tunnels, so this one has none. */
export async function logInAgain(
  launch: GuestLaunch,
  { generated }: Connection,
  context: RunContext,
): Promise<SshCommunicator> {
  const { config } = withoutTunnels(launch);
  const address = { host: generated.Host as string, port: generated.Port as number };
  const route = { config, address, credentials: guestCredentials(config, launch.key.temporaryKey, context), context };
  return new SshCommunicator(route, await openLink(route, context.signal));
}
