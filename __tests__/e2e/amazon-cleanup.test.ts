import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { packwright } from '../support/cli.js';
import { makeProject } from '../support/project.js';
import { freePort } from '../support/servers.js';
import { oneBuild } from '../support/templates.js';
import { awsAccount, ec2Error } from './support/aws.js';
import { abandonJournal, hurryTimeLimits, journalledKinds, never } from './support/dead-run.js';

type Account = Awaited<ReturnType<typeof awsAccount>>;

const REFUSED = ec2Error(403, 'UnauthorizedOperation');
const AGREED = { status: 200, body: '<Response><return>true</return></Response>' };
const isRemoval = (action: string) => /^(?:Delete|Terminate|Deregister)/.test(action);

function ebs({ sourceAmi }: Account, options: object = {}) {
  const source = { source_ami: sourceAmi, instance_type: 't3.micro', ami_name: 'made', communicator: 'none' };
  return makeProject({ 'main.pkr.hcl': oneBuild('amazon-ebs', { ...source, skip_create_ami: true, ...options }) });
}

/** A dead run's journal that lists a security group and an instance. */
async function leaveResources(aws: Account, { env = {}, options = {}, refused = /^$/ } = {}) {
  const project = ebs(aws, options);
  aws.intercept = ({ action }, forward) => (isRemoval(action) || refused.test(action) ? REFUSED : forward());
  const { output } = await packwright(project, ['build', '.'], { env: { ...aws.env, ...env } });
  expect(output).toContain("Build 'amazon-ebs.a' finished");
  aws.intercept = ({ action }, forward) => (refused.test(action) ? REFUSED : forward());
  abandonJournal(project);
  const cleanUpAs = (AWS_ACCESS_KEY_ID: string) =>
    packwright(project, ['cleanup'], { env: { ...aws.env, ...env, AWS_ACCESS_KEY_ID } });
  return { project, cleanUpAs };
}

test.each([
  { name: 'from STS', hasSts: true, options: {} },
  { name: 'from EC2 where STS is out of reach', hasSts: false, options: {} },
  { name: 'from EC2 with skip_credential_validation', hasSts: true, options: { skip_credential_validation: true } },
])('the account is learnt $name, and only its credentials clean up', async ({ hasSts, options }) => {
  const aws = await awsAccount();
  const env = hasSts ? {} : { AWS_ENDPOINT_URL_STS: `http://127.0.0.1:${await freePort()}` };
  const { project, cleanUpAs } = await leaveResources(aws, { env, options });

  aws.calls.length = 0;
  const { exit, output } = await cleanUpAs(await aws.newKey('210987654321'));
  expect([exit, journalledKinds(project).length]).toEqual([1, 2]);
  expect(output).toContain(`account ${aws.id}, but these credentials are for the account 210987654321`);
  const allowed = options.skip_credential_validation
    ? /DescribeSecurityGroups/
    : /DescribeSecurityGroups|GetCallerIdentity/;
  expect(aws.calls.filter(({ action }) => !allowed.test(action))).toEqual([]);

  expect([(await cleanUpAs(await aws.newKey())).exit, await aws.added(), journalledKinds(project)]).toEqual([
    0,
    [],
    [],
  ]);
});

/** Lets the clock run `step` ahead at each reading. */
function runClockAhead(step: number) {
  const real = Date.now;
  let ahead = 0;
  const spy = vi.spyOn(Date, 'now').mockImplementation(() => real() + (ahead += step));
  onTestFinished(() => spy.mockRestore());
}

/** Makes the journal's resources old enough that "not found" is believed at once. */
function backdateRequests({ host }: ReturnType<typeof ebs>) {
  const folder = path.join(host.homeDir, '.local/state/packwright/journals');
  for (const name of fs.readdirSync(folder).filter((each) => each.endsWith('.journal.json'))) {
    const file = path.join(folder, name);
    fs.writeFileSync(
      file,
      fs.readFileSync(file, 'utf8').replace(/("askedAt": ?)\d+/g, (_all, key) => `${key}0`),
    );
  }
}

test('where nothing tells the account, "not found" under another key is not taken for gone', async () => {
  const aws = await awsAccount();
  const refused = /GetCallerIdentity|DescribeSecurityGroups/;
  const { project, cleanUpAs } = await leaveResources(aws, { refused });
  const otherKey = await aws.newKey('210987654321');
  backdateRequests(project);
  const { exit, output } = await cleanUpAs(otherKey);
  expect([exit, output, journalledKinds(project).length]).toEqual([1, expect.stringContaining('nothing proves'), 2]);
  expect([(await cleanUpAs(aws.credentials.accessKeyId)).exit, await aws.added()]).toEqual([0, []]);
});

test('a journal of version 1, which names no account, is finished', async () => {
  const aws = await awsAccount();
  const { project, cleanUpAs } = await leaveResources(aws);
  abandonJournal(project, { asVersion1: true });
  expect([(await cleanUpAs(await aws.newKey())).exit, await aws.added(), journalledKinds(project)]).toEqual([
    0,
    [],
    [],
  ]);
});

test('what a journal of version 1 lists is not called removed when it is merely not found', async () => {
  const aws = await awsAccount();
  const { project, cleanUpAs } = await leaveResources(aws);
  abandonJournal(project, { asVersion1: true });
  backdateRequests(project);
  const { output } = await cleanUpAs(await aws.newKey('210987654321'));
  expect(output).toMatch(/instance i-\w+.* was not found\./);
  expect(output).not.toMatch(/Removed .*instance/);
});

test('what AWS agrees to remove and keeps is reported, also when a search by tag misses it', async () => {
  const aws = await awsAccount();
  const project = ebs(aws, { skip_create_ami: false, tags: { a: 'b' } });
  aws.intercept = ({ action, body }, forward) => {
    if (action === 'CreateTags') {
      runClockAhead(61_000);
      return REFUSED;
    }
    return isRemoval(action) || (action === 'DescribeInstances' && body.includes('Filter')) ? AGREED : forward();
  };
  const { output } = await packwright(project, ['build', '.'], { env: aws.env });
  const kept = [...output.matchAll(/AWS agreed to remove the (.*?) \S+, which is still (\w+)/g)];
  expect(kept.map(([, type, state]) => `${type} ${state}`)).toEqual([
    'AMI available',
    'instance stopped',
    'security group there',
  ]);
});

test.each(['a build', 'a cancel'])('%s and "cleanup" end with a frozen endpoint', async (what) => {
  const aws = await awsAccount();
  const project = ebs(aws);
  const cancel = new AbortController();
  let slowDown = () => {};
  aws.intercept = ({ action }, forward) => {
    if (action !== 'RunInstances') return forward();
    return forward().then((answer) => {
      aws.intercept = () => {
        if (what === 'a cancel') cancel.abort(new Error('Cancelled.'));
        return never();
      };
      slowDown = hurryTimeLimits();
      return answer;
    });
  };
  const built = await packwright(project, ['build', '.'], { env: aws.env, signal: cancel.signal });
  const leftBehind = /Could not remove instance i-.*(?:not answered|does not answer)/;
  expect(built).toMatchObject({ exit: 1, output: expect.stringMatching(leftBehind) });
  abandonJournal(project);
  const cleanUp = () => packwright(project, ['cleanup'], { env: aws.env });
  expect(await cleanUp()).toMatchObject({ exit: 1, output: expect.stringMatching(leftBehind) });

  slowDown();
  aws.intercept = (_call, forward) => forward();
  expect([(await cleanUp()).exit, await aws.added()]).toEqual([0, []]);
});
