import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import type { Inputs } from '../../../sdk/component.js';
import { hostPath } from '../../../sdk/host.js';
import { statIfPresent } from '../../../system/fs/stat-if-present.js';
import type { Session } from '../../session/session.js';
import { Material } from './material.js';
import type { PinnedStep } from './pinned-builds.js';

/** These only run their files, so a file's bytes are all that counts, and version 1 covered those. */
const RUNS_SCRIPTS = new Set(['shell', 'shell-local', 'powershell', 'windows-shell']);
/** Version 1 saw every input of these too, as long as they read no file. */
const WAS_SEEN_WHOLE =
  /^(?:null|file|docker(?:-\w+)?|amazon-ebs|qemu|breakpoint|windows-restart|manifest|checksum|compress)$/;

export interface SeenStep extends PinnedStep {
  readonly inputs: Inputs;
  readonly loginOptions: ReadonlySet<string>;
}

/**
 * The fingerprint that version 1 of the format gave this build, by which the cache still holds its record. It is
 * undefined if version 1 could have missed a change: it did not see modes, links, much of Ansible or a plugin's files.
 */
export async function releasedFingerprint(
  name: string,
  steps: readonly SeenStep[],
  { redactor, host }: Session,
): Promise<string | undefined> {
  if (!steps.every(wasCovered)) return undefined;
  const material = new Material(redactor, { heading: 'packwright fingerprint 1' });
  material.add(name);
  for (const { kind, use, handling, startsChain, pinned, loginOptions, inputs } of steps) {
    if (startsChain) material.add('chain');
    if (handling !== undefined) material.add(`${handling[0]} ${String(handling[1])}`);
    material.add(`${kind} ${use.type}`);
    material.addSettings(pinned.settings, pinned.interpolator, loginOptions);
    material.add('built-in');
    for (const file of inputs.files ?? []) {
      const stats = statIfPresent(hostPath(host, file));
      if (!stats?.isFile()) return undefined;
      const hash = createHash('sha256').update(`file ${stats.size} ${stats.mode & 0o100}\0`);
      material.add(hash.update(await fs.readFile(hostPath(host, file))).digest('hex'));
    }
    if (kind === 'builder' && inputs.base !== undefined) material.add(inputs.base);
  }
  return material.digest();
}

function wasCovered({ use, inputs: { plugin, files = [], blindSpots = [] } }: SeenStep): boolean {
  if (plugin !== undefined || blindSpots.length > 0) return false;
  return RUNS_SCRIPTS.has(use.type) || (WAS_SEEN_WHOLE.test(use.type) && files.length === 0);
}
