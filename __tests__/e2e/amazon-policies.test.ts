import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packwright } from '../support/cli.js';
import { makeProject } from '../support/project.js';
import { block, oneBuild } from '../support/templates.js';
import { awsAccount } from './support/aws.js';
import { abandonJournal, journalledKinds } from './support/dead-run.js';
import { enforce, manualPolicy, onlyTagKeys, pluginPolicy, scopedByTag } from './support/iam-policies.js';
import { sshEnv, sshLogIn } from './support/ssh.js';

type Account = Awaited<ReturnType<typeof awsAccount>>;

const PROFILE = block(
  'temporary_iam_instance_profile_policy_document',
  {},
  block('Statement', { Effect: 'Allow', Action: ['s3:GetObject'], Resource: ['*'] }),
);
/** It outlives the instance, since `delete_on_termination` is false unless set. */
const VOLUME = block('launch_block_device_mappings', { device_name: '/dev/sdb', volume_size: 1 });
const LOG_IN = { ...sshLogIn, ssh_private_key_file: null, ssh_password: sshEnv.SSH_PASSWORD };

function ebs({ sourceAmi }: Account, options: object = {}, blocks = '') {
  const source = {
    ...LOG_IN,
    temporary_key_pair_name: 'temporary',
    source_ami: sourceAmi,
    instance_type: 't3.micro',
    ami_name: 'made',
    ami_regions: ['eu-west-1'],
    encrypt_boot: true,
    tags: { Team: 'images' },
    ami_users: ['111122223333'],
    snapshot_users: ['111122223333'],
    region_kms_key_ids: { 'eu-west-1': 'alias/images' },
    ...options,
  };
  return makeProject({ 'main.pkr.hcl': oneBuild('amazon-ebs', source, '', PROFILE + VOLUME + blocks) });
}

async function expectTwoImagesAndNothingElse(aws: Account, project: ReturnType<typeof ebs>) {
  const { exit, output } = await packwright(project, ['build', '.'], { env: aws.env });
  const kinds = (await aws.added()).map((id) => id!.split('-')[0]);
  expect([exit, kinds, journalledKinds(project)], output).toEqual([0, ['ami', 'snap', 'ami', 'snap'], []]);
  return output;
}

test("the manual's policy allows every call of a build", async () => {
  const aws = await awsAccount();
  // moto lacks these.
  aws.intercept = ({ action }, forward) => (/^EnableImage/.test(action) ? { status: 200, body: '<R/>' } : forward());
  const refused = enforce(aws, manualPolicy());
  const options = { associate_public_ip_address: true, sriov_support: true, deprecate_at: '2099-01-01T00:00:00Z' };
  await expectTwoImagesAndNothingElse(aws, ebs(aws, options, block('deregistration_protection', { enabled: true })));
  expect(refused).toEqual([]);
});

test("a build passes under the official plugin's documented policy", async () => {
  const aws = await awsAccount();
  const refused = enforce(aws, pluginPolicy);
  const project = ebs(aws, { associate_public_ip_address: true, run_tags: { Project: 'a' } });
  expect(await expectTwoImagesAndNothingElse(aws, project)).toContain('They need iam:TagRole');
  expect(refused).toEqual(expect.arrayContaining(['CreateInstanceProfile', 'CreateRole', 'DescribeVpcs']));
});

test('a build passes under a policy that is scoped by "run_tags"', async () => {
  const aws = await awsAccount();
  const refused = enforce(aws, scopedByTag(aws, 'Project'));
  await expectTwoImagesAndNothingElse(aws, ebs(aws, { run_tags: { Project: 'a' } }));
  expect(refused).toEqual([]);
});

test('a build goes on without our own tags where only listed tag keys are allowed', async () => {
  const aws = await awsAccount();
  enforce(aws, onlyTagKeys('Project', 'Team'));
  const output = await expectTwoImagesAndNothingElse(aws, ebs(aws, { run_tags: { Project: 'a' } }));
  expect(output.match(/Going on without them/g)).toHaveLength(1);
  expect(aws.calls.findLast(({ action }) => action === 'RunInstances')!.body).toContain('Key=Project');
});

test.each([
  { name: 'a key pair that the user named', action: 'CreateKeyPair', options: {}, policy: manualPolicy() },
  {
    name: 'a key pair that IAM forbids searching for',
    action: 'CreateKeyPair',
    options: { temporary_key_pair_name: null, ssh_password: null },
    policy: pluginPolicy,
  },
  { name: 'an instance and its volume', action: 'RunInstances', options: {}, policy: pluginPolicy },
  { name: 'a temporary image', action: 'CreateImage', options: {}, policy: pluginPolicy },
])('"cleanup" finds $name without our tags, after a kill before its id was known', async (row) => {
  const aws = await awsAccount();
  const project = ebs(aws, row.options);
  const state = path.join(project.host.homeDir, '.local/state');
  // A kill leaves the journal as it was during the call, and lets no later call reach AWS.
  const cancel = new AbortController();
  aws.intercept = async ({ action }, forward) => {
    if (cancel.signal.aborted) return { status: 400, body: '<Response/>' };
    const answer = await forward();
    if (action !== row.action) return answer;
    fs.cpSync(state, `${state}-at-kill`, { recursive: true });
    cancel.abort(new Error('Killed.'));
    return answer;
  };
  enforce(aws, onlyTagKeys('Team'));
  await packwright(project, ['build', '.'], { env: aws.env, signal: cancel.signal });
  fs.rmSync(state, { recursive: true });
  fs.renameSync(`${state}-at-kill`, state);
  abandonJournal(project);
  expect(await aws.added()).not.toEqual([]);

  aws.intercept = (_call, forward) => forward();
  enforce(aws, row.policy);
  const { exit, output } = await packwright(project, ['cleanup'], { env: aws.env });
  expect([exit, await aws.added(), journalledKinds(project)], output).toEqual([0, [], []]);
});
