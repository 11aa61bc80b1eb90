import { expect, test } from 'vitest';
import { PROVIDERS } from '../../../src/components/vagrant/providers.js';
import { makeProject } from '../../support/project.js';

test('a libvirt box takes no file in a subfolder of the output for a disk', async () => {
  const files = { 'out/disk': 'a', 'out/disk-1': 'bb', 'out/logs/disk.txt': 'log' };
  const artifact = { files: Object.keys(files), state: async (key: string) => (key === 'diskName' ? 'disk' : null) };
  const { members } = await PROVIDERS.get('libvirt')!({ artifact, host: makeProject(files).host } as never);
  expect(members.map(({ size }) => size)).toEqual([1, 2]);
});
