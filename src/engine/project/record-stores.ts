import type { BuildRecord } from '../records/build-record.js';
import type { RecordStore } from '../records/record-store.js';

/** Asks a store each question once. That saves requests, and gives the forecast and the build the same answer. */
export function askedOnce(store: RecordStore): RecordStore {
  const answers = new Map<string, Promise<BuildRecord | undefined>>();
  return {
    find(key) {
      const question = JSON.stringify([key.name, key.label, key.fingerprint]);
      const answer = answers.get(question) ?? store.find(key);
      answers.set(question, answer);
      return answer;
    },
    save: (record) => store.save(record),
  };
}

/**
 * Saves each record once. A project saves an image's records as soon as that image has ended, and the front saves all
 * of a run's records at its end. The second call then only waits for the first.
 */
export function savedOnce(store: RecordStore): RecordStore {
  const saves = new Map<string, Promise<void>>();
  return {
    find: (key) => store.find(key),
    findReleased: store.findReleased?.bind(store),
    save(record) {
      const identity = JSON.stringify([record.name, record.label, record.fingerprint, record.builtAt]);
      const saving = saves.get(identity) ?? store.save(record);
      saves.set(identity, saving);
      return saving;
    },
  };
}

/** A store that has these records and keeps no others. */
export function storeOf(records: readonly BuildRecord[]): RecordStore {
  const newestFirst = records.toSorted((a, b) => b.builtAt - a.builtAt);
  return {
    find({ name, label, fingerprint }) {
      const ofBuild = newestFirst.filter((record) => record.name === name && record.label === label);
      return Promise.resolve(ofBuild.find((record) => record.fingerprint === fingerprint) ?? ofBuild[0]);
    },
    save: () => Promise.reject(new Error('The records of earlier jobs cannot be changed.')),
  };
}
