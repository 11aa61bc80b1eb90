import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { obtainIso } from '../../../../src/components/shared/iso/obtain.js';
import { shortenPauses } from '../../../support/pauses.js';
import { sha256 } from '../../../support/plugin-origin.js';
import { makeProject, type Project } from '../../../support/project.js';
import { runContext } from '../../../support/run-context.js';
import { httpServer } from '../../../support/servers.js';

const ISO = 'image '.repeat(1000);
const DIGEST = sha256(ISO);

async function obtain(project: Project, iso_urls: string[], iso_checksum = DIGEST) {
  project.host.env.PACKER_CACHE_DIR = 'cache';
  const file = await obtainIso({ iso_urls, iso_checksum, iso_target_extension: 'iso' } as never, runContext(project));
  return fs.readFileSync(file, 'utf8');
}

test('falls back past a missing and a wrong file, and parallel builds download once', async () => {
  const server = await httpServer(({ url }, response) =>
    response.writeHead(url === '/missing' ? 404 : 200).end(url === '/right' ? ISO : 'other'),
  );
  const [project, urls] = [makeProject(), ['missing', 'wrong', 'right'].map((name) => `${server.url}/${name}`)];
  expect(await Promise.all([obtain(project, urls), obtain(project, urls)])).toEqual([ISO, ISO]);
  expect(server.requests.filter(({ url }) => url === '/right')).toHaveLength(1);
  expect(fs.readdirSync(project.path('cache')).map(path.extname)).toEqual(['.iso']);
});

test('resumes a download that broke off', async () => {
  shortenPauses();
  const server = await httpServer(({ headers }, response) => {
    const start = Number(/\d+/.exec(headers.range ?? '')?.[0] ?? 0);
    if (start > 0)
      return response.writeHead(206, { 'content-range': `bytes ${start}-5999/6000` }).end(ISO.slice(start));
    response.writeHead(200, { 'content-length': ISO.length }).write(ISO.slice(0, 2500));
    setTimeout(() => response.destroy(), 200);
  });
  expect(await obtain(makeProject(), [server.url])).toBe(ISO);
  expect(server.requests.at(-1)!.headers.range).toBe('bytes=2500-');
});

test('names both digests when they differ', async () => {
  await expect(obtain(makeProject({ 'a.iso': 'other' }), ['a.iso'])).rejects.toThrow(
    `${sha256('other')}, and ${DIGEST}`,
  );
});

const GNU = `${sha256('b')}  b.iso\n${DIGEST} *./my é.iso\n`;

test.each([
  ['from sha256sum', GNU],
  ['from BSD, signed', `-----BEGIN PGP SIGNED MESSAGE-----\n\nSHA256 (my é.iso) = ${DIGEST.toUpperCase()}`],
  ['with a BOM and CRLF', `\uFEFF${DIGEST}\tmy é.iso\r\n`],
  ['with CR alone', GNU.replaceAll('\n', '\r')],
  ['in UTF-16', Buffer.from(`\uFEFF${GNU}`, 'utf16le')],
])('reads a checksum list %s', async (_form, list) => {
  expect(await obtain(makeProject({ 'my é.iso': ISO, SUMS: list }), ['my é.iso'], 'file:SUMS')).toBe(ISO);
});
