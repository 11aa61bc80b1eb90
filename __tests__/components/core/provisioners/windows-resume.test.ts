import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { noCommunicator } from '../../../../src/communicators/none.js';
import { core } from '../../../../src/components/core/catalog.js';
import type { Communicator } from '../../../../src/sdk/communicator.js';
import { defineBuilder } from '../../../../src/sdk/define.js';
import { packwright } from '../../../support/cli.js';
import { makeProject, type Project } from '../../../support/project.js';
import { block, oneBuild } from '../../../support/templates.js';

interface Machine {
  files: Record<string, string>;
  /** The scripts that have run on it, each as its text. */
  history: string[];
}

/** A script is one word. `fail` fails, and so does a path unless that file is on the machine. */
function communicatorOf(machine: () => Machine, ran: string[]): Communicator {
  return {
    ...noCommunicator,
    upload: (to, { content }) => Promise.resolve(void (machine().files[to] = String(content))),
    run(command) {
      const { files, history } = machine();
      const encoded = /-EncodedCommand (\S+)/.exec(command)?.[1];
      if (encoded !== undefined) {
        const removal = Buffer.from(encoded, 'base64').toString('utf16le');
        for (const [, file] of removal.matchAll(/'(c:[^']+)'/g)) Reflect.deleteProperty(files, file);
        return Promise.resolve(0);
      }
      const script = Object.keys(files).find((file) => command.includes(file) && !file.includes('env-vars'))!;
      const word = files[script];
      ran.push(word);
      history.push(word);
      return Promise.resolve(Number(word === 'fail' || (word.startsWith('c:') && !(word in files))));
    },
  };
}

/** Builds with a machine that can be saved. Its builder takes the name of the `file` builder. */
async function build(project: Project, step: string, flags = ['-resume']) {
  project.write({ 'main.pkr.hcl': oneBuild('file', {}, step) });
  let machine: Machine = { files: {}, history: [] };
  const ran: string[] = [];
  const builder = defineBuilder({
    summary: '',
    schema: {},
    resumption: { optionsOutsideKey: [] },
    yields: () => undefined,
    async run(_config, { checkpoints, provision }) {
      await checkpoints?.restore({}, ({ folder }) => {
        machine = JSON.parse(fs.readFileSync(path.join(folder, 'machine'), 'utf8'));
        return Promise.resolve();
      });
      checkpoints?.saveWith({
        savesBeforeProvisioning: false,
        capture({ folder }) {
          fs.writeFileSync(path.join(folder, 'machine'), JSON.stringify(machine));
          return Promise.resolve({ data: {} });
        },
      });
      await provision(
        communicatorOf(() => machine, ran),
        {},
      );
      return undefined;
    },
  });
  const spy = vi.spyOn(core.components.builder, 'file').mockResolvedValue(builder);
  onTestFinished(() => spy.mockRestore());
  const env = { PACKWRIGHT_CHECKPOINT_INTERVAL: '0s' };
  const { exit } = await packwright(project, ['build', ...flags, '.'], { env });
  return { exit, ran: ran.join(' '), image: machine.history.join(' '), left: Object.values(machine.files) };
}

const SCRIPTS = { a: 'one', b: 'two', c: 'three' };

describe.each(['powershell', 'windows-shell'])('%s', (type) => {
  const running = (scripts: string[], options = {}) => block(`provisioner "${type}"`, { scripts, ...options });

  test('goes on from the script that failed, and leaves no file of either build', async () => {
    const project = makeProject({ ...SCRIPTS, c: 'fail' });
    expect(await build(project, running(['a', 'b', 'c']))).toMatchObject({ exit: 1, ran: 'one two fail' });
    project.write(SCRIPTS);
    const resumed = await build(project, running(['a', 'b', 'c']));
    expect(resumed).toEqual({ exit: 0, ran: 'three', image: 'one two three', left: [] });
  });

  test('runs again from the script that was edited', async () => {
    const project = makeProject(SCRIPTS);
    await build(project, running(['a', 'b', 'c']));
    project.write({ b: 'other' });
    expect(await build(project, running(['a', 'b', 'c']))).toMatchObject({ exit: 0, ran: 'other three' });
  });

  test.each([
    { name: 'a script is added', scripts: ['a', 'b', 'c'], ran: 'three', image: 'one two three' },
    { name: 'the last script is taken out', scripts: ['a'], ran: '', image: 'one' },
    { name: 'two scripts change places', scripts: ['b', 'a'], ran: 'two one', image: 'two one' },
    { name: 'an option changes', scripts: ['a', 'b'], options: { env: { A: '1' } }, ran: 'one two', image: 'one two' },
  ])('runs only what is new after $name', async ({ scripts, options, ran, image }) => {
    const project = makeProject(SCRIPTS);
    await build(project, running(['a', 'b']));
    expect(await build(project, running(scripts, options))).toEqual({ exit: 0, ran, image, left: [] });
  });

  test('lets an added script use an earlier one in a remote_path that is a folder', async () => {
    const project = makeProject({ ...SCRIPTS, c: 'c:/setup/a' });
    const options = { remote_path: 'c:/setup/' };
    await build(project, running(['a', 'b'], options));
    const resumed = await build(project, running(['a', 'b', 'c'], options));
    expect(resumed).toMatchObject({ exit: 0, ran: 'c:/setup/a', left: [] });
  });
});

test('with skip_clean, a resumed powershell leaves the files that a fresh one does', async () => {
  const running = (...scripts: string[]) => block('provisioner "powershell"', { scripts, skip_clean: true });
  const project = makeProject(SCRIPTS);
  await build(project, running('b') + running('a', 'b'));
  const edited = running('b') + running('a', 'c');
  const resumed = await build(project, edited);
  const fresh = await build(project, edited, []);
  expect([resumed.ran, resumed.left]).toEqual(['three', fresh.left]);
});
