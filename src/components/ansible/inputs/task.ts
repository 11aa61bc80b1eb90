import { shortName } from './jinja-syntax.js';
import { isFalse, isMapping, isTrue, parseShortForm, type Mapping } from './yaml-file.js';

/** The module that a task calls, whichever way the task writes it. */
export interface ModuleCall {
  /** Without its collection. */
  readonly module: string;
  readonly options: Mapping;
  /** The words of the short form that are not `name=value`. */
  readonly words: readonly string[];
}

const KEYWORD =
  /^(?:name|args|vars|when|tags|notify|listen|register|loop|loop_control|with_.+|become\w*|delegate_\w+|environment|ignore_\w+|\w+_when|until|retries|delay|no_log|run_once|check_mode|diff|async|poll|throttle|timeout|connection|collections|module_defaults|any_errors_fatal|debugger|port|remote_user|block|rescue|always)$/;

/** A valid task has one call. A key that we do not know as a keyword is returned as one too, which does no harm. */
export function moduleCalls(task: Mapping): ModuleCall[] {
  return Object.entries(task)
    .filter(([key]) => !KEYWORD.test(key))
    .map(([key, value]) => {
      const written = isMapping(value)
        ? { options: value, words: [] }
        : parseShortForm(typeof value === 'string' ? value : '');
      const options: Mapping = { ...(isMapping(task.args) ? task.args : {}), ...written.options };
      const words = typeof task.args === 'string' ? [...written.words, task.args] : written.words;
      if (key !== 'action' && key !== 'local_action') return { module: shortName(key), options, words };
      const named = parseShortForm(typeof options.module === 'string' ? options.module : '');
      const [module = '', ...rest] = [...named.words, ...words];
      return { module: shortName(module), options: { ...options, ...named.options }, words: rest };
    });
}

/** The path on the host that a module sends to the guest, as written. Undefined if it sends none. */
export function hostSource({ module, options, words }: ModuleCall): unknown {
  // Options that come whole from one variable, as in `copy: "{{ item }}"`, have their source in there.
  const packed = /^\{\{(.*)\}\}$/s.exec(words[0] ?? '')?.[1];
  const source = options.src ?? (packed === undefined ? undefined : `{{ ${packed.trim()}.src }}`);
  switch (module) {
    case 'copy':
    case 'win_copy':
    case 'template':
    case 'win_template':
    case 'patch':
    case 'uri':
    case 'unarchive':
      return isTrue(options.remote_src) || isFalse(options.copy) ? undefined : source;
    case 'assemble':
      return isFalse(options.remote_src) ? source : undefined;
    case 'synchronize':
      return options.mode === 'pull' ? undefined : source;
    case 'script':
      return typeof options.cmd === 'string' ? parseShortForm(options.cmd).words[0] : words[0];
    default:
      return undefined;
  }
}

/** Whether a play, a block or a task runs on the host. Undefined if it does not say. */
export function runsOnHost(entry: Mapping): boolean | undefined {
  if ('local_action' in entry || entry.connection === 'local') return true;
  const target = entry.delegate_to ?? entry.hosts;
  return target === undefined
    ? undefined
    : [target].flat().some((name) => name === 'localhost' || name === '127.0.0.1');
}
