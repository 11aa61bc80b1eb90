/** Everything that functions may use besides their arguments. */
export interface FunctionEnvironment {
  /** The template's folder, where relative paths start. It is absolute, or relative to `cwd`. */
  readonly baseDir: string;
  /** The template's folder as `path.root` gives it, if that differs from `baseDir`. */
  readonly baseDirAsWritten?: string | undefined;
  readonly cwd: string;
  readonly homeDir: string | undefined;
  readonly startedAt: Date;
  now(): Date;
  randomBytes(count: number): Uint8Array;
}
