// QEMU is left out here: the builder has the real options and inputs, and its whole run is to get the source image.
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { qemu } from '../../../src/components/qemu/catalog.js';
import { qemuInputs } from '../../../src/components/qemu/inputs.js';
import { qemuSchema } from '../../../src/components/qemu/options.js';
import { obtainIso } from '../../../src/components/shared/iso/obtain.js';
import { defineBuilder } from '../../../src/sdk/define.js';
import { sha256 } from '../../support/plugin-origin.js';
import { makeProject } from '../../support/project.js';
import { httpServer } from '../../support/servers.js';
import { skippingProject } from '../../support/skipping.js';
import { block, oneBuild } from '../../support/templates.js';

/** The header of a qcow2 image of version 2, followed by `body`. */
function qcow2(backing: string, body = Buffer.alloc(0)) {
  const header = Buffer.alloc(1024);
  header.write('QFI\xfb\0\0\0\x02', 'latin1');
  header.writeBigUInt64BE(backing ? 512n : 0n, 8);
  header.writeUInt32BE(backing.length, 16);
  header.write(backing, 512);
  return Buffer.concat([header, body]);
}

function packed(name: string, image: Buffer) {
  if (name.endsWith('.qcow2')) return image;
  if (!name.includes('.tar')) return gzipSync(image, { level: 1 });
  const { cwd } = makeProject({ disk: image });
  return execFileSync('tar', ['-czf', '-', 'disk'], { cwd, maxBuffer: 2 ** 26 });
}

interface Setup {
  name?: string;
  isLocal?: boolean;
  options?: object;
  steps?: string;
}

async function built(image: Buffer, { name = 'a.qcow2', isLocal = false, options = {}, steps = '' }: Setup = {}) {
  const builder = defineBuilder({
    summary: '',
    schema: qemuSchema,
    inputs: qemuInputs,
    yields: () => undefined,
    async run(config, context) {
      await obtainIso(config, context);
      return { builderId: 'test', id: 'VM', description: '', files: [], state: () => undefined } as never;
    },
  });
  const spy = vi.spyOn(qemu.components.builder!, 'qemu').mockResolvedValue(builder);
  onTestFinished(() => spy.mockRestore());
  const bytes = packed(name, image);
  const server = await httpServer((_request, response) => response.end(bytes));
  const source = { iso_url: isLocal ? name : `${server.url}/${name}`, iso_checksum: sha256(bytes), disk_image: true };
  const project = skippingProject({
    'main.pkr.hcl': oneBuild('qemu', { ...source, communicator: 'none', ...options }, steps),
    ...(isLocal && { [name]: bytes }),
  });
  await project.build();
  const emptyCache = () => fs.rmSync(path.join(project.host.homeDir, '.cache'), { recursive: true, force: true });
  return { ...project, server, emptyCache };
}

const SPOT = 'the source image refers to "/images/base", which its checksum does not cover';
const DOUBT = `cannot tell whether the image would change, since ${SPOT}`;

const SOURCES: (Setup & { way: string })[] = [
  { way: 'downloaded' },
  { way: 'downloaded to a chosen file', options: { iso_target_path: 'kept.img' } },
  { way: 'downloaded to a chosen folder', options: { iso_target_path: 'kept' } },
  { way: 'downloaded and decompressed', name: 'a.qcow2.gz' },
  { way: 'unpacked from a local archive', name: 'a.tar.gz', isLocal: true },
];

test.each(SOURCES)('the backing file of an image that is $way is a blind spot, on any runner', async (setup) => {
  const project = await built(qcow2('/images/base'), setup);
  project.emptyCache();
  expect(await project.reasons()).toEqual([DOUBT]);
});

test.each(SOURCES)('an ordinary image that is $way is skipped without another request', async (setup) => {
  const project = await built(qcow2(''), setup);
  project.emptyCache();
  expect(await project.reasons()).toEqual([]);
  expect(project.server.requests).toHaveLength(setup.isLocal ? 0 : 1);
});

test('only the start of a large archive is needed', async () => {
  const project = await built(qcow2('/images/base', randomBytes(3 * 2 ** 20)), { name: 'a.qcow2.gz' });
  expect(await project.reasons()).toEqual([DOUBT]);
});

test('"max-age" skips such a build, and the log names the blind spot', async () => {
  const project = await built(qcow2('/images/base'));
  const { skipped, stdout } = await project.build('-max-age=1d');
  expect(skipped).toBe(true);
  expect(stdout).toContain(`bounds this, since ${SPOT}`);
});

test('an image that is gone when the build ends is a blind spot', async () => {
  const steps = block('post-processor "shell-local"', { inline: ['rm kept.img'] });
  const project = await built(qcow2(''), { options: { iso_target_path: 'kept.img' }, steps });
  expect(await project.reasons()).toEqual([expect.stringContaining('could not be examined after the build')]);
});

test('for the record of an earlier release, the image is examined if it is at hand', async () => {
  const project = await built(qcow2('/images/base'));
  const folder = path.join(project.records, fs.readdirSync(project.records)[0]);
  const file = path.join(folder, fs.readdirSync(folder)[0]);
  const withoutField = (key: string, value: unknown) => (key === 'lateBlindSpots' ? undefined : value);
  fs.writeFileSync(file, JSON.stringify(JSON.parse(fs.readFileSync(file, 'utf8'), withoutField)));
  expect(await project.reasons()).toEqual([DOUBT]);
  project.emptyCache();
  expect(await project.reasons()).toEqual([]);
});
