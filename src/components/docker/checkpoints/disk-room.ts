import { Failure } from '../../../diagnostics/failure.js';
import { canSpare } from '../../../system/fs/spare-room.js';

/** Less than this is written without asking the disk. */
const UNCHECKED_BYTES = 1024 * 1024;

/** Keeps a checkpoint from filling the disk. The next step is running by now, and could fail if we did. */
export class DiskRoom {
  readonly #folder: string;
  #uncheckedBytes = 0;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Call it before writing this many bytes. It throws if they do not fit. */
  async require(bytes: number): Promise<void> {
    this.#uncheckedBytes += bytes;
    if (this.#uncheckedBytes <= UNCHECKED_BYTES) return;
    if (!(await canSpare(this.#folder, this.#uncheckedBytes))) throw new Failure('it would nearly fill the disk');
    this.#uncheckedBytes = 0;
  }
}
