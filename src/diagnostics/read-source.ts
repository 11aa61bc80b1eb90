import fs from 'node:fs';
import type { Diagnostics } from './diagnostic.js';
import { Failure, fileProblem } from './failure.js';
import { useMemoryForText, watchingMemory } from './memory.js';
import { SourceFile, type Range } from './source-file.js';
import { decodeText, withLineFeeds } from './text-encoding.js';

export const MAX_SOURCE_BYTES = 32 * 1024 * 1024;

/**
 * Decodes a file; all text that we parse goes through here. CRLF becomes LF, so a heredoc means the same wherever it
 * was saved.
 */
export function decodeSource(
  bytes: Uint8Array,
  origin: { name: string; path?: string },
  diagnostics: Diagnostics,
): SourceFile | undefined {
  const fits = watchingMemory(
    () => {
      useMemoryForText(bytes.length);
      return true;
    },
    ({ message }) => {
      diagnostics.error('limit-exceeded', 'Template too large', `Cannot read "${origin.name}". ${message}`, undefined);
      return false;
    },
  );
  if (!fits) return undefined;
  const { text, problem } = decodeText(bytes);
  if (problem === undefined) return new SourceFile(origin.name, withLineFeeds(text), origin.path);
  const asSaved = new SourceFile(origin.name, text, origin.path);
  diagnostics.error(
    'invalid-encoding',
    'Invalid text encoding',
    problem.detail,
    asSaved.range(problem.offset, problem.offset + 1),
  );
  return undefined;
}

/** `mentionedAt` is the place that names the file, if it is named in other text. */
export function readSource(
  origin: { name: string; path: string; mentionedAt?: Range | undefined },
  diagnostics: Diagnostics,
): SourceFile | undefined {
  let bytes: Buffer;
  try {
    bytes = readSourceBytes(origin.path);
  } catch (error) {
    diagnostics.error(
      'unreadable-file',
      'Cannot read file',
      `Cannot read "${origin.name}": ${fileProblem(error)}.`,
      origin.mentionedAt,
    );
    return undefined;
  }
  return decodeSource(bytes, origin, diagnostics);
}

/** Reads in pieces, since a pipe or a device has no size to check first. */
export function readSourceBytes(path: string): Buffer {
  const descriptor = fs.openSync(path, 'r');
  try {
    const pieces: Buffer[] = [];
    for (let total = 0; total <= MAX_SOURCE_BYTES;) {
      const piece = Buffer.allocUnsafe(64 * 1024);
      const length = fs.readSync(descriptor, piece);
      if (length === 0) return Buffer.concat(pieces);
      pieces.push(piece.subarray(0, length));
      total += length;
    }
    throw new Failure(`it is larger than the limit of ${MAX_SOURCE_BYTES / 1024 / 1024} MiB`);
  } finally {
    fs.closeSync(descriptor);
  }
}
