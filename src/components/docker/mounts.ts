import path from 'node:path';
import { hostPathWithHome } from '../../sdk/host.js';
import { statIfPresent } from '../../system/fs/stat-if-present.js';
import { isWithin, type FoundInputs } from '../shared/inputs/found-inputs.js';

/** These hold the host's running state, such as sockets and cgroups, and no content for an image. */
const SYSTEM_PATH = /^\/(?:dev|proc|sys|run|var\/run)(?:\/|$)/;
/** People do keep files of their own in these parts of them. */
const USERS_PATH = /^\/dev\/shm\/.|^(?:\/var)?\/run\/(?:media|secrets)(?:\/|$)/;
const RUN_FLAG = /^(--(?:volume|volumes-from|mount|env-file|env|label-file))(?:=(.*))?$|^-[dit]*([ve])=?(.+)?$/s;

/** Adds a mount. `target` is the path in the container, with any options after a colon. */
export function addMount(source: string, target: string, found: FoundInputs): void {
  if (!/^[~.]/.test(source) && !path.isAbsolute(source)) {
    found.addBlindSpot(`the content of the volume "${source}" is not visible`);
    return;
  }
  const { cwd, env } = found.host;
  const file = hostPathWithHome(found.host, source);
  const stats = statIfPresent(file);
  const isInProject = source.startsWith('.') || [cwd, env.GITHUB_WORKSPACE ?? cwd].some((top) => isWithin(top, file));
  if (!isInProject && SYSTEM_PATH.test(file) && !USERS_PATH.test(file)) return;
  // A writable folder elsewhere is usually a cache, which is large and differs after each run.
  if (isInProject || stats?.isDirectory() === false || /[:,](?:ro|readonly)(?:,|$)/.test(target))
    found.addIfPresent(source.startsWith('~') ? file : source);
  else found.addBlindSpot(`the mounted folder "${source}" is writable and outside the workspace`);
}

/** Adds what the flags of `docker run` bring in from the host. */
export function addRunArguments(args: readonly string[], found: FoundInputs): void {
  for (const [index, argument] of args.entries()) {
    const [, long, longValue, short, shortValue] = RUN_FLAG.exec(argument) ?? [];
    const value = longValue ?? shortValue ?? args[index + 1] ?? '';
    switch (long ?? short) {
      case 'v':
      case '--volume': {
        const [, source, target = ''] = /^((?:[a-z]:(?=\\))?[^:]+):(.*)$/is.exec(value.trim()) ?? [];
        if (source !== undefined) addMount(source, target, found);
        break;
      }
      case '--mount':
        addMountFlag(value, found);
        break;
      case '--volumes-from':
        found.addBlindSpot(`the volumes of the container "${value}" are not visible`);
        break;
      case '--label-file':
        found.add(value);
        break;
      case '--env-file':
        found.add(value);
        for (const line of found.textOf(value)?.split('\n') ?? []) addVariable(line.trim(), found);
        break;
      case 'e':
      case '--env':
        addVariable(value, found);
        break;
      default:
    }
  }
}

function addMountFlag(value: string, found: FoundInputs): void {
  const source = /(?:^|,)(?:source|src)=([^,]+)/.exec(value)?.[1];
  if (source === undefined) return;
  const isBind = /(?:^|,)type=bind(?:,|$)/.test(value);
  const isReadOnly = /(?:^|,)(?:ro|readonly)(?:=(?:true|1))?(?:,|$)/.test(value);
  addMount(isBind && !path.isAbsolute(source) ? `./${source}` : source, isReadOnly ? ':ro' : '', found);
}

/** A name without a value takes the host's, and a commit keeps it in the image. */
function addVariable(entry: string, found: FoundInputs): void {
  if (/^\w+$/.test(entry)) found.addBlindSpot(`the container takes ${entry} from the environment`);
}
