import { describe, expect, test } from 'vitest';
import { filesOutsideCheckout } from '../../../src/engine/records/fingerprint/outside-files.js';
import { withBoxTag } from '../../../src/engine/records/recorded-boxes.js';
import { stringValue } from '../../../src/hcl/values/value.js';
import { settingsFromEntries } from '../../../src/sdk/schema/settings.js';
import { makeProject } from '../../support/project.js';

function blockWith(options: Record<string, string>) {
  const values = new Map(Object.entries(options).map(([name, text]) => [name, stringValue(text)]));
  const settings = settingsFromEntries(values, { range: undefined as never }, 'hcl');
  return { settings, interpolator: { render: (text: string) => text } } as never;
}

describe("a plugin's file outside the checkout", () => {
  const filesOf = (options: Record<string, string>) => {
    const { host } = makeProject({ '../home/data/a': '' });
    return filesOutsideCheckout(blockWith(options), host).map((file) => file.replace(host.homeDir, '~'));
  };

  test.each(['source_path', 'user_data_file', 'script', 'cd_files'])('counts in %s', (option) => {
    expect(filesOf({ [option]: '~/data/a' })).toEqual(['~/data/a']);
  });

  test.each<{ name: string; options: Record<string, string> }>([
    { name: 'a log-in', options: { account_file: '~/data/a', key_file: '~/data/a' } },
    { name: 'an output', options: { log_file: '~/data/a', output_file: '~/data/a' } },
    { name: 'a place on the guest', options: { remote_file: '~/data/a', shell: '~/data/a' } },
    { name: 'a download', options: { source: '~/data/a', direction: 'download' } },
    { name: 'a folder', options: { source: '~/data' } },
  ])('does not count if it is $name', ({ options }) => {
    expect(filesOf(options)).toEqual([]);
  });
});

describe('the record of a box that the Vagrant plugin published', () => {
  // This is all that the plugin's artifact tells.
  const box = { id: '', builderId: 'pearkes.post-processor.vagrant-cloud', files: [], description: "'libvirt': a/web" };
  const stepWith = (before: Record<string, string>, after = before) =>
    Object.assign({ use: { evaluate: () => Promise.resolve(blockWith(after)) } }, blockWith(before));
  const web = (version: string) => ({ box_tag: 'a/web', version });

  test.each([
    {
      name: 'its version and provider',
      steps: [stepWith({ box_tag: 'a/other', version: '1' }), stepWith(web('2'))],
      tags: ['a/web/2/libvirt'],
    },
    {
      name: 'the architecture if the block does',
      steps: [stepWith({ ...web('2'), architecture: 'arm64' })],
      tags: ['a/web/2/libvirt/arm64'],
    },
    { name: 'nothing if two blocks could have published it', steps: [stepWith(web('1')), stepWith(web('2'))] },
    { name: 'nothing if the version has changed during the build', steps: [stepWith(web('1'), web('2'))] },
  ])('names $name', async ({ steps, tags }) => {
    const tagged = await withBoxTag(box, steps);
    expect(tagged.tags).toEqual(tags);
  });
});
