import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Failure } from '../../../diagnostics/failure.js';
import type { RunContext } from '../../../sdk/component.js';
import { hostPath, type Host } from '../../../sdk/host.js';
import { listenInRange } from '../../../system/ports.js';
import type { Check } from '../../../sdk/schema/checks.js';
import { field, unsupportedOptions, type ConfigOf } from '../../../sdk/schema/field.js';
import { statIfPresent } from '../../../system/fs/stat-if-present.js';

export const httpSchema = {
  http_directory: field.string({ doc: 'A folder to serve to the guest. Links that lead out of it are not followed.' }),
  http_content: field.stringMap({ doc: 'In place of a folder: texts to serve, by path.' }),
  http_bind_address: field.string({
    default: '127.0.0.1',
    doc: 'Where the server listens. The guest reaches the loopback address.',
  }),
  http_port_min: field.integer({ default: 8000, doc: 'The lowest port for it.' }),
  http_port_max: field.integer({ default: 9000, doc: 'The highest.' }),
  ...unsupportedOptions('http_interface', 'http_network_protocol'),
};

type HttpConfig = ConfigOf<typeof httpSchema>;

export function portRangeCheck<Name extends string>(
  min: Name,
  max: Name,
  lowest = 0,
): Check<Readonly<Record<Name, number>>> {
  return (config, { error }) => {
    if (config[min] < lowest || config[min] > 65_535) error(min, `Use a port from ${lowest} to 65535.`);
    else if (config[max] < config[min] || config[max] > 65_535) error(max, `Use a port from "${min}" to 65535.`);
  };
}

export const httpChecks: readonly Check<HttpConfig>[] = [
  portRangeCheck('http_port_min', 'http_port_max'),
  ({ http_directory, http_content }, { error }) => {
    if (http_directory !== undefined && http_content.size > 0)
      error('http_content', 'Set "http_directory" or "http_content", not both.');
  },
];

/** As in Packer, the folder is checked when a build starts. `validate` may run before another step has made it. */
export function requireHttpDirectory({ http_directory: folder }: HttpConfig, host: Host): void {
  if (folder !== undefined && !statIfPresent(hostPath(host, folder))?.isDirectory())
    throw new Failure(`"http_directory" is "${folder}", which is no folder.`);
}

interface Resource {
  readonly size: number;
  readonly open: (start: number, end: number) => Readable;
}

/** Resolves to the port, or to undefined if there is nothing to serve. The server closes with the builder's clean-ups. */
export async function startHttpServer(
  config: HttpConfig,
  { host, ui, cleanups }: RunContext,
): Promise<number | undefined> {
  const { http_directory: folder, http_content: content } = config;
  if (folder === undefined && content.size === 0) return undefined;
  const root = folder === undefined ? undefined : await fs.promises.realpath(hostPath(host, folder));
  const texts = new Map(Array.from(content, ([name, text]) => [path.posix.join('/', name), text]));
  const respond = async (request: http.IncomingMessage, response: http.ServerResponse): Promise<void> => {
    const name = path.posix.join('/', decodeURIComponent((request.url ?? '').replace(/\?.*/s, '')));
    const resource = root === undefined ? inMemory(texts.get(name)) : await onDisk(root, name).catch(() => undefined);
    host.debug(`HTTP ${request.method ?? ''} ${name}: ${resource ? 'found' : 'not found'}`);
    if (resource === undefined) response.writeHead(404).end('Not found\n');
    else await send(resource, request, response);
  };
  const server = http.createServer(
    (request, response) => void respond(request, response).catch(() => response.destroy()),
  );
  const port = await listenInRange(server, {
    address: config.http_bind_address,
    min: config.http_port_min,
    max: config.http_port_max,
  });
  cleanups.defer(() => server.close().closeAllConnections());
  ui.say(`Serving HTTP on port ${port}`);
  return port;
}

function inMemory(text: string | undefined): Resource | undefined {
  const bytes = Buffer.from(text ?? '');
  return text === undefined
    ? undefined
    : { size: bytes.length, open: (start, end) => Readable.from([bytes.subarray(start, end + 1)]) };
}

async function onDisk(root: string, name: string): Promise<Resource | undefined> {
  const file = await fs.promises.realpath(path.join(root, name));
  if (!(file + path.sep).startsWith(path.join(root, path.sep))) return undefined;
  const stats = await fs.promises.stat(file);
  if (stats.isFile()) return { size: stats.size, open: (start, end) => fs.createReadStream(file, { start, end }) };
  const names = await fs.promises.readdir(file);
  if (names.includes('index.html')) return onDisk(root, path.posix.join(name, 'index.html'));
  const links = names.map(
    (each) => `<a href="${encodeURI(path.posix.join(name, each))}">${encodeURIComponent(each)}</a>\n`,
  );
  return inMemory(`<pre>\n${links.join('')}</pre>\n`);
}

async function send(
  { size, open }: Resource,
  { method, headers }: http.IncomingMessage,
  response: http.ServerResponse,
): Promise<void> {
  const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(headers.range ?? '') ?? [];
  const start = Number(from ?? 0);
  const end = Math.min(size - 1, to ? Number(to) : Infinity);
  if (from !== undefined && start > end) {
    response.writeHead(416, { 'content-range': `bytes */${size}` }).end();
    return;
  }
  const range = from !== undefined && { 'content-range': `bytes ${start}-${end}/${size}` };
  response.writeHead(range ? 206 : 200, { 'content-length': end - start + 1, 'accept-ranges': 'bytes', ...range });
  if (method === 'HEAD' || size === 0) response.end();
  else await pipeline(open(start, end), response);
}
