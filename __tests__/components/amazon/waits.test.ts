import fs from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { packwright } from '../../support/cli.js';
import { ec2StandIn, instanceIn, type Reply, type Request } from '../../support/ec2-stand-in.js';
import { shortenPauses } from '../../support/pauses.js';

const isPollOfImage = ({ action, form }: Request) =>
  action === 'DescribeImages' && form.get('ImageId.1') === 'ami-made';

/** Gives a function that moves the clock ahead. */
function movableClock() {
  const real = Date.now;
  let ahead = 0;
  const spy = vi.spyOn(Date, 'now').mockImplementation(() => real() + ahead);
  onTestFinished(() => spy.mockRestore());
  return (minutes: number) => void (ahead += minutes * 60_000);
}

describe('the wait for an AMI', () => {
  test.each<{ name: string; reply: Reply }>([
    { name: 'reset connections', reply: 'drop' },
    { name: 'server errors', reply: { status: 503, code: 'Unavailable' } },
    { name: 'throttling', reply: { status: 400, code: 'RequestLimitExceeded' } },
  ])('outlasts more $name than "max_retries" allows', async ({ reply }) => {
    let failures = 0;
    const aws = await ec2StandIn((request) => (isPollOfImage(request) && failures++ < 4 ? reply : undefined));
    const { exit, output } = await aws.build({ max_retries: 1 });
    expect([exit, aws.sent('DeregisterImage')], output).toEqual([0, []]);
  });

  test('ends at its own limit, and names the last error', async () => {
    const skip = movableClock();
    let failures = 0;
    const aws = await ec2StandIn((request) => {
      if (!isPollOfImage(request) || failures++ >= 2) return undefined;
      skip(2);
      return { status: 500, code: 'InternalError' };
    });
    const { output } = await aws.build({ max_retries: 1 }, '', { AWS_TIMEOUT_SECONDS: '180' });
    expect(output).toMatch(/Gave up waiting for the AMI ami-made after 3m.*InternalError/);
  });

  test('ends at once when IAM forbids the poll', async () => {
    let polls = 0;
    const denial = { status: 403, code: 'UnauthorizedOperation' };
    const aws = await ec2StandIn((request) => (isPollOfImage(request) && polls++ === 0 ? denial : undefined));
    const { exit, output } = await aws.build();
    expect([exit, output]).toEqual([1, expect.stringContaining('DescribeImages failed: UnauthorizedOperation')]);
  });
});

test("clean-up's wait for a terminated instance outlasts server errors", async () => {
  let failures = 0;
  const aws = await ec2StandIn(({ action }) => {
    const isPoll = action === 'DescribeInstances' && aws.sent('TerminateInstances').length > 0;
    return isPoll && failures++ < 2 ? { status: 500, code: 'InternalError' } : undefined;
  });
  const { exit, output } = await aws.build({ max_retries: 1 });
  expect([exit, output]).toEqual([0, expect.not.stringContaining('Could not remove')]);
});

test.each(['stopping', 'stopped'])('an instance that is %s instead of running fails the build', async (state) => {
  const reason = '<stateReason><message>Client.InvalidKMSKey</message></stateReason>';
  const aws = await ec2StandIn(({ action, nth }) =>
    action === 'DescribeInstances' && nth === 1 ? instanceIn(state, reason) : undefined,
  );
  expect((await aws.build()).output).toContain('stopped while it was starting: Client.InvalidKMSKey');
});

test('a Spot type with no capacity is asked for once', async () => {
  const aws = await ec2StandIn(({ action, form }) =>
    action === 'RunInstances' && form.get('InstanceType') !== 'c.c'
      ? { status: 500, code: 'InsufficientInstanceCapacity' }
      : undefined,
  );
  const spot = { instance_type: null, spot_price: 'auto', spot_instance_types: ['a.a', 'b.b', 'c.c'], max_retries: 1 };
  const { exit } = await aws.build(spot);
  const types = aws.sent('RunInstances').map(({ form }) => form.get('InstanceType'));
  expect([exit, types]).toEqual([0, ['a.a', 'b.b', 'c.c']]);
});

test.each(['Invalid IAM Instance Profile name', "Instance profile 'p' has no associated IAM Roles"])(
  'a launch is retried after "%s", also when the build has made nothing itself',
  async (message) => {
    shortenPauses();
    const aws = await ec2StandIn(({ action, nth }) => {
      if (action === 'DescribeSecurityGroups')
        return '<securityGroupInfo><item><groupId>sg-1</groupId></item></securityGroupInfo>';
      return action === 'RunInstances' && nth === 1
        ? { status: 400, code: 'InvalidParameterValue', message }
        : undefined;
    });
    const { exit, output } = await aws.build({ iam_instance_profile: 'p', security_group_id: 'sg-1' });
    expect(exit, output).toBe(0);
  },
);

describe('Session Manager', () => {
  const NOT_CONNECTED = { status: 400, code: 'TargetNotConnected', message: 'i-1 is not connected.' };

  function buildThroughTunnel(aws: Awaited<ReturnType<typeof ec2StandIn>>, ssh_timeout: string) {
    const project = aws.projectOf({
      communicator: 'ssh',
      ssh_username: 'user',
      ssh_password: 'password',
      ssh_interface: 'session_manager',
      iam_instance_profile: 'p',
      ssh_timeout,
    });
    project.write({ 'bin/session-manager-plugin': '#!/bin/sh\n' });
    fs.chmodSync(project.path('bin/session-manager-plugin'), 0o755);
    return packwright(project, ['build', '.'], { env: { ...aws.env, PATH: project.path('bin') } });
  }

  test('is tried for longer than five minutes if "ssh_timeout" says so, but not after a denial', async () => {
    const skip = movableClock();
    const aws = await ec2StandIn(({ action, nth }) => {
      if (action !== 'StartSession') return undefined;
      skip(6);
      return nth < 3 ? NOT_CONNECTED : { status: 400, code: 'AccessDeniedException' };
    });
    expect((await buildThroughTunnel(aws, '1h')).output).toContain('StartSession failed: AccessDeniedException');
  });

  test('is given up with SSH when "ssh_timeout" is short', { timeout: 20_000 }, async () => {
    const aws = await ec2StandIn(({ action }) => (action === 'StartSession' ? NOT_CONNECTED : undefined));
    expect((await buildThroughTunnel(aws, '300ms')).output).toMatch(
      /Timeout waiting for SSH.*(?:Session Manager|StartSession)/,
    );
  });
});

describe('"RequestExpired" during a wait', () => {
  async function buildWith(expiredPolls: number) {
    let polls = 0;
    const expired = { status: 400, code: 'RequestExpired', message: 'Request has expired.' };
    const aws = await ec2StandIn((request) => (isPollOfImage(request) && polls++ < expiredPolls ? expired : undefined));
    return aws.build({ max_retries: 1 });
  }

  test('is outlasted if it comes once, as after the machine has slept', async () => {
    expect((await buildWith(1)).exit).toBe(0);
  });

  test('ends the wait if it keeps coming, since the credentials have then run out', async () => {
    const { exit, output } = await buildWith(3);
    expect([exit, output]).toEqual([1, expect.stringContaining('temporary credentials have run out')]);
  });
});
