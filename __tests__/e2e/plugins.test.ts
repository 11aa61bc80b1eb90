import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { block, oneBuild, shell, shellLocal } from '../support/templates.js';
import { runDist, startDist } from './support/dist.js';
import { BINARY, pluginProject, REQUIREMENT } from './support/plugin.js';
import { guestFolder, isRunning, sshLogIn } from './support/ssh.js';

const SLOW_JOURNAL = { NODE_OPTIONS: `--import=${new URL('support/slow-journal.js', import.meta.url)}` };

const steps = (options: Record<string, unknown>) => block('provisioner "sample-steps"', options);
const stamp = (options: Record<string, unknown>) => block('post-processor "sample-stamp"', options);
const sample = (options: object, rest = '', blocks = '') =>
  REQUIREMENT + oneBuild('sample', { machine: 'machine', ...options }, rest, blocks);

describe.each([
  ['protobuf', {}],
  ['gob', { PACKER_FORCE_GOB: '1' }],
])('%s mode', (mode, env) => {
  const projectOf = (template: string, files = {}) => pluginProject({ 'main.pkr.hcl': template, ...files }, env);

  test('runs all four kinds of component, mixed with built-ins', async () => {
    const project = projectOf(
      block('data "sample-facts" "f"', { name: 'you' }) +
        sample(
          { image: 'image.json', tags: { a: '1' } },
          steps({
            say: '${data.sample-facts.f.greeting} ${build.Colour}',
            command: 'cat > piped',
            stdin: 'through stdin',
          }) +
            steps({ upload: ['note', 'note'], download: ['piped', 'piped-back'] }) +
            shell('cat note', 'echo " id=${build.ID}"') +
            block('provisioner "file"', { content: '${jsonencode(data.sample-facts.f)}', destination: 'facts' }) +
            block('provisioner "file"', { direction: 'download', source: 'facts', destination: 'facts.json' }) +
            block(
              'post-processors',
              {},
              stamp({ output: 'stamp', note: '${build.Colour}', keep: true }) + block('post-processor "manifest"'),
            ),
          block('disk', { size: 300 }) + block('disk', { label: 'b' }) + block('network', { ports: [22] }),
        ),
      { note: 'noted' },
    );
    const { exit, output } = await runDist(project, ['build', '.']);
    expect(exit, output).toBe(0);
    expect(output).toMatch(/héllo you green \(port is int64\)[^]*noted id=machine-1/);
    expect(project.read('piped-back')).toBe('through stdin');
    expect(project.read('facts.json')).toBe(
      '{"disks":[{"label":"boot","size":300}],"greeting":"héllo you","labels":{"a":"1","empty":""},"missing":null,' +
        '"numbers":[0,-7,1.5,0.1,9007199254740993,123456789012345678901234567890],"ready":false}',
    );
    expect(JSON.parse(project.read('image.json'))).toMatchObject({
      Tags: { a: '1' },
      Disks: [{ Size: 300 }, { Label: 'b' }],
      Network: { Ports: [22] },
    });
    expect(project.read('stamp')).toBe('sample.builder [image.json] green green');
    expect(JSON.parse(project.read('packer-manifest.json')).builds[0].artifact_id).toBe('id-of-stamp');
    expect(project.trace().filter((line) => line.startsWith('spec'))).toEqual(['spec builder', 'spec provisioner']);
    expect(project.read('trace').includes('--protobuf')).toBe(mode === 'protobuf');
    expect([project.alive(), project.exists('machine')]).toEqual([[], false]);
  });

  test('carries a spec with a set and a block of attributes', async () => {
    const data = block('data "sample-sets" "s"', { members: ['b', 'a', 'b'] }, block('extras', { x: 1.5 }));
    const result = await runDist(projectOf(REQUIREMENT + data), ['console', '.'], {
      stdin: 'jsonencode(data.sample-sets.s)',
    });
    expect(result.output).toBe('{"extras":{"x":1.5},"members":["a","b"]}\n');
  });

  test("a plugin's provisioner uploads 200 MB over our SSH", async () => {
    const guest = guestFolder();
    const project = projectOf(
      REQUIREMENT +
        oneBuild(
          'null',
          sshLogIn,
          steps({ upload: ['big', `${guest.folder}/big`], upload_dir: ['tree/', guest.folder], command: 'exit 0' }),
        ),
      { 'tree/leaf': 'leaf' },
    );
    execFileSync('sh', ['-c', 'head -c 200000000 /dev/urandom > big'], { cwd: project.cwd });
    const { exit, output } = await runDist(project, ['build', '.']);
    expect(exit, output).toBe(0);
    expect(execFileSync('cmp', [project.path('big'), `${guest.folder}/big`]).length).toBe(0);
    expect(guest.read('leaf')).toBe('leaf');
  });

  test('a cancel lets the builder clean up, and ends a provisioner that ignores it', async () => {
    const project = projectOf(sample({ cleanup_seconds: 1 }, steps({ trouble: 'ignore-cancel' })));
    const run = startDist('cli', project, ['build', '.']);
    await run.printed('Waiting for a child');
    run.child.kill('SIGINT');
    expect(await run.finished).toMatchObject({
      exit: 1,
      output: expect.stringMatching(/Machine is gone[^]*Cleanly cancelled/),
    });
    expect([project.alive(), project.exists('machine')]).toEqual([[], false]);
  });

  test('a crash fails its own build alone, and shows the log', async () => {
    const project = projectOf(
      sample({ trouble: 'crash' }) +
        block('source "sample" "b"', { machine: 'second' }) +
        block('build', { sources: ['source.sample.b'] }, steps({ trouble: 'crash' })) +
        oneBuild('null', { communicator: 'none' }, shellLocal('touch survived')),
    );
    const { exit, output } = await runDist(project, ['build', '.']);
    expect(exit).toBe(1);
    expect(output).toMatch(/sample\.a: The plugin crashed.*\npanic: the builder lost its way/);
    expect(output).toMatch(/sample\.b: The plugin crashed.*\npanic: the provisioner lost its way/);
    expect([project.exists('survived'), project.exists('second'), project.alive()]).toEqual([true, false, []]);
  });
});

test('a builder may be quiet for longer than the ping time-out in either mode, while one that hangs is ended', async () => {
  const projects = [
    pluginProject({ 'main.pkr.hcl': sample({ quiet_seconds: 50 }) }),
    pluginProject({ 'main.pkr.hcl': sample({ quiet_seconds: 50 }) }, { PACKER_FORCE_GOB: '1' }),
    pluginProject({ 'main.pkr.hcl': sample({ trouble: 'freeze' }) }),
  ];
  const results = await Promise.all(projects.map((project) => runDist(project, ['build', '.'])));
  expect(results.map(({ exit }) => exit)).toEqual([0, 0, 1]);
  expect(results[2].output).toMatch(/answer/);
  expect(projects.flatMap((project) => project.alive())).toEqual([]);
});

test('mistakes in a block get their line', async () => {
  const check = async (options: object, blocks = '') =>
    (await runDist(pluginProject({ 'main.pkr.hcl': sample(options, '', blocks) }), ['validate', '.'])).output;
  expect(await check({ flavor: 'plain' })).toMatch(/line 8:[^]*Did you mean "flavour"\?/);
  expect(await check({ fast: 'very' })).toMatch(/Invalid option "fast"[^]*line 8:/);
  expect(await check({}, block('disk', { sise: 1 }))).toMatch(/line 9:[^]*Did you mean "size"\?/);
  expect(await check({ flavour: 'old' })).toMatch(/Warning[^]*line 8:[^]*deprecated[^]*is valid/);
  expect(await check({ machine: '', flavour: 'odd' })).toMatch(/line 7:[^]*a machine must be specified[^]*on the menu/);
  expect(await check({ trouble: 'crash-in-prepare' })).toContain('panic: prepare went wrong');
});

test('validate passes over what a plugin says about a value that is not known yet', async () => {
  const template =
    block('data "sample-facts" "f"', { name: 'nobody' }) + sample({ flavour: '${data.sample-facts.f.greeting}' });
  const project = pluginProject({ 'main.pkr.hcl': template });
  expect((await runDist(project, ['validate', '.'])).output).toBe('The configuration is valid.\n');
  expect((await runDist(project, ['validate', '-evaluate-datasources', '.'])).output).toContain(
    'nobody is not on the list',
  );
});

test("a legacy template's calls are left to the plugin, and its secrets are masked in the plugin's log", async () => {
  const template = {
    variables: { token: 'tell-no-one' },
    'sensitive-variables': ['token'],
    builders: [
      { type: 'sample', machine: 'machine', image: '{{build_name}}.json', log: '{{user `token`}}', fast: 'true' },
    ],
    provisioners: [{ type: 'sample-steps', say: 'colour {{build `Colour`}}' }],
    'post-processors': [{ type: 'sample-stamp' }],
  };
  const project = pluginProject({ 't.json': JSON.stringify(template, undefined, 2) }, { PACKER_LOG: '1' });
  const { exit, output } = await runDist(project, ['build', 't.json']);
  expect(exit, output).toBe(0);
  expect(output).toMatch(/sample log: <sensitive>[^]*colour green/);
  expect(output).not.toContain('tell-no-one');

  project.write({ 't.json': project.read('t.json').replace('"fast"', '"fats"') });
  expect((await runDist(project, ['validate', 't.json'])).output).toMatch(/t\.json line 14:[^]*Did you mean "fast"\?/);
});

test('validate still finds a missing option beside a value that is not known yet', async () => {
  const template =
    block('data "sample-facts" "f"', { name: 'you' }) +
    sample({ machine: null, image: '${data.sample-facts.f.greeting}' });
  expect((await runDist(pluginProject({ 'main.pkr.hcl': template }), ['validate', '.'])).output).toContain(
    'a machine must be specified',
  );
});

const legacyProject = (template: object, env = {}) =>
  pluginProject({ 't.json': JSON.stringify(template, undefined, 2) }, env);

test('plugins that start at different times see one {{timestamp}}, and what they make of a secret is masked', async () => {
  const project = legacyProject(
    {
      variables: { token: 'tell-no-one' },
      'sensitive-variables': ['token'],
      builders: [
        {
          type: 'sample',
          machine: 'machine',
          quiet_seconds: 2,
          image: 'made-{{timestamp}}',
          log: '{{user `token` | upper}}',
        },
      ],
      provisioners: [
        { type: 'sample-steps', say: 'at {{ isotime "05" | lower }}' },
        { type: 'shell-local', inline: ['echo at {{isotime "05"}}'] },
      ],
      'post-processors': [{ type: 'shell-local', inline: ['ls made-{{timestamp}}'] }],
    },
    { PACKER_LOG: '1' },
  );
  const { exit, output } = await runDist(project, ['build', 't.json']);
  expect(exit, output).toBe(0);
  expect(new Set(output.match(/: at \d\d\b/g)).size).toBe(1);
  expect([output.includes('sample log: <sensitive>'), output.match(/tell-no-one/i)]).toEqual([true, null]);
});

test("a misspelt option in a plugin's nested block gets its line in a legacy template", async () => {
  const project = legacyProject({ builders: [{ type: 'sample', machine: 'm', disk: [{ size: 1 }, { sizee: 2 }] }] });
  expect((await runDist(project, ['validate', 't.json'])).output).toMatch(/line 11:[^]*Did you mean "size"\?/);
});

test('a legacy block that a built-in cannot serve goes to the installed plugin', async () => {
  const project = legacyProject({ builders: [{ type: 'qemu', machine: 'm', net_bridge: 'br0' }] });
  const validate = async (...flags: string[]) => (await runDist(project, ['validate', ...flags, 't.json'])).output;
  expect(await validate()).toContain('packwright plugins install github.com/hashicorp/qemu');
  await runDist(project, ['plugins', 'install', '-path', BINARY, 'github.com/hashicorp/qemu']);
  // The plugin of the tests has "machine", and the built-in has not.
  expect((await validate()).match(/no argument called "\w+"/g)).toEqual(['no argument called "net_bridge"']);
  expect(await validate('-prefer-builtin')).toContain('Unsupported');
});

test('"cleanup" ends the local script and the plugin provisioner of a killed run', async () => {
  const project = pluginProject({
    'main.pkr.hcl':
      REQUIREMENT +
      oneBuild('null', { communicator: 'none' }, steps({ trouble: 'ignore-cancel' })) +
      oneBuild(
        'file',
        { content: 'x', target: 'x' },
        shellLocal('sleep 600 & echo $! > child', 'echo busy-$((1+1))', 'wait'),
      ),
  });
  // On a slow disk, a program that did not wait for its journal entry would be at work before the entry is written.
  const run = startDist('cli', project, ['build', '.'], { env: SLOW_JOURNAL });
  await run.printed('Waiting for a child');
  await run.printed('busy-2');
  run.child.kill('SIGKILL');
  await run.finished;
  const child = project.read('child').trim();
  expect(isRunning(child)).toBe(true);
  expect((await runDist(project, ['cleanup'])).exit).toBe(0);
  expect([isRunning(child), project.alive()]).toEqual([false, []]);
});

test('the builder cleans up after we were killed, and "cleanup" waits for that', async () => {
  const project = pluginProject({
    'main.pkr.hcl': sample({ cleanup_seconds: 3 }, steps({ command: 'echo busy-$((1+1)); sleep 2' })),
  });
  const run = startDist('cli', project, ['build', '.']);
  await run.printed('busy-2');
  run.child.kill('SIGKILL');
  await run.finished;
  expect(fs.existsSync(project.path('machine'))).toBe(true);
  expect((await runDist(project, ['cleanup'])).exit).toBe(0);
  expect([project.exists('machine'), project.alive()]).toEqual([false, []]);
});

test("the password in a plugin builder's iso_url is masked", async () => {
  const options = { machine: 'machine', iso_url: 'http://me:Zq7pass@127.0.0.1:1/a.iso' };
  const project = pluginProject({ 'main.pkr.hcl': REQUIREMENT + oneBuild('sample', options) });
  const { output } = await runDist(project, ['validate', '.']);
  expect(output).toContain('"http://<sensitive>127.0.0.1:1/a.iso"');
});
