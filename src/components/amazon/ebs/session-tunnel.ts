import { Refusal } from '../../../communicators/refusal.js';
import { keyPairFromFile } from '../../../communicators/ssh/key-pair.js';
import { Failure, messageOf } from '../../../diagnostics/failure.js';
import { freePort } from '../../../system/ports.js';
import { OutputTail } from '../../../system/process/capture.js';
import { findProgram } from '../../../system/process/find-program.js';
import { EndedByCleanup, runJournalled } from '../../../system/process/service.js';
import { sleep } from '../../../system/waiting.js';
import type { Host } from '../../../sdk/host.js';
import { instanceConnectOf } from '../api/instance-connect.js';
import { AwsFailure } from '../api/service.js';
import { ssmEndpointOf, ssmOf } from '../api/ssm.js';
import { sshPortOf } from '../options/launch.js';
import type { EbsBuild } from './build.js';

const HELPER = 'session-manager-plugin';
/** The helper reads the session from this variable. As an argument, its token would show in the process list. */
const SESSION_VARIABLE = 'AWS_SSM_START_SESSION_RESPONSE';
const FIRST_RETRY_MILLISECONDS = 100;
const RETRY_MILLISECONDS = 2000;
const END_MILLISECONDS = 10_000;

export function requireSessionHelper(host: Host): void {
  if (findProgram(HELPER, host) === undefined)
    throw new Failure(`ssh_interface = "session_manager" needs AWS's "${HELPER}" on PATH.`);
}

/**
 * Forwards a local port to the instance's SSH port. A new session starts whenever one ends, as at a restart.
 *
 * The tunnel keeps trying in the background, so the wait for SSH alone decides when to give up. The function that it
 * returns gives the local port, or throws the reason why no session has started yet.
 */
export async function openSessionTunnel(build: EbsBuild, Target: string): Promise<() => number> {
  const { config, account, context } = build;
  const { host, ui } = context;
  await sleep(config.pause_before_ssm ?? 0, context.signal);
  const port = config.session_manager_port || (await freePort());
  const request = {
    Target,
    DocumentName: 'AWS-StartPortForwardingSession',
    Parameters: { portNumber: [`${sshPortOf(config)}`], localPortNumber: [`${port}`] },
  };
  const closing = new AbortController();
  let problem: Failure | undefined = new Failure('Session Manager has not answered yet.');

  async function keepOpen(): Promise<void> {
    for (
      let delay = FIRST_RETRY_MILLISECONDS;
      !closing.signal.aborted;
      delay = Math.min(delay * 2, RETRY_MILLISECONDS)
    ) {
      let session: Session | undefined;
      try {
        session = await startSession(build, request, closing.signal);
        await sendPublicKey(build, Target, closing.signal);
        problem = undefined;
        const args = [
          SESSION_VARIABLE,
          account.region,
          'StartSession',
          config.profile ?? '',
          JSON.stringify(request),
          ssmEndpointOf(account),
        ];
        const output = new OutputTail(2000);
        const options = {
          host,
          cleanups: context.cleanups,
          signal: closing.signal,
          env: { [SESSION_VARIABLE]: JSON.stringify(session) },
          stdout: output,
          stderr: output,
        };
        if ((await runJournalled(HELPER, args, options)) !== 0) ui.error(`${HELPER} ended: ${output.text.trim()}`);
      } catch (error) {
        // The clean-up works newest first, so it ends the helper before it closes the tunnel.
        if (error instanceof EndedByCleanup) closing.abort();
        host.debug(`Session Manager: ${messageOf(error)}`);
        if (problem) problem = mayPass(error) ? error : new Refusal(messageOf(error));
      }
      const ending = ssmOf(account.under(AbortSignal.timeout(END_MILLISECONDS)));
      if (session) await ending.call('TerminateSession', { SessionId: session.SessionId }).catch(() => undefined);
      await sleep(delay, closing.signal).catch(() => undefined);
    }
  }
  ui.say(`Opening a Session Manager tunnel from port ${port}...`);
  const kept = keepOpen();
  context.cleanups.defer(() => {
    closing.abort();
    return kept;
  });
  return () => {
    if (problem) throw problem;
    return port;
  };
}

/** The agent on a new instance takes a while to register. Until then, Session Manager may not even know the id. */
function mayPass(error: unknown): error is AwsFailure {
  return error instanceof AwsFailure && (error.isTransient || /^(?:TargetNotConnected|InvalidTarget)/.test(error.code));
}

/** Without a key pair, the instance lacks the user's public key. Instance Connect puts it there for one minute. */
async function sendPublicKey(
  { config, account, context }: EbsBuild,
  InstanceId: string,
  signal: AbortSignal,
): Promise<void> {
  if (config.ssh_private_key_file === undefined || config.ssh_keypair_name !== undefined) return;
  const SSHPublicKey = keyPairFromFile(context.host, config.ssh_private_key_file).publicKey.trim();
  await instanceConnectOf(account.under(signal))
    .call('SendSSHPublicKey', { InstanceId, InstanceOSUser: config.ssh_username, SSHPublicKey })
    .catch((error: unknown) => {
      signal.throwIfAborted();
      // The AMI may trust the key already.
      context.ui.error(messageOf(error));
    });
}

interface Session {
  readonly SessionId: string | undefined;
  readonly TokenValue: string | undefined;
  readonly StreamUrl: string | undefined;
}

async function startSession(
  { account, context }: EbsBuild,
  request: { Target: string },
  signal: AbortSignal,
): Promise<Session> {
  const { SessionId, TokenValue, StreamUrl } = await ssmOf(account.under(signal)).call('StartSession', request);
  context.ui.addSecret(TokenValue ?? '');
  return { SessionId, TokenValue, StreamUrl };
}
