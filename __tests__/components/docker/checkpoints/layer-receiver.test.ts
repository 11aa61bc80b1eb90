import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { LayerReceiver } from '../../../../src/components/docker/checkpoints/layer-receiver.js';
import { layerStream } from '../../../../src/components/docker/checkpoints/layer-stream.js';
import { makeProject } from '../../../support/project.js';

const LAYER = Buffer.from('the top layer');
const digest = `sha256:${createHash('sha256').update(LAYER).digest('hex')}`;

/** The client's part is from the OCI Distribution Specification, "Pushing blobs". */
const { signal } = new AbortController();

async function listen(mostBytes = 1e6, wanted = digest) {
  const folder = makeProject().cwd;
  const receiver = await LayerReceiver.listen({ digest: wanted, mostBytes }, { folder, signal });
  onTestFinished(() => receiver.close());
  const [, port, repository, tag] = /^127\.0\.0\.1:(\d+)\/(.+):(\w+)$/.exec(receiver.imageName);
  const request = (method: string, place: string) =>
    fetch(`http://127.0.0.1:${port}/v2/${repository}/${place}`, { method });
  const upload = async (method: string, body: Buffer, length = body.length) => {
    const location = (await request('POST', 'blobs/uploads/')).headers.get('location');
    const socket = net.connect(Number(port), '127.0.0.1').on('error', () => {});
    const answered = vi.fn();
    socket.on('data', answered).write(`${method} ${location} HTTP/1.1\r\nHost: a\r\nContent-Length: ${length}\r\n\r\n`);
    socket.write(body);
    return { socket, answered };
  };
  const ended = once(receiver.ended, 'abort');
  return { receiver, folder, tag, request, upload, ended };
}

test.each([
  { name: 'streamed and gzipped', method: 'PATCH', body: gzipSync(LAYER) },
  { name: 'sent whole and plain', method: 'PUT', body: LAYER },
])('a layer that is $name is picked out from the others', async ({ method, body }) => {
  const { receiver, folder, upload, ended } = await listen();
  const others = [
    await upload(method, gzipSync('a small layer of the base')),
    await upload(method, gzipSync(LAYER).subarray(0, 15)),
    await upload(method, randomBytes(1000), 900_000),
  ];
  await vi.waitFor(() => expect(fs.readdirSync(folder)).toHaveLength(3));
  const uploads = [...others, await upload(method, body)];
  await ended;
  const closed = uploads.map(({ socket }) => new Promise((resolve) => socket.on('close', resolve)));
  await receiver.close();
  await Promise.all(closed);
  expect(await buffer(layerStream(receiver.file))).toEqual(LAYER);
  for (const { answered } of uploads) expect(answered).not.toHaveBeenCalled();
});

test('it has no blob, and knows when its own image is asked for', async () => {
  const { receiver, tag, request } = await listen();
  expect((await request('HEAD', `blobs/${digest}`)).status).toBe(404);
  await request('HEAD', 'manifests/another');
  expect(receiver.wasAsked).toBe(false);
  expect((await request('HEAD', `manifests/${tag}`)).status).toBe(404);
  expect(receiver.wasAsked).toBe(true);
});

test('it gives up before all uploads together are larger than allowed', async () => {
  const { receiver, folder, upload, ended } = await listen(1000);
  await upload('PATCH', randomBytes(600));
  await upload('PATCH', randomBytes(600));
  await ended;
  await receiver.close();
  const sizes = fs.readdirSync(folder).map((name) => fs.statSync(`${folder}/${name}`).size);
  expect([receiver.file, Math.min(...sizes)]).toEqual([undefined, 0]);
});

test('a layer that has arrived whole is still examined when the push is ended', async () => {
  const layer = Buffer.alloc(30_000_000);
  const packed = gzipSync(layer, { level: 1 });
  const { receiver, folder, upload } = await listen(1e6, `sha256:${createHash('sha256').update(layer).digest('hex')}`);
  await upload('PUT', packed);
  await vi.waitFor(() => expect(fs.statSync(`${folder}/upload-0`).size).toBe(packed.length), { interval: 5 });
  await receiver.close();
  expect(receiver.file).toBe(`${folder}/upload-0`);
});

test('it gives up when nothing has arrived for ten seconds', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const folder = makeProject().cwd;
  const receiver = await LayerReceiver.listen({ digest, mostBytes: 1000 }, { folder, signal });
  onTestFinished(() => receiver.close());
  vi.advanceTimersByTime(9000);
  const socket = net.connect(Number(/:(\d+)\//.exec(receiver.imageName)[1]), '127.0.0.1').on('error', () => {});
  socket.write('PATCH /v2/packwright-checkpoint/blobs/uploads/a HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\na');
  await vi.waitFor(() => expect(fs.readFileSync(`${folder}/upload-0`, 'utf8')).toBe('a'));
  vi.advanceTimersByTime(5000);
  expect(receiver.ended.aborted).toBe(false);
  vi.advanceTimersByTime(5000);
  expect([receiver.ended.aborted, receiver.file]).toEqual([true, undefined]);
});
