import { Failure } from '../../diagnostics/failure.js';
import { typed, type GoFunction } from '../../go/template/function.js';
import { checkTextLength } from '../../go/template/limits.js';
import { strftime } from '../../go/time/strftime.js';
import { formatGoTime } from '../../go/time/time-layout.js';
import { goLower, goUpper } from '../../go/fmt/letter-case.js';
import type { Host } from '../../sdk/host.js';
import { PACKER_VERSION } from '../../system/version.js';
import type { Entropy, SecretRegistry } from '../model/load-context.js';

export interface InterpolationContext {
  readonly host: Host;
  readonly entropy: Entropy;
  readonly secrets: SecretRegistry;
  /** The absolute path of the template's folder. */
  readonly templateDir: string;
}

const RFC_3339 = '2006-01-02T15:04:05Z07:00';

/** Packer's `{{ }}` functions that mean the same everywhere in a template. */
export function commonFunctions({ host, entropy, templateDir }: InterpolationContext): Record<string, GoFunction> {
  return {
    timestamp: typed([], () => String(Math.floor(entropy.startedAt.getTime() / 1000))),
    isotime: typed(['string?'], (layout) => formatGoTime(entropy.startedAt, layout ?? RFC_3339)),
    strftime: typed(['string'], (format) => strftime(entropy.startedAt, format)),
    uuid: typed([], () => timeOrderedUuid(entropy)),
    pwd: typed([], () => host.cwd),
    template_dir: typed([], () => templateDir),
    packer_version: typed([], () => PACKER_VERSION),
    split: typed(['string', 'string', 'int'], pieceOf),
    replace: typed(['string', 'string', 'int', 'string'], replace),
    replace_all: typed(['string', 'string', 'string'], (from, to, text) => replace(from, to, -1n, text)),
    upper: typed(['string'], goUpper),
    lower: typed(['string'], goLower),
  };
}

/** Makes a UUID that starts with the time, so that names made from it sort by age. */
function timeOrderedUuid(entropy: Entropy): string {
  const seconds = Math.floor(entropy.now().getTime() / 1000)
    .toString(16)
    .padStart(8, '0');
  const random = Buffer.from(entropy.randomBytes(12)).toString('hex');
  return `${seconds}-${random.replace(/^(.{4})(.{4})(.{4})/, '$1-$2-$3-')}`;
}

function pieceOf(text: string, separator: string, index: bigint): string {
  const pieces = separator === '' ? Array.from(text) : text.split(separator);
  const piece = pieces[Number(index)];
  if (piece !== undefined) return piece;
  throw new Failure(`There is no piece ${index.toString()}: counting starts at 0, and the text has ${pieces.length}.`);
}

/** A negative `limit` replaces all. An empty `from` matches before and after each character. */
function replace(from: string, to: string, limit: bigint, text: string): string {
  const pieces = from === '' ? ['', ...Array.from(text), ''] : text.split(from);
  const count = Math.min(limit < 0 ? Infinity : Number(limit), pieces.length - 1);
  checkTextLength(text.length + count * (to.length - from.length));
  return [pieces.slice(0, count + 1).join(to), ...pieces.slice(count + 1)].join(from);
}
