import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { TopLayerReader } from '../../../../src/components/docker/checkpoints/top-layer.js';
import { DockerClient } from '../../../../src/components/docker/client.js';
import { archiveOf } from '../../../support/gnu-tar.js';
import { makeProject, type Files } from '../../../support/project.js';

const MIB = 1024 * 1024;
const BASE = Buffer.alloc(2 * MIB, 'base');
const TOP = Buffer.from('the top layer');

/** As Docker before version 25 saves an image: a folder for each layer. */
function classicLayout(...layers: Buffer[]): Files {
  const names = layers.map((_, index) => `${9 - index}/layer.tar`);
  const files = Object.fromEntries(names.map((name, index) => [name, layers[index]]));
  return { ...files, 'manifest.json': JSON.stringify([{ Config: 'c.json', Layers: names }]) };
}

/** As later versions do: an OCI image layout, in which blobs are named by their digest, and a `manifest.json` beside it. */
function ociLayout(...layers: Buffer[]): Files {
  const names = layers.map((layer) => `blobs/sha256/${createHash('sha256').update(layer).digest('hex')}`);
  return {
    ...Object.fromEntries(names.map((name, index) => [name, layers[index]])),
    'oci-layout': '{"imageLayoutVersion":"1.0.0"}',
    'index.json': '{"schemaVersion":2,"manifests":[]}',
    'manifest.json': JSON.stringify([{ Config: 'blobs/sha256/c', RepoTags: null, Layers: names }]),
  };
}

function saved(files: Files, { script = '', flags = [] as string[] } = {}) {
  return archiveOf(`cp -r ${makeProject(files).cwd}/. .; ${script}`, '--transform=s|^\\./||', ...flags);
}

const readerOf = (Size = 0) => new TopLayerReader({ Id: 'base', Size, RootFS: { Layers: ['a'] } }, { isPodman: false });

/** Reads with a stand-in for `docker` that prints the archive. */
async function read(archive: Buffer, reader = readerOf()) {
  const project = makeProject({ archive, docker: '#!/bin/sh\nexec cat archive\n' });
  fs.chmodSync(project.path('docker'), 0o755);
  const scratch = makeProject().cwd;
  const { signal } = new AbortController();
  const docker = new DockerClient('./docker', { host: project.host, signal });
  const image = { name: 'image', addName: () => Promise.reject(new Error('Nothing is pushed.')) };
  const layer = await buffer(await reader.read(image, docker, { folder: scratch, signal }));
  const sizes = fs.readdirSync(scratch).map((name) => fs.statSync(`${scratch}/${name}`).size);
  return { layer: layer.toString(), largestKept: Math.max(...sizes) };
}

test.each([
  { name: 'the classic layout', files: classicLayout(BASE, TOP) },
  { name: 'the OCI layout', files: ociLayout(BASE, TOP) },
  { name: 'the OCI layout with gzipped layers', files: ociLayout(gzipSync(BASE), gzipSync(TOP)) },
])('the last layer is taken from $name', async ({ files }) => {
  expect((await read(saved(files))).layer).toBe('the top layer');
});

test('a layer that equals an earlier one is found through its link, in a second image too', async () => {
  const archive = saved(classicLayout(TOP, TOP), { script: 'ln -sf ../9/layer.tar 8/layer.tar' });
  const reader = readerOf();
  await read(archive, reader);
  expect((await read(archive, reader)).layer).toBe('the top layer');
});

test('an image that adds no layer gives nothing', async () => {
  expect((await read(saved(ociLayout(BASE)))).layer).toBe('');
});

test("from the second image on, the base's layers are not written to disk", async () => {
  const archive = saved(ociLayout(BASE, TOP));
  const reader = readerOf();
  expect((await read(archive, reader)).largestKept).toBe(BASE.length);
  expect((await read(archive, reader)).largestKept).toBeLessThan(MIB);
});

test('an archive with much padding after its end does not hang', async () => {
  const archive = saved(ociLayout(BASE, TOP), { flags: ['--blocking-factor=8192'] });
  expect((await read(archive)).layer).toBe('the top layer');
});

test.each([
  { name: 'more layers than expected', files: classicLayout(BASE, TOP, TOP) },
  { name: 'no list of layers', files: { 'index.json': '{}' } },
  { name: 'a listed layer missing', files: { 'manifest.json': '[{"Layers":["a","b"]}]' } },
])('an image with $name is refused', async ({ files }) => {
  await expect(read(saved(files))).rejects.toThrow('"./docker save" did not give the container\'s layer');
});

test('an archive that is cut off is refused', async () => {
  await expect(read(saved(classicLayout(BASE, TOP)).subarray(0, MIB))).rejects.toThrow(/ends early|did not finish/);
});

test.each([
  { name: "the engine's copy", files: classicLayout(TOP, TOP), free: [515], baseBytes: 2 * MIB },
  { name: 'a layer of the base', files: classicLayout(BASE, TOP), free: [513] },
])('$name is not written if it would take the room that the build needs', async ({ files, free, baseBytes }) => {
  const archive = saved(files);
  const left = [...free];
  const statfs = () => Promise.resolve({ bsize: MIB, bavail: left.length > 1 ? left.shift() : left[0] } as never);
  const spy = vi.spyOn(fs.promises, 'statfs').mockImplementation(statfs);
  onTestFinished(() => spy.mockRestore());
  await expect(read(archive, readerOf(baseBytes))).rejects.toThrow('it would nearly fill the disk');
});
