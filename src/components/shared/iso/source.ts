// Reads the addresses of images and checksum lists in the notation of go-getter, the library that Packer downloads with.
import { fileURLToPath } from 'node:url';
import { Failure } from '../../../diagnostics/failure.js';
import { hostPath, type Host } from '../../../sdk/host.js';
import { ARCHIVE_FORMATS, formatByExtension, type ArchiveFormat } from './archive-formats.js';
import { fileNameIn } from './checksum.js';

export interface Source {
  /** `other` is a protocol that only the official plugin has, such as S3 or Git. */
  readonly protocol: 'http' | 'file' | 'other';
  /** The URL or path, without a forced getter and without the `archive` and `checksum` parameters. */
  readonly location: string;
  /** The location without its login and query, either of which may hold a secret. */
  readonly shown: string;
  readonly archiveParameter: string | undefined;
  readonly checksumParameter: string | undefined;
}

const OWN_PARAMETERS = ['archive', 'checksum'];
const NO_ARCHIVE = /^(?:false|f|0|none|-)$/i;

/** Never throws, since the addresses in a plugin's block are read too. `requireValidSource` finds the mistakes. */
export function parseSource(written: string): Source {
  const [, getter, address = ''] = /^(?:([a-z\d]+)::)?(.*)$/is.exec(written) ?? [];
  const [, base = '', query = ''] = /^([^?]*)(?:\?(.*))?$/s.exec(address) ?? [];
  const parameters = new URLSearchParams(query);
  const protocol = protocolOf(getter, base);
  // The other parameters keep their spelling and order, which the signature of a signed URL may cover.
  const others = query.split('&').filter((pair) => !OWN_PARAMETERS.includes(pair.replace(/=.*/s, '')));
  const remainder = protocol === 'file' || others.length === 0 ? base : `${base}?${others.join('&')}`;
  const location = OWN_PARAMETERS.some((name) => parameters.has(name)) ? remainder : address;
  return {
    protocol,
    location,
    shown: protocol === 'file' ? location : withoutSecrets(location),
    archiveParameter: parameters.get('archive') || undefined,
    checksumParameter: parameters.get('checksum') || undefined,
  };
}

function protocolOf(getter: string | undefined, address: string): Source['protocol'] {
  // A scheme has at least two letters. One letter is a drive on Windows.
  const [, scheme = 'file'] = /^(https?(?=:)|[a-z][\w+.-]+(?=:\/\/))/i.exec(address) ?? [];
  const name = (getter ?? scheme).toLowerCase();
  if (name === 'http' || name === 'https') return 'http';
  return name === 'file' && scheme.toLowerCase() === 'file' ? 'file' : 'other';
}

function withoutSecrets(address: string): string {
  // A password with a bare `/`, `?` or `#` makes the URL invalid. Then everything up to the last `@` is dropped.
  const login = URL.canParse(address) ? /\/\/[^/?#]*@/ : /\/\/.*@/s;
  return address.replace(login, '//').replace(/\?.*/s, '');
}

/** Throws `Failure` with a detail for the option that holds the address. */
export function requireValidSource(source: Source): void {
  const { protocol, location, shown } = source;
  if (protocol === 'http' && !(/^https?:/i.test(location) && URL.canParse(location)))
    throw new Failure(`"${shown}" is not a valid HTTP URL. Special characters in a password must be percent-encoded.`);
  const [outer = '', ...inner] = shown.replace(/^\w+:\/\/[^/]*/, '').split('//');
  if (inner.length > 0 && formatByExtension(outer) !== undefined)
    throw new Failure('"//" cannot choose a file inside an archive. The archive must hold the image alone.');
  archiveFormatOf(source);
}

/** Returns undefined if the file is used as it is. Throws `Failure` for an unknown format. */
export function archiveFormatOf({ archiveParameter: name, location }: Source): ArchiveFormat | undefined {
  if (name === undefined) return formatByExtension(fileNameIn(location));
  const format = ARCHIVE_FORMATS.get(name);
  if (format !== undefined || NO_ARCHIVE.test(name)) return format;
  const known = [...ARCHIVE_FORMATS.keys()].sort().join(', ');
  throw new Failure(`"${name}" is not an archive format. Set "archive" to one of ${known}, or to false.`);
}

/** The absolute path of a source whose protocol is `file`. */
export function localPath({ location }: Source, host: Host): string {
  if (/^file:(?:\/\/\/|\/\/localhost\/|\/(?!\/))/i.test(location)) return fileURLToPath(location);
  return hostPath(host, location.replace(/^file:\/\//i, ''));
}
