import type { BuildRecord } from '../../src/engine/records/build-record.js';
import type { RecordStore } from '../../src/engine/records/record-store.js';
import type { RunEvent } from '../../src/engine/session/events.js';
import type { BuildResult } from '../../src/engine/session/results.js';
import { Session, type Front } from '../../src/engine/session/session.js';
import type { ManifestEntry } from '../../src/sdk/manifest-entry.js';
import type { Project } from './project.js';

export function entry(more: Partial<ManifestEntry> = {}): ManifestEntry {
  return {
    name: 'a',
    builder_type: 'file',
    files: null,
    artifact_id: 'id',
    packer_run_uuid: 'run',
    custom_data: null,
    ...more,
  };
}

export function record(more: Partial<BuildRecord> = {}): BuildRecord {
  return { name: 'file.a', position: 0, builtAt: 1000, skipped: false, entries: [], ...more };
}

export function buildResult(more: Partial<BuildResult> = {}): BuildResult {
  const lists = { steps: [], artifacts: [], failures: [], attachments: [], leftovers: [] };
  const names = { fullName: 'file.a', name: 'a', builderType: 'file' };
  return { ...names, position: 0, status: 'succeeded', startedAt: 1000, endedAt: 3000, ...lists, ...more };
}

/** A store that files records by name, and so also gives one whose fingerprint differs. */
export function storeByName(records: BuildRecord[] = []): RecordStore & { records: BuildRecord[] } {
  return {
    records,
    find: ({ name }) => Promise.resolve(records.findLast((each) => each.name === name)),
    save: (saved) => Promise.resolve(void records.push(saved)),
  };
}

export function listeningSession({ host }: Project, secrets: string[] = [], front: Partial<Front> = {}) {
  const events: RunEvent[] = [];
  const onEvent = (event: RunEvent) => void events.push(event);
  const session = new Session({ host, signal: new AbortController().signal, onEvent, ...front });
  for (const secret of secrets) session.redactor.add(secret);
  return { session, events };
}
