/** All that functions know of the world outside their arguments. */
export interface FunctionEnvironment {
  /** The template's folder, where relative paths start. Itself absolute, or relative to `cwd`. */
  readonly baseDir: string;
  /** The template's folder as `path.root` spells it, if `baseDir` does not. */
  readonly baseDirAsWritten?: string | undefined;
  readonly cwd: string;
  readonly homeDir: string | undefined;
  readonly startedAt: Date;
  now(): Date;
  randomBytes(count: number): Uint8Array;
}
