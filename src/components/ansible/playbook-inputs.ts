import fs from 'node:fs';
import path from 'node:path';
import { hostPath, type Host } from '../../sdk/host.js';
import { statIfPresent } from '../../system/fs/stat-if-present.js';

const FILE_NAME = /[\w./-]*\w\.\w+/g;

/** The files that arguments name, as in `-e @prod.yml`, and those that a playbook names, as in `import_playbook`. */
export function filesNamedBy(playbook: string, args: readonly string[], host: Host): string[] {
  const existing = (text: string, folder: string): string[] =>
    (text.match(FILE_NAME) ?? [])
      .map((name) => path.join(folder, name))
      .filter((file) => statIfPresent(hostPath(host, file))?.isFile());
  const found = new Set([path.normalize(playbook), ...existing(args.join(' '), '.')]);
  for (const file of found) {
    if (!/\.ya?ml$/.test(file)) continue;
    for (const named of existing(fs.readFileSync(hostPath(host, file), 'utf8'), path.dirname(file))) found.add(named);
  }
  return [...found];
}
