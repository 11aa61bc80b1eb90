import path from 'node:path';
import { hostPath } from '../../../sdk/host.js';
import type { FoundInputs } from '../../shared/inputs/found-inputs.js';
import { isMapping, listOf, parseYaml, type Mapping } from './yaml-file.js';

/** A release number or a commit. A branch or a range may mean something else tomorrow. */
const PINNED = /^(?:(?:==)?\s*v?\d+(?:\.\d+)*(?:[-+][\w.]+)?|[\da-f]{7,40})$/;

/**
 * Adds a Galaxy requirements file, and a blind spot for each requirement that is not pinned. Returns the names of the
 * roles and collections that it installs. `installedOn` says on which machine a requirement's own path is read.
 */
export function addRequirements(
  file: string,
  installedOn: 'host' | 'guest',
  found: FoundInputs,
  seen = new Set<string>(),
): string[] {
  const place = found.nameOf(file);
  if (seen.has(place)) return [];
  seen.add(place);
  found.add(file);
  const parsed = parseYaml(found.textOf(file) ?? '');
  if (parsed === undefined) found.addBlindSpot(`${place} cannot be read as YAML`);
  const content = parsed?.value;
  const entries = isMapping(content) ? [...listOf(content.roles), ...listOf(content.collections)] : listOf(content);
  const addLocal = (written: string): boolean =>
    installedOn === 'host' &&
    [written, path.resolve(path.dirname(hostPath(found.host, file)), written)]
      .map((candidate) => found.addIfPresent(candidate))
      .includes(true);

  return entries.flatMap((entry) => {
    const fields: Mapping = isMapping(entry) ? entry : { src: entry };
    const text = (key: string): string | undefined => (typeof fields[key] === 'string' ? fields[key] : undefined);
    const included = text('include');
    if (included !== undefined) return addRequirements(included, installedOn, found, seen);
    const written = text('src') ?? text('name') ?? text('role') ?? text('source') ?? '';
    const [source = '', shortVersion, shortName] = written.split(',').map((part) => part.trim());
    if (source === '') return [];
    // Only the last part of a URL is kept, since the rest may hold a token.
    const lastPart = (url: string): string => path.posix.basename(url.replace(/[?#].*/, ''));
    const name = lastPart(shortName ?? text('name') ?? source).replace(/(?:,.*|\.git|\.tar\.gz)$/, '');
    const localPath = (text('source') ?? source).replace(/^(?:git\+)?file:\/\//, '');
    const isLocal = /\/|\.tar\.gz$/.test(localPath) && addLocal(localPath);
    if (!isLocal && !PINNED.test(text('version') ?? shortVersion ?? ''))
      found.addBlindSpot(`${place} does not pin "${name}" to a release or a commit`);
    return [name];
  });
}
