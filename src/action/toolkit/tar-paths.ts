// The cache client writes the workspace and the path of its archive into tar's command line without quotes, and then
// splits that line at every space. It has no setting for that, so we put the pieces together before tar starts.
import childProcess from 'node:child_process';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';

/** No argument can hold this character. */
const SEPARATOR = '\0';

/** Call this only in the toolkit's own process, since it concerns every program that is started from then on. */
export function keepTarPathsWhole(): void {
  childProcess.spawn = new Proxy(childProcess.spawn, {
    apply(original, self, [program, args, ...rest]: unknown[]): unknown {
      const folders = [process.env.GITHUB_WORKSPACE ?? '', process.env.RUNNER_TEMP ?? ''];
      const whole = Array.isArray(args) ? withWholeFolders(args as string[], folders) : args;
      return Reflect.apply(original, self, [program, whole, ...rest]);
    },
  });
  syncBuiltinESMExports();
}

/** Joins the arguments into which one of `folders` has been split. The client writes every path with forward slashes. */
function withWholeFolders(args: readonly string[], folders: readonly string[]): string[] {
  // One folder may start with the other, so the longer one goes first.
  const longestFirst = folders
    .map((folder) => folder.replaceAll(path.sep, '/'))
    .sort((one, other) => other.length - one.length);
  let line = args.join(SEPARATOR);
  for (const folder of longestFirst) line = line.replaceAll(folder.replace(/ +/g, SEPARATOR), () => folder);
  return args.length === 0 ? [] : line.split(SEPARATOR);
}
