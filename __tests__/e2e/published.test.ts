import { expect, test } from 'vitest';
import { skippingProject } from '../support/skipping.js';
import { block, oneBuild, shell } from '../support/templates.js';
import { awsAccount, ec2Error } from './support/aws.js';
import { runDist } from './support/dist.js';
import { docker, dockerEnv, labelledSource, runIn } from './support/docker.js';
import { pluginProject, REQUIREMENT } from './support/plugin.js';

test('a build is not skipped while one of its pushed tags holds another image', async () => {
  const repository = `${dockerEnv.REGISTRY}/secret-team/reverted`;
  const login = { login: true, login_server: dockerEnv.REGISTRY, login_username: 'u', login_password: '${var.key}' };
  const chain =
    block('post-processor "docker-tag"', {
      repository: `${dockerEnv.REGISTRY}/\${var.team}/reverted`,
      tags: ['latest', '${var.word}'],
    }) + block('post-processor "docker-push"', login);
  const steps = shell('echo ${var.word} >/word') + block('post-processors', {}, chain);
  const project = skippingProject({
    'main.pkr.hcl':
      block('variable "word"') +
      block('variable "key"', { sensitive: true, default: 'first-key' }) +
      block('variable "team"', { sensitive: true, default: 'secret-team' }) +
      oneBuild('docker', { ...labelledSource().options, commit: true }, steps),
  });
  Object.assign(project.host.env, dockerEnv);

  await project.build('-var=word=A');
  expect(await project.reasons('-var=word=A', '-var=key=other-key')).toEqual([]);
  await project.build('-var=word=B');
  expect(await project.reasons('-var=word=A')).toEqual([
    '"inline" of provisioner "shell" changed',
    '"tags" of post-processor "docker-tag" changed',
    expect.stringMatching(/\/<sensitive>\/reverted:latest now holds another image than sha256:/),
  ]);
  await project.build('-var=word=A');
  docker('rmi', repository);
  expect(runIn(repository, 'cat /word')).toBe('A');
});

test('a build is skipped only while its AMI exists in each region, and that can be asked', async () => {
  const aws = await awsAccount();
  const options = { source_ami: aws.sourceAmi, instance_type: 't3.micro', communicator: 'none' };
  const project = skippingProject({
    'main.pkr.hcl': oneBuild('amazon-ebs', { ...options, ami_name: 'made-{{timestamp}}', ami_regions: ['eu-west-1'] }),
  });
  Object.assign(project.host.env, aws.env);
  await project.build();
  expect(await project.reasons()).toEqual([]);

  aws.intercept = () => Promise.resolve(ec2Error(403, 'UnauthorizedOperation'));
  expect(await project.reasons()).toEqual([expect.stringMatching(/^cannot tell whether .*ami-.* is still there/)]);
  aws.intercept = (_call, forward) => forward();

  const [{ ImageId }] = (await aws.ec2('eu-west-1').describeImages({ Owners: ['self'] })).Images!;
  await aws.ec2('eu-west-1').deregisterImage({ ImageId });
  expect(await project.reasons()).toEqual([`${ImageId} no longer exists in eu-west-1`]);
});

test('only the latest record is trusted for the image of a plugin that cannot be asked', async () => {
  const source = 'github.com/example/cloud';
  const requirement = REQUIREMENT.replaceAll('sample', 'cloud');
  const template = requirement + block('variable "word"') + oneBuild('cloud', { id: 'vm-7', image: '${var.word}' });
  const project = pluginProject({ 'main.pkr.hcl': template }, {}, source);
  const firstLine = async (command: string, word: string) => {
    const { output } = await runDist(project, [command, '-skip-unchanged', '-max-age=1d', `-var=word=${word}`, '.']);
    return output.split('\n')[0];
  };
  await firstLine('build', 'A');
  await firstLine('build', 'B');
  expect([await firstLine('plan', 'B'), await firstLine('build', 'A')]).toEqual([
    'Would skip cloud.a: it is unchanged.',
    'Building cloud.a: "image" of builder "cloud" changed; a later build of the same name and label may have replaced its result.',
  ]);
});
