import { Refusal } from '../../../../communicators/refusal.js';
import { Failure, messageOf } from '../../../../diagnostics/failure.js';
import type { ProvisionerContext } from '../../../../sdk/component.js';
import { defineProvisioner } from '../../../../sdk/define.js';
import { OutputTail } from '../../../../system/process/capture.js';
import { field, type ConfigOf } from '../../../../sdk/schema/field.js';
import { sleep, withDeadline } from '../../../../system/waiting.js';
import { formatDuration } from '../../../../go/time/duration.js';
import { DISCONNECTED, runShown, whenReachable } from '../../../shared/scripts/guest-script.js';
import { encodedCommand, inSingleQuotes } from './scripts.js';

const SERVICING = String.raw`HKLM:SOFTWARE\Microsoft\Windows\CurrentVersion\Component Based Servicing`;

const schema = {
  restart_command: field.string({ default: 'shutdown /r /f /t 0 /c "packer restart"', doc: 'Starts the restart.' }),
  restart_check_command: field.string({ doc: 'Runs once the machine answers again, before the build goes on.' }),
  restart_timeout: field.duration({ default: '5m', doc: 'How long the restart may take.' }),
  check_registry: field.bool({ default: false, doc: 'Also waits until none of `registry_keys` exists.' }),
  registry_keys: field.strings({
    default: ['RebootPending', 'PackagesPending', 'RebootInProgress'].map((name) => `${SERVICING}\\${name}`),
    doc: 'Keys whose presence means that Windows is still installing updates.',
  }),
};

/** Windows' own statuses for a shutdown that is in progress or scheduled, or whose service has already gone. */
const SHUTTING_DOWN = [1115, 1190, 1717];
const POLL_MILLISECONDS = 5000;
const READY = 'packwright-guest-is-ready';

export const windowsRestartProvisioner = defineProvisioner({
  summary: 'Restarts a Windows machine and waits until it is back.',
  schema,
  async run(config, context) {
    const { ui, signal } = context;
    ui.say('Restarting the machine');
    const status = await whenReachable(config.restart_timeout, context, () =>
      runShown(config.restart_command, context, 'leave'),
    );
    if (![0, DISCONNECTED, ...SHUTTING_DOWN].includes(status))
      throw new Failure(`The restart command ended with status ${status}.`);

    ui.say('Waiting for the machine to restart...');
    const milliseconds = config.restart_timeout;
    const onTimeout = (): Error =>
      new Failure(`The machine was not back within the restart_timeout of ${formatDuration(milliseconds)}.`);
    await withDeadline({ milliseconds, signal, onTimeout }, async (limited) => {
      const waiting = { ...context, signal: limited };
      while (await isStillGoingDown(waiting)) await sleep(POLL_MILLISECONDS, limited);
      while (!(await unlessUnreachable(waiting, () => isReady(config, waiting))))
        await sleep(POLL_MILLISECONDS, limited);
    });
    ui.say('The machine has restarted.');
  },
});

async function unlessUnreachable<T>(
  { signal, host }: ProvisionerContext,
  ask: () => Promise<T>,
): Promise<T | undefined> {
  try {
    return await ask();
  } catch (error) {
    if (signal.aborted || error instanceof Refusal) throw error;
    host.debug(`While waiting for the restart: ${messageOf(error)}`);
    return undefined;
  }
}

/** Asking for another restart is refused while one is under way. If it is granted, the first is over, and it is called off. */
async function isStillGoingDown(context: ProvisionerContext): Promise<boolean> {
  const { communicator, signal } = context;
  const status = await unlessUnreachable(context, () =>
    communicator.run('shutdown /r /f /t 60 /c "Checking whether a restart is under way"', { signal, isBrief: true }),
  );
  if (status === 0) await unlessUnreachable(context, () => communicator.run('shutdown /a', { signal, isBrief: true }));
  return status !== undefined && SHUTTING_DOWN.includes(status);
}

async function isReady(config: ConfigOf<typeof schema>, context: ProvisionerContext): Promise<boolean> {
  const { communicator, signal } = context;
  const keys = config.check_registry ? config.registry_keys : [];
  const script = `if (@(${keys.map(inSingleQuotes).join(', ')}) | Where-Object { Test-Path $_ }) { 'pending' } else { '${READY}' }`;
  const stdout = new OutputTail(4096);
  await communicator.run(encodedCommand(script), { signal, stdout, isBrief: true });
  if (!stdout.text.includes(READY)) return false;
  return (
    config.restart_check_command === undefined ||
    (await runShown(config.restart_check_command, context, 'leave')) !== DISCONNECTED
  );
}
