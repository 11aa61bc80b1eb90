import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';
import { binaryName, PLATFORM } from '../../src/plugins/store/layout.js';
import { httpServer } from './servers.js';

/** A script that answers `describe`, which is all that installing asks of a plugin. */
export function scriptPlugin(version: string) {
  const description = { version, api_version: 'x5.0', builders: ['-packer-default-plugin-name-'] };
  return Buffer.from(`#!/bin/sh\necho '${JSON.stringify(description)}'\n`);
}

export function zipOf(files: Record<string, Buffer>) {
  const zip = new ZipFile();
  for (const [name, content] of Object.entries(files)) zip.addBuffer(content, name, { compress: false });
  zip.end();
  return buffer(zip.outputStream);
}

export const sha256 = (content: Buffer | string) => createHash('sha256').update(content).digest('hex');

/** A server laid out like HashiCorp's releases site, for the plugin called `sample`. */
export async function pluginMirror() {
  const files = new Map<string, Buffer | string>();
  const versions: Record<string, { version: string }> = {};
  const server = await httpServer((request, response) => {
    const content = files.get(request.url!);
    response.writeHead(content === undefined ? 404 : 200).end(content);
  });
  return {
    ...server,
    env: { PACKWRIGHT_PLUGIN_MIRROR: server.url },
    async publish(
      version: string,
      options: { binary?: Buffer; archive?: Buffer; digest?: string; platform?: string } = {},
    ) {
      const archive =
        options.archive ?? (await zipOf({ [binaryName('sample', version)]: options.binary ?? scriptPlugin(version) }));
      const [folder, name] = [`/packer-plugin-sample/${version}`, `packer-plugin-sample_${version}`];
      const archiveName = `${name}_${options.platform ?? PLATFORM}.zip`;
      versions[version] = { version };
      files.set('/packer-plugin-sample/index.json', JSON.stringify({ versions }));
      files.set(`${folder}/${archiveName}`, archive);
      files.set(`${folder}/${name}_SHA256SUMS`, `${options.digest ?? sha256(archive)}  ${archiveName}\n`);
    },
  };
}
