import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { packwright } from '../../support/cli.js';
import { shortenPauses } from '../../support/pauses.js';
import { makeProject } from '../../support/project.js';
import { httpServer } from '../../support/servers.js';
import { block, oneBuild } from '../../support/templates.js';

const VERSION = '/api/v2/box/acme/web/version/1.0';
const PROVIDER = `${VERSION}/provider/docker/amd64`;

/** Publishes a box to a stand-in whose storage answers with `uploadStatuses` in turn. */
async function publish(options: object, uploadStatuses = [200], isRaced = false) {
  const versions: object[] = [];
  const [calls, bodies, uploads] = [[] as string[], [] as unknown[], [] as Buffer[]];
  const storage = await httpServer(async (request, response) => {
    uploads.push(await buffer(request));
    response.writeHead(request.headers.authorization ? 400 : uploadStatuses[uploads.length - 1]).end();
  });
  const api = await httpServer(async (request, response) => {
    calls.push(`${request.method} ${request.url}`);
    if (request.method === 'POST') bodies.push(JSON.parse(String(await buffer(request))));
    if (isRaced && request.url!.endsWith('/versions')) {
      versions.push({ version: '1.0' });
      return response.writeHead(422).end('{"errors":["Version has already been taken"]}');
    }
    response.writeHead(request.headers.authorization === 'Bearer cloud-token' ? 200 : 401);
    response.end(JSON.stringify({ versions, upload_path: `${storage.url}/signed`, callback: `${api.url}/done` }));
  });
  const cloud = { box_tag: 'acme/web', version: '1.0', architecture: 'amd64', vagrant_cloud_url: `${api.url}/api/v2` };
  const chain = [
    block('post-processor "artifice"', { files: ['disk'] }),
    block('post-processor "vagrant"', { provider_override: 'docker', output: 'web.box' }),
    block('post-processor "vagrant-cloud"', { ...cloud, ...options }),
  ];
  const project = makeProject({
    'main.pkr.hcl': oneBuild('file', { content: 'x', target: 'disk' }, block('post-processors', {}, chain.join(''))),
  });
  const result = await packwright(project, ['build', '.'], { env: { VAGRANT_CLOUD_TOKEN: 'cloud-token' } });
  return { ...result, calls, bodies, uploads, project };
}

test('makes the version and the provider, uploads again after a server error, and releases', async () => {
  shortenPauses();
  const { exit, output, calls, bodies, uploads, project } = await publish({ box_checksum: 'sha1:abc' }, [503, 200]);
  expect(exit, output).toBe(0);
  expect(calls.slice(2)).toEqual([
    `POST ${VERSION}/providers`,
    `GET ${PROVIDER}/upload/direct`,
    'PUT /done',
    `PUT ${VERSION}/release`,
  ]);
  expect(bodies).toMatchObject([
    { version: { version: '1.0' } },
    { provider: { checksum_type: 'sha1', checksum: 'abc' } },
  ]);
  expect(uploads.map(String)).toEqual([project.read('web.box'), project.read('web.box')]);
});

test('uploads nothing for a box that is hosted elsewhere, and can leave it unreleased', async () => {
  const { calls, bodies } = await publish({
    box_download_url: 'https://example.com/{{ .Provider }}',
    no_release: true,
  });
  expect([calls.length, bodies[1]]).toMatchObject([3, { provider: { url: 'https://example.com/docker' } }]);
});

test('the digest keeps its colons, and the default architecture is left alone unless it is ours', async () => {
  const { bodies } = await publish({ box_checksum: 'sha1:ab:cd', default_architecture: 'arm64' });
  const provider = { name: 'docker', architecture: 'amd64', checksum_type: 'sha1', checksum: 'ab:cd' };
  expect(bodies[1]).toEqual({ provider });
});

test('goes on when another build has just made the version', async () => {
  const { exit, calls } = await publish({}, [200], true);
  expect([exit, calls.at(-1)]).toEqual([0, `PUT ${VERSION}/release`]);
});

test('takes the provider back when its upload is refused', async () => {
  const { exit, calls } = await publish({}, [403]);
  expect([exit, calls.at(-1)]).toEqual([1, `DELETE ${PROVIDER}`]);
});
