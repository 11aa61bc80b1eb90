import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { downloadFile } from '../../../../src/components/shared/iso/download.js';
import { makeProject, type Project } from '../../../support/project.js';
import { runContext } from '../../../support/run-context.js';
import { httpServer } from '../../../support/servers.js';

/** It is larger than the write buffer, and no two chunks of it are alike. */
const IMAGE = Buffer.from(Uint32Array.from({ length: 3_000_000 }, (_word, index) => index).buffer);
const CHECKSUM = { algorithm: 'sha256', digest: createHash('sha256').update(IMAGE).digest('hex') };

function contextThatCounts(project: Project, bytes: number, onArrived: () => void) {
  const context = runContext(project);
  let arrived = 0;
  const add = (more: number) => {
    arrived += more;
    if (arrived === bytes) onArrived();
  };
  context.ui.progress = () => ({ add, close() {} });
  return context;
}

test('writes a large download whole and in order', async () => {
  const server = await httpServer((_request, response) => response.end(IMAGE));
  const project = makeProject();
  await downloadFile(server.url, project.path('a.iso'), CHECKSUM, runContext(project));
  expect(fs.readFileSync(project.path('a.iso')).equals(IMAGE)).toBe(true);
});

test('keeps all that has arrived when it is cancelled', async () => {
  const server = await httpServer((_request, response) => response.write(IMAGE.subarray(0, 700_000)));
  const project = makeProject();
  const cancel = new AbortController();
  const context = {
    ...contextThatCounts(project, 700_000, () => cancel.abort(new Error('Stop.'))),
    signal: cancel.signal,
  };
  await expect(downloadFile(server.url, project.path('a.iso'), CHECKSUM, context)).rejects.toThrow(/^Stop\.$/);
  expect(fs.readFileSync(project.path('a.iso.part')).equals(IMAGE.subarray(0, 700_000))).toBe(true);
});

test.runIf(process.platform === 'linux').each([
  { name: 'in the middle', send: (response) => response.end(IMAGE) },
  { name: 'with the last bytes', send: (response) => response.end('small') },
  { name: 'while the server is silent', send: (response) => response.write('small') },
])('reports a disk that fills $name, and does not try again', async ({ send }) => {
  const server = await httpServer((_request, response) => send(response));
  const project = makeProject();
  fs.symlinkSync('/dev/full', project.path('a.iso.part'));
  const download = downloadFile(server.url, project.path('a.iso'), CHECKSUM, runContext(project));
  await expect(download).rejects.toMatchObject({ code: 'ENOSPC' });
  expect(server.requests).toHaveLength(1);
});
