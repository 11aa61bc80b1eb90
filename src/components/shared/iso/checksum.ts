import path from 'node:path';
import { Failure } from '../../../diagnostics/failure.js';

export interface Checksum {
  readonly algorithm: string;
  /** Lower-case hexadecimal. */
  readonly digest: string;
}

export type ChecksumSource =
  { readonly kind: 'none' } | { readonly kind: 'list'; readonly url: string } | ({ readonly kind: 'given' } & Checksum);

const ALGORITHMS = new Map([
  [32, 'md5'],
  [40, 'sha1'],
  [64, 'sha256'],
  [128, 'sha512'],
]);

/** Undefined if the text is no digest. Its length tells the algorithm. */
export function checksumOf(digest: string): Checksum | undefined {
  const algorithm = /^[\da-f]+$/i.test(digest) ? ALGORITHMS.get(digest.length) : undefined;
  return algorithm === undefined ? undefined : { algorithm, digest: digest.toLowerCase() };
}

/** Reads `iso_checksum`. Throws `Failure`. */
export function parseChecksum(written: string): ChecksumSource {
  const [, type, value = ''] = /^(?:(\w+):)?(.*)$/s.exec(written.trim()) ?? [];
  if ((type ?? value).toLowerCase() === 'none') return { kind: 'none' };
  if (type === 'file' && value !== '') return { kind: 'list', url: value.startsWith('//') ? `file:${value}` : value };
  const checksum = checksumOf(value);
  if (checksum !== undefined && checksum.algorithm === (type?.toLowerCase() ?? checksum.algorithm))
    return { kind: 'given', ...checksum };
  throw new Failure(
    'Write "sha256:" and the digest (or md5, sha1 or sha512), "file:" and the URL of a list of checksums, or "none".',
  );
}

/** Finds a file in a list as `sha256sum` or BSD's `sha256` writes it. A list that is one bare digest fits any file. */
export function findInList(list: string, fileUrl: string): Checksum | undefined {
  const entries = list.split(/[\r\n]/).flatMap((untrimmed) => {
    const line = untrimmed.trim();
    const { digest = '', name = '' } =
      (
        /^[\w-]+ ?\((?<name>.+)\) ?= ?(?<digest>\w+)$/.exec(line) ??
        /^(?<digest>\w+)(?:\s+[*?]?(?<name>.+))?$/.exec(line)
      )?.groups ?? {};
    const checksum = checksumOf(digest);
    return checksum ? [{ checksum, name: name.replace(/^\.\//, '') }] : [];
  });
  const wanted = `/${fileNameIn(fileUrl, 'path')}`;
  const tests = [
    (name: string) => name !== '' && wanted.endsWith(`/${name}`),
    (name: string) => path.posix.basename(name) === fileNameIn(fileUrl),
    (name: string) => name === '' && entries.length === 1,
  ];
  // Some lists give several digests of each file.
  const matches = tests.map((test) => entries.filter(({ name }) => test(name))).find((found) => found.length > 0);
  return matches?.sort(
    (a, b) => b.name.length - a.name.length || b.checksum.digest.length - a.checksum.digest.length,
  )[0]?.checksum;
}

export function fileNameIn(url: string, part: 'name' | 'path' = 'name'): string {
  const written = /^\w\w+:\/\//.test(url) && URL.canParse(url) ? new URL(url).pathname : url.replaceAll(path.sep, '/');
  const plain = written.replace(/(?:%[\da-f]{2})+/gi, (escaped) =>
    Buffer.from(escaped.replaceAll('%', ''), 'hex').toString(),
  );
  return part === 'path' ? plain : path.posix.basename(plain);
}
