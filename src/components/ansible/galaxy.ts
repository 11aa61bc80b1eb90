import fs from 'node:fs/promises';
import { decodeText } from '../../diagnostics/text-encoding.js';
import { hostPath, type Host } from '../../sdk/host.js';

/** A requirements file that is a plain list holds roles. */
export async function requirementKinds(file: string, host: Host): Promise<{ roles: boolean; collections: boolean }> {
  const { text } = decodeText(await fs.readFile(hostPath(host, file)));
  const collections = /^collections:/m.test(text);
  return { roles: !collections || /^roles:/m.test(text), collections };
}
