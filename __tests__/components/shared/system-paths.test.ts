import fs from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { addMount } from '../../../src/components/docker/mounts.js';
import { FoundInputs } from '../../../src/components/shared/inputs/found-inputs.js';
import { makeProject } from '../../support/project.js';
import { skippingProject } from '../../support/skipping.js';
import { oneBuild, shellLocal } from '../../support/templates.js';

test.each([
  { source: '/dev/shm/build', isSeen: true },
  { source: '/run/media/me/disk', isSeen: true },
  { source: '/var/run/secrets', isSeen: true },
  { source: '/dev/shm', isSeen: false },
  { source: '/run/dbus', isSeen: false },
  { source: '/run/mediator', isSeen: false },
  { source: '/sys/fs/cgroup', isSeen: false },
])("a mount of $source holds a user's files: $isSeen", ({ source, isSeen }) => {
  const found = new FoundInputs(makeProject().host);
  addMount(source, '/mounted', found);
  expect(found.inputs.blindSpots).toHaveLength(isSeen ? 1 : 0);
});

test('a file in /dev/shm that a host script reads counts', async () => {
  const folder = fs.mkdtempSync('/dev/shm/packwright-test-');
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  fs.writeFileSync(`${folder}/settings`, 'a');
  const steps = shellLocal(`cp ${folder}/settings copy`);
  const project = skippingProject({ 'main.pkr.hcl': oneBuild('file', { content: 'x', target: 'out' }, steps) });
  await project.build();
  expect(await project.reasons()).toEqual([]);
  fs.writeFileSync(`${folder}/settings`, 'b');
  expect(await project.reasons()).toEqual([expect.stringMatching(/settings changed$/)]);
});
