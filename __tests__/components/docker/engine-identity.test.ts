import { expect, test } from 'vitest';
import type { DockerClient } from '../../../src/components/docker/client.js';
import { identifyEngine, isSameEngine } from '../../../src/components/docker/engine-identity.js';

const engine = (info: () => object) =>
  ({
    capture: () => Promise.resolve({ status: 0, stdout: JSON.stringify(info()), stderr: '' }),
  }) as unknown as DockerClient;
const docker = (ID: string, DockerRootDir = '/d', Name = 'h') => engine(() => ({ ID, Name, DockerRootDir }));
const podman = (graphRoot: string, hostname = 'h') => engine(() => ({ host: { hostname }, store: { graphRoot } }));
const podmanSocket = engine(() => ({ ID: crypto.randomUUID(), Name: 'h', DockerRootDir: '/p' }));

test.each([
  { name: 'Docker on a renamed machine', before: docker('A'), now: docker('A', '/d', 'new'), same: true },
  { name: 'Docker with another id', before: docker('A'), now: docker('B'), same: false },
  { name: 'a second Docker that shares the id', before: docker('A'), now: docker('A', '/e'), same: false },
  { name: 'Podman with the same storage', before: podman('/p'), now: podman('/p'), same: true },
  { name: "Podman with another user's storage", before: podman('/p'), now: podman('/q'), same: false },
  { name: 'Podman on another machine', before: podman('/p'), now: podman('/p', 'far'), same: false },
  { name: "Podman's socket, whose id changes each time", before: podmanSocket, now: podmanSocket, same: true },
])('$name is the same engine: $same', async ({ before, now, same }) => {
  expect(await isSameEngine(now, (await identifyEngine(now))!, (await identifyEngine(before))!)).toBe(same);
});
