import v8 from 'node:v8';
import vm from 'node:vm';
import { Failure } from './failure.js';

/*
 * Node cannot recover from a full heap, so code that builds something large says so here and is stopped in time. We
 * measure the heap instead of adding up sizes: that covers the whole template at once, counts shared parts once, and
 * forgets whatever has been dropped, such as an earlier evaluation of the same block.
 */

const MEBIBYTE = 2 ** 20;
const BYTES_BETWEEN_CHECKS = 2 * MEBIBYTE;
/** A rough size for one token, syntax node or value. It only sets how often the heap is measured. */
const BYTES_PER_PART = 100;
/** When more than this share of the heap is used, we collect garbage to learn how much is really in use. */
const SHARE_THAT_IS_CHECKED = 0.8;
/**
 * The share that may still be in use after a collection. It is lower than the checked share, so that collections stay
 * rare.
 */
const SHARE_THAT_IS_ALLOWED = 0.7;

/** Thrown when the heap is nearly full. Its message is whole sentences, so it can serve as a diagnostic's detail. */
export class MemoryExhausted extends Failure {
  constructor() {
    const limit = Math.round(heapCapacity() / MEBIBYTE);
    super(
      `Together with the rest of the template, this needs more memory than Node's limit of ${limit} MiB allows. Make the data smaller, or raise the limit with NODE_OPTIONS=--max-old-space-size=${2 * limit}.`,
    );
  }
}

let isWatched = false;
let uncheckedBytes = 0;
/**
 * Set until the next `await` once the heap was found full, so that each further file of that template does not cause
 * another collection.
 */
let wasJustFull = false;

/**
 * Runs synchronous work that `useMemory` may stop. Only the outermost call gets `onExhausted`, so a shortage inside a
 * function call never becomes an error that `try` could hide. Without it, the `Failure` is thrown.
 */
export function watchingMemory<T>(work: () => T, onExhausted?: (error: MemoryExhausted) => T): T {
  if (isWatched) return work();
  isWatched = true;
  try {
    return work();
  } catch (error) {
    if (onExhausted === undefined || !(error instanceof MemoryExhausted)) throw error;
    isWatched = false;
    return onExhausted(error);
  } finally {
    isWatched = false;
  }
}

/** Announces about `bytes` that are to be allocated. Inside `watchingMemory`, it throws if they do not fit. */
export function useMemory(bytes = BYTES_PER_PART): void {
  uncheckedBytes += bytes;
  if (uncheckedBytes < BYTES_BETWEEN_CHECKS || !isWatched) return;
  if (!hasRoomFor(bytes)) throw new MemoryExhausted();
  uncheckedBytes = 0;
}

/** Calls `useMemory` for a string of this length. */
export function useMemoryForText(length: number): void {
  useMemory(BYTES_PER_PART + 2 * length);
}

function hasRoomFor(bytes: number): boolean {
  const shareNeeded = (): number => (v8.getHeapStatistics().used_heap_size + bytes) / heapCapacity();
  if (shareNeeded() <= SHARE_THAT_IS_CHECKED) return true;
  if (wasJustFull) return false;
  collectGarbage();
  if (shareNeeded() <= SHARE_THAT_IS_ALLOWED) return true;
  wasJustFull = true;
  queueMicrotask(() => {
    wasJustFull = false;
  });
  return false;
}

/** V8's limit includes the space for young objects, which cannot hold lasting data and is larger from V8 13 on. */
function heapCapacity(): number {
  const limit = v8.getHeapStatistics().heap_size_limit;
  const youngSpace = (Number.parseInt(process.versions.v8, 10) >= 13 ? 192 : 48) * MEBIBYTE;
  return Math.max(limit - youngSpace, limit / 4);
}

let collector: (() => void) | undefined;

function collectGarbage(): void {
  if (collector === undefined) {
    // The flag only affects contexts that are made after it, so the program's own globals stay as they are.
    v8.setFlagsFromString('--expose-gc');
    collector = vm.runInNewContext('gc') as () => void;
  }
  collector();
}
