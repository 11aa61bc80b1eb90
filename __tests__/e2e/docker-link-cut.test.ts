import net from 'node:net';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { makeProject } from '../support/project.js';
import { block, oneBuild } from '../support/templates.js';
import { runDist } from './support/dist.js';
import { dockerEnv, labelledSource } from './support/docker.js';

/** Builds through a relay to the engine, which cuts every connection that `cutAt` passes through. */
async function buildWithCut(options: object, steps: string, cutAt: RegExp) {
  const source = labelledSource();
  const project = makeProject({
    'main.pkr.hcl': oneBuild('docker', { ...source.options, discard: true, ...options }, steps),
    'tree/a': 'the-content',
  });
  let wasCut = false;
  const relay = net.createServer({ allowHalfOpen: true }, (client) => {
    const engine = net.connect({ path: dockerEnv.DOCKER_HOST.replace('unix://', ''), allowHalfOpen: true });
    for (const [from, to] of [
      [client, engine],
      [engine, client],
    ]) {
      from.on('error', () => to.destroy()).on('end', () => to.end());
      from.on('data', (bytes) => {
        if (!cutAt.test(bytes.toString('latin1'))) return void to.write(bytes);
        wasCut = true;
        client.destroy();
        engine.destroy();
      });
    }
  });
  const socket = path.join(project.host.tempDir, 's');
  await new Promise<void>((resolve) => relay.listen(socket, resolve));
  onTestFinished(() => void relay.close());
  const result = await runDist(project, ['build', '.'], { env: { ...dockerEnv, DOCKER_HOST: `unix://${socket}` } });
  expect([wasCut, source.containers()], result.output).toEqual([true, []]);
  return result;
}

test.each([
  { name: 'a script', source: {}, shell: {} },
  { name: 'a script with a terminal', source: { pty: true }, shell: {} },
  { name: 'a script that expects a disconnect', source: {}, shell: { expect_disconnect: true } },
])('a cut under $name fails the build', async ({ source, shell }) => {
  const steps = block('provisioner "shell"', { inline: ['echo half-$((1+1))', 'sleep 60'], ...shell });
  const { exit, output } = await buildWithCut(source, steps, /half-2/);
  expect([exit, output]).toEqual([1, expect.stringContaining('connection to the container was lost')]);
});

test('a cut under an upload to a tmpfs fails the build', async () => {
  const steps = block('provisioner "file"', { source: 'tree/a', destination: '/dev/shm/a' });
  const { exit, output } = await buildWithCut({}, steps, /the-content/);
  expect([exit, output]).toEqual([1, expect.stringContaining('Cannot upload to /dev/shm/a')]);
});

test('a folder arrives in the right place when "docker cp" loses its look at the destination', async () => {
  const steps =
    block('provisioner "file"', { source: 'tree', destination: '/tmp' }) +
    block('provisioner "shell"', { inline: ['test -f /tmp/tree/a', 'test ! -e /tmp/a'] });
  const { exit, output } = await buildWithCut({}, steps, /^HEAD \S+\/archive/);
  expect(exit, output).toBe(0);
});
