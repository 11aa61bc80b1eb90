import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { isoInputs, obtainIso } from '../../../../src/components/shared/iso/obtain.js';
import { packwright } from '../../../support/cli.js';
import { sha256 } from '../../../support/plugin-origin.js';
import { makeProject, type Project } from '../../../support/project.js';
import { runContext } from '../../../support/run-context.js';
import { httpServer } from '../../../support/servers.js';
import { oneBuild } from '../../../support/templates.js';

const IMAGE = 'image '.repeat(100);
const PACKED = gzipSync(IMAGE);
const OTHER_DIGEST = sha256('another image');

const sh = ({ cwd }: Project, command: string) => execFileSync('sh', ['-ec', command], { cwd });

function configOf(iso_url: string, options = {}) {
  return { iso_url, iso_urls: [], iso_checksum: 'none', iso_target_extension: 'iso', ...options } as never;
}

function obtainPath(project: Project, url: string, options = {}, unpackOptions = {}) {
  project.host.env.PACKER_CACHE_DIR = 'cache';
  const context = runContext(project);
  const entry = { forget: async () => {}, remove: async () => {} };
  Object.assign(context.cleanups, { add: async () => entry });
  return obtainIso(configOf(url, options), context, unpackOptions);
}

async function obtain(...args: Parameters<typeof obtainPath>) {
  return fs.readFileSync(await obtainPath(...args), 'latin1');
}

function run(command: string, options: object, files = {}) {
  const machine = { iso_checksum: 'none', communicator: 'none', accelerator: 'tcg', qemu_binary: 'true' };
  const project = makeProject({ 'main.pkr.hcl': oneBuild('qemu', { ...machine, ...options }), ...files });
  return packwright(project, [command, '.'], { env: { PACKER_LOG: '1' } });
}

describe('archives', () => {
  const FORMATS = [
    ['gz', 'gzip -c disk'],
    ['bz2', 'bzip2 -c disk'],
    ['xz', 'xz -0 -c disk'],
    ['zst', 'zstd -c disk'],
    ['tar', 'tar -cf - disk'],
    ['tar.gz', 'tar -czf - disk'],
    ['tgz', 'tar -czf - disk'],
    ['tar.bz2', 'tar -cjf - disk'],
    ['tbz2', 'tar -cjf - disk'],
    ['tar.xz', 'tar -cf - disk | xz -0'],
    ['txz', 'tar -cf - disk | xz -0'],
    ['tar.zst', 'tar -cf - disk | zstd'],
    ['tzst', 'tar -cf - disk | zstd'],
    ['zip', 'python3 -m zipfile -c made.zip disk; cat made.zip'],
  ];

  test.each(FORMATS)('%s is unpacked by its extension and by the archive parameter', async (format, command) => {
    const project = makeProject({ disk: IMAGE });
    const archive = sh(project, command);
    project.write({ [`image.${format}`]: archive, latest: archive });
    expect(await obtain(project, `image.${format}`)).toBe(IMAGE);
    expect(await obtain(project, `latest?archive=${format}`, { iso_checksum: sha256(archive) })).toBe(IMAGE);
  });

  test.each(['gnu', 'posix'])('a sparse disk in a %s tar archive gets its holes back', async (format) => {
    const project = makeProject();
    sh(project, `truncate -s 1M disk; echo end >>disk; tar --format=${format} -Sczf image.tgz disk`);
    expect(sha256(await obtain(project, 'image.tgz'))).toBe(sha256(project.read('disk')));
  });

  test.each([
    ['two files in a tar archive', 'a.tar', 'tar -cf a.tar disk other', 'holds 2 files'],
    ['two files in a zip archive', 'a.zip', 'python3 -m zipfile -c a.zip disk other', 'holds 2 files'],
    ['a link in place of a file', 'a.tar', 'ln -s disk link; tar -cf a.tar link', 'is empty or is a link'],
    ['a truncated archive', 'a.tgz', 'tar -czf - disk | head -c 60 >a.tgz', '"tar" cannot unpack it'],
    ['a file that is no zip archive', 'disk?archive=zip', 'true', 'the zip archive cannot be read'],
  ])('%s is refused', async (_name, url, command, message) => {
    const project = makeProject({ disk: IMAGE, other: 'other' });
    sh(project, command);
    await expect(obtain(project, url)).rejects.toThrow(message);
  });

  test('a damaged file in a zip archive is refused', async () => {
    const project = makeProject({ disk: IMAGE });
    sh(project, `python3 -c "import zipfile; zipfile.ZipFile('a.zip', 'w').write('disk')"`);
    const archive = fs.readFileSync(project.path('a.zip'));
    project.write({ 'a.zip': archive.fill('X', 100, 101) });
    await expect(obtain(project, 'a.zip')).rejects.toThrow('is damaged');
  });

  test.each(['archive=false', 'archive=0&x=1', 'x=1&archive=FALSE'])('?%s leaves the file packed', async (query) => {
    const server = await httpServer((_request, response) => response.end(PACKED));
    expect(await obtain(makeProject(), `${server.url}/a.gz?${query}`)).toBe(PACKED.toString('latin1'));
  });

  test('a backing file is kept apart for each way of unpacking one download', async () => {
    const project = makeProject({ disk: IMAGE });
    sh(project, 'tar -czf latest disk');
    expect(await obtain(project, 'latest?archive=gz', {}, { mustLast: true })).toContain('ustar');
    expect(await obtain(project, 'latest?archive=tgz', {}, { mustLast: true })).toBe(IMAGE);
  });

  test('a cache entry that holds packed bytes is unpacked, without another download', async () => {
    const iso_checksum = `sha256:${sha256(PACKED)}`;
    const project = makeProject({ [`cache/${createHash('sha1').update(iso_checksum).digest('hex')}.iso`]: PACKED });
    const server = await httpServer((_request, response) => response.writeHead(404).end());
    expect(await obtain(project, `${server.url}/latest?archive=gz`, { iso_checksum })).toBe(IMAGE);
  });

  test('iso_target_path gets the unpacked image, even if it held the packed download before', async () => {
    const project = makeProject({ 'kept.img': PACKED });
    const server = await httpServer((_request, response) => response.writeHead(404).end());
    const options = { iso_checksum: sha256(PACKED), iso_target_path: 'kept.img' };
    for (let build = 0; build < 2; build++) {
      expect(await obtainPath(project, `${server.url}/a.gz`, options)).toBe(project.path('kept.img'));
      expect(project.read('kept.img')).toBe(IMAGE);
    }
  });
});

describe('the checksum parameter', () => {
  test('is checked, and neither it nor "archive" reaches the server', async () => {
    const server = await httpServer((_request, response) => response.end(PACKED));
    const url = `${server.url}/a?sig=b%2Fc+d&archive=gz&checksum=sha256:${sha256(PACKED)}&z`;
    expect(await obtain(makeProject(), url, { iso_checksum: OTHER_DIGEST })).toBe(IMAGE);
    expect(server.requests.map((request) => request.url)).toEqual(['/a?sig=b%2Fc+d&z']);
  });

  test('fails a wrong image although iso_checksum is "none"', async () => {
    const obtained = obtain(makeProject({ 'a.iso': IMAGE }), `a.iso?checksum=${OTHER_DIGEST}`);
    await expect(obtained).rejects.toThrow(`${OTHER_DIGEST} was expected`);
  });

  test('may name a list, and is the base of the fingerprint', async () => {
    const project = makeProject({ 'SUMS.gz': gzipSync(`${sha256(IMAGE)} ?a.iso\n`) });
    const inputs = await isoInputs(configOf('a.iso?checksum=file:SUMS.gz'), runContext(project));
    expect(inputs).toEqual({ base: sha256(IMAGE) });
  });
});

describe('forced getters', () => {
  test.each(['file::a.iso', 'file::CWD/a.iso', 'file::file://CWD/a.iso', 'file:CWD/a.iso'])('%s', async (url) => {
    const project = makeProject({ 'a.iso': IMAGE });
    expect(await obtain(project, url.replace('CWD', project.cwd))).toBe(IMAGE);
  });

  test('http::', async () => {
    const server = await httpServer((_request, response) => response.end(IMAGE));
    expect(await obtain(makeProject(), `http::${server.url}/a.iso`)).toBe(IMAGE);
  });
});

test.each([
  [{ iso_url: 'a?archive=7z' }, '"7z" is not an archive format'],
  [{ iso_url: 'a?checksum=abc' }, 'The "checksum" parameter is not valid'],
  [{ iso_url: 'a.zip//b.iso' }, 'cannot choose a file inside an archive'],
  [{ iso_url: 'http::a.iso' }, 'is not a valid HTTP URL'],
  [{ iso_url: 'a.iso', iso_checksum: 'file:s3::https://127.0.0.1/SUMS' }, 'reads only files and HTTP URLs'],
])('validate refuses %j', async (options, message) => {
  expect(await run('validate', options)).toMatchObject({ exit: 1, output: expect.stringContaining(message) });
});

describe('logins', () => {
  const guardedServer = (login: string) =>
    httpServer(({ headers, url }, response) => {
      if (headers.authorization !== `Basic ${btoa(login)}`) return response.writeHead(401).end();
      response.end(url === '/SUMS' ? `${sha256(IMAGE)}  a.iso` : IMAGE);
    });

  test.each([
    ['a host and port', 'machine 127.0.0.1 login no password no\nmachine HOST login me password p#1'],
    ['a host alone', 'machine other login no password no\r\nmachine 127.0.0.1\r\n login me\r\n password p#1'],
    ['the default', '# machine HOST login no\nmachine other login no\ndefault login me password "p#1"'],
    ['an entry after a macro', 'macdef init\nmachine HOST login no\n\nmachine HOST account a login me password p#1'],
  ])('.netrc gives the login of %s to the image and the checksum list', async (_name, netrc) => {
    const server = await guardedServer('me:p#1');
    const project = makeProject({ '../home/.netrc': netrc.replaceAll('HOST', `127.0.0.1:${server.port}`) });
    expect(await obtain(project, `${server.url}/a.iso`, { iso_checksum: `file:${server.url}/SUMS` })).toBe(IMAGE);
  });

  test('NETRC names another file, and a login in the URL wins over it', async () => {
    const project = makeProject({ logins: 'default login me password file' });
    project.host.env.NETRC = 'logins';
    const first = await guardedServer('me:file');
    const second = await guardedServer('me:a@b%');
    expect(await obtain(project, first.url)).toBe(IMAGE);
    expect(await obtain(project, second.url.replace('//', '//me:a%40b%@'))).toBe(IMAGE);
  });

  test('a login does not follow a redirect to another server', async () => {
    const mirror = await httpServer((_request, response) => response.end(IMAGE));
    const origin = await httpServer((_request, response) => response.writeHead(302, { location: mirror.url }).end());
    await obtain(makeProject({ '../home/.netrc': 'default login me password p' }), origin.url);
    const sent = [...origin.requests, ...mirror.requests].map(({ headers }) => headers.authorization);
    expect(sent).toEqual([`Basic ${btoa('me:p')}`, undefined]);
  });

  test.each([
    ['a refused image', 'build', { iso_url: 'URL/a.iso' }, 'status 401'],
    ['a refused list', 'build', { iso_url: 'a.iso', iso_checksum: 'file:URL/SUMS' }, 'status 401'],
    ['a quoted line of the template', 'validate', { iso_urls: ['URL/a?archive=7z'] }, 'not an archive format'],
  ])('the password of a URL is not shown for %s', async (_name, command, options, message) => {
    const server = await guardedServer('me:right');
    const written = JSON.stringify(options).replace('URL', server.url.replace('//', '//me:made-up@'));
    const { output } = await run(command, JSON.parse(written));
    expect(output).toContain(message);
    expect(output).not.toContain('made-up');
  });
});
