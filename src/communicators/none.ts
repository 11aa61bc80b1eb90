import type { Communicator } from '../sdk/communicator.js';
import { Refusal } from './refusal.js';

function refuse(what: string): () => Promise<never> {
  return () => Promise.reject(new Refusal(`Cannot ${what}: the source sets communicator = "none".`));
}

/** For builds whose provisioners all work on the host. */
export const noCommunicator: Communicator = {
  run: refuse('run a command on the machine'),
  upload: refuse('upload a file'),
  uploadDirectory: refuse('upload a folder'),
  download: refuse('download a file'),
  downloadDirectory: refuse('download a folder'),
};
