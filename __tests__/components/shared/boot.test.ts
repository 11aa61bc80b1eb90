import fs from 'node:fs';
import http from 'node:http';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseBootCommand } from '../../../src/components/shared/boot/boot-command.js';
import { startHttpServer } from '../../../src/components/shared/boot/http-server.js';
import { Failure } from '../../../src/diagnostics/failure.js';
import { packwright } from '../../support/cli.js';
import { mutated, refusedOnlyWith } from '../../support/mutations.js';
import { makeProject } from '../../support/project.js';
import { runContext } from '../../support/run-context.js';
import { oneBuild } from '../../support/templates.js';

test.each([
  ['A', { kind: 'press', keysym: 0x41, needsShift: true }],
  ['<F12>', { kind: 'press', keysym: 0xffc9 }],
  ['<rightCtrlOn>', { kind: 'hold', keysym: 0xffe4 }],
  ['<leftOption>', { kind: 'press', keysym: 0xffe7 }],
  ['<aOff>', { kind: 'release', keysym: 0x61 }],
  ['<wait>', { milliseconds: 1000 }],
  ['<wait10>', { milliseconds: 10_000 }],
  ['<wait1m30s>', { milliseconds: 90_000 }],
])('the boot command %s is one action', (keys, action) => {
  expect(parseBootCommand(keys)).toMatchObject([action]);
});

test('a mutated boot command is read or refused', () => {
  const commands = mutated(['a<enter><wait1m2.5s><leftShiftOn>b<bOff><f1>'], [...'<>-.09é😀 \n', 'wait', 'On']);
  fc.assert(fc.property(commands, (keys) => refusedOnlyWith(Failure, () => parseBootCommand(keys))));
});

test.each([
  ['<wait5x>', 1, 'is not a wait'],
  ['<entre>', 0, 'Did you mean <enter>?'],
  ['{{ .HTTPPort }', 1, 'boot_command'],
])('validate finds the mistake in %s', async (keys, exit, message) => {
  const options = { iso_url: 'a.iso', iso_checksum: 'none', communicator: 'none', boot_command: [keys] };
  const result = await packwright(makeProject({ 'main.pkr.hcl': oneBuild('qemu', options) }), ['validate', '.']);
  expect(result).toMatchObject({ exit, output: expect.stringMatching(/main\.pkr\.hcl line 5/) });
  expect(result.output).toContain(message);
});

test('the HTTP server serves its folder, and nothing outside it', async () => {
  const project = makeProject({ 'http/a b.cfg': 'inside', 'http-private/key': 'outside' });
  fs.symlinkSync('../http-private/key', project.path('http/link'));
  const ports = { http_bind_address: '127.0.0.1', http_port_min: 18_000, http_port_max: 19_000 };
  const port = await startHttpServer(
    { http_directory: 'http', http_content: new Map(), ...ports } as never,
    runContext(project),
  );
  const get = (path: string, headers = {}) =>
    new Promise((resolve) => http.get({ host: '127.0.0.1', port, path, headers }, (answer) => resolve(text(answer))));
  expect([await get('/a%20b.cfg?x'), await get('/a%20b.cfg', { range: 'bytes=2-' })]).toEqual(['inside', 'side']);
  for (const path of ['/link', '/../http-private/key', '/%2e%2e/http-private/key'])
    expect(await get(path)).toBe('Not found\n');
});
