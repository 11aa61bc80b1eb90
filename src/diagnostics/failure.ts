import type { Range } from './source-file.js';

/** An expected way for work to end badly. Its message is written for the user and is shown with no stack trace. */
export class Failure extends Error {
  override readonly name: string = 'Failure';
  /** The place at fault, where the thrower knows a better one than the block that was running. */
  readonly subject: Range | undefined;

  constructor(message: string, options: { cause?: unknown; subject?: Range | undefined } = {}) {
    super(message, { cause: options.cause });
    this.subject = options.subject;
  }
}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && error.message === '') return error.errors.map(messageOf).join('; ');
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

const FILE_PROBLEMS = new Map([
  ['ENOENT', 'no such file or folder'],
  ['EACCES', 'permission denied'],
  ['EPERM', 'operation not permitted'],
  ['EISDIR', 'it is a folder'],
  ['ENOTDIR', 'a part of the path is not a folder'],
  ['ELOOP', 'its symbolic links form a loop'],
  ['ENOSPC', 'the disk is full'],
  ['EROFS', 'the file system is read-only'],
  ['ENAMETOOLONG', 'the name is too long'],
]);

/** Why a file operation failed, without the system call and absolute path that Node adds. */
export function fileProblem(error: unknown): string {
  return FILE_PROBLEMS.get(codeOf(error) ?? '') ?? messageOf(error);
}

/** Prepares a message for use inside a longer sentence. */
export function withoutFullStop(message: string): string {
  return message.replace(/\.$/, '');
}
