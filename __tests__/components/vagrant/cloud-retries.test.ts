import { expect, test } from 'vitest';
import { packwright } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';
import { httpServer } from '../../support/servers.js';
import { block, oneBuild } from '../../support/templates.js';

const PROVIDER = { name: 'docker', architecture: 'amd64' };

/** The service stores the provider at the first POST, answers with `firstStatus`, and refuses later ones. */
async function publish(firstStatus: number, providersBefore: object[]) {
  let posts = 0;
  const api = await httpServer(({ method }, response) => {
    if (method !== 'POST')
      return response.end(JSON.stringify({ versions: [{ version: '1.0', providers: providersBefore }] }));
    posts++;
    response.writeHead(posts === 1 ? firstStatus : 422, { 'retry-after': '0' });
    response.end('{"errors":["Metadata provider must be unique for version"]}');
  });
  const cloud = { box_tag: 'acme/web', version: '1.0', architecture: 'amd64', vagrant_cloud_url: api.url };
  const chain = [
    block('post-processor "artifice"', { files: ['disk'] }),
    block('post-processor "vagrant"', { provider_override: 'docker', output: 'web.box' }),
    block('post-processor "vagrant-cloud"', { ...cloud, box_download_url: 'https://example.com/web.box' }),
  ];
  const project = makeProject({
    'main.pkr.hcl': oneBuild('file', { content: 'x', target: 'disk' }, block('post-processors', {}, chain.join(''))),
  });
  const { exit } = await packwright(project, ['build', '.']);
  return { exit, isReleased: api.requests.some(({ url }) => url!.endsWith('/release')) };
}

test.each([
  { name: 'our own first attempt created it', status: 502, before: [], exit: 0 },
  { name: 'the version had it before', status: 502, before: [PROVIDER], exit: 1 },
  { name: 'no attempt of ours can have created it', status: 422, before: [], exit: 1 },
])('a provider is refused as a duplicate, and $name', async ({ status, before, exit }) => {
  expect(await publish(status, before)).toEqual({ exit, isReleased: exit === 0 });
});
