import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CleanupStack } from '../../../src/engine/cleanup/cleanup-stack.js';
import { packwright } from '../../support/cli.js';
import { ec2StandIn } from '../../support/ec2-stand-in.js';

const HELPER = `#!/bin/sh
: > started
exec /bin/sleep 600
`;

/** Holds back the closing of the tunnel for longer than its first retry waits, as a busy machine can. */
function delayClosings() {
  const add = CleanupStack.prototype.defer;
  const spy = vi.spyOn(CleanupStack.prototype, 'defer').mockImplementation(function (this: CleanupStack, close) {
    add.call(this, () => sleep(400).then(close));
  });
  onTestFinished(() => spy.mockRestore());
}

test('no new session starts after the clean-up has ended the helper', { timeout: 60_000 }, async () => {
  delayClosings();
  const aws = await ec2StandIn(({ action }) => (action === 'StartSession' ? '{"SessionId": "s-1"}' : undefined));
  const project = aws.projectOf({
    communicator: 'ssh',
    ssh_username: 'user',
    ssh_password: 'password',
    ssh_interface: 'session_manager',
    iam_instance_profile: 'p',
  });
  project.write({ 'bin/session-manager-plugin': HELPER });
  fs.chmodSync(project.path('bin/session-manager-plugin'), 0o755);
  const env = { ...aws.env, AWS_EC2_METADATA_DISABLED: 'true', PATH: project.path('bin') };
  const cancel = new AbortController();

  const build = packwright(project, ['build', '.'], { env, signal: cancel.signal });
  await vi.waitUntil(() => fs.existsSync(project.path('started')), { timeout: 50_000 }).finally(() => cancel.abort());
  await build;

  expect(aws.sent('StartSession')).toHaveLength(1);
  expect(aws.sent('TerminateSession')).toHaveLength(1);
});
