import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { packwright } from '../../../support/cli.js';
import { makeProject } from '../../../support/project.js';
import { httpServer } from '../../../support/servers.js';
import { block, nullTemplate, shellLocal } from '../../../support/templates.js';

async function projectAsking(status: number) {
  const server = await httpServer(async (request, response) => {
    response.writeHead(status, { 'content-type': 'text/plain', 'x-id': '7' });
    response.end(`${request.method} ${request.headers['x-name']} ${await text(request)}`);
  });
  const options = { url: server.url, method: 'POST', request_headers: { 'X-Name': 'web' }, request_body: 'hello' };
  const step = shellLocal('echo ${data.http.a.body} ${data.http.a.request_headers.X-Id} > got');
  return { server, project: makeProject({ 'main.pkr.hcl': nullTemplate(step, block('data "http" "a"', options)) }) };
}

test('is read by build, and not by validate', async () => {
  const { server, project } = await projectAsking(200);
  expect([(await packwright(project, ['validate', '.'])).exit, server.requests]).toEqual([0, []]);
  await packwright(project, ['build', '.']);
  expect(project.read('got')).toBe('POST web hello 7\n');
});

test('a refusal is an error on its block', async () => {
  const { exit, output } = await packwright((await projectAsking(404)).project, [
    'validate',
    '-evaluate-datasources',
    '.',
  ]);
  expect([exit, output]).toEqual([1, expect.stringMatching(/main\.pkr\.hcl line 1[^]*404/)]);
});
