import fs from 'node:fs';
import path from 'node:path';
import { codeOf, Failure, fileProblem } from '../../../diagnostics/failure.js';
import { hostPath, type Host } from '../../../sdk/host.js';

interface NetrcEntry {
  /** Undefined for the `default` entry. */
  readonly machine: string | undefined;
  login?: string;
  password?: string;
}

/** A macro runs from its `macdef` line to the next empty line. */
const MACRO = /^[ \t]*macdef\s.*(?:\n.*\S.*)*/gm;
/** Matches a comment, or a keyword with its value. A value may start with `#`, and may be in double quotes. */
const STATEMENT = /#.*|(machine|login|password|account)\s+(?:"((?:[^"\\\n]|\\.)*)"(?!\S)|(\S+))|(\S+)/g;

/** The `user:password` that the user's netrc file gives for a URL, if any. */
export function netrcLogin(url: URL, host: Host): string | undefined {
  const entries = parseNetrc(readNetrc(host));
  // Packer looks for the host with its port, and curl for the host alone. The default entry comes last.
  const [entry] = [url.host, url.hostname, undefined].flatMap((name) =>
    entries.filter(({ machine }) => machine === name),
  );
  return entry && `${entry.login ?? ''}:${entry.password ?? ''}`;
}

function readNetrc(host: Host): string {
  const usual = path.join(host.homeDir, process.platform === 'win32' ? '_netrc' : '.netrc');
  const file = hostPath(host, host.env.NETRC || usual);
  try {
    return fs.readFileSync(file, 'utf8');
  } catch (cause) {
    if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes(codeOf(cause) ?? '')) return '';
    throw new Failure(`the netrc file "${file}" cannot be read (${fileProblem(cause)})`, { cause });
  }
}

function parseNetrc(text: string): NetrcEntry[] {
  const entries: NetrcEntry[] = [];
  const statements = text.replaceAll('\r', '').replace(MACRO, '').matchAll(STATEMENT);
  for (const [, keyword, quoted, bare, loneWord] of statements) {
    const value = quoted?.replace(/\\(.)/g, '$1') ?? bare ?? '';
    const current = entries.at(-1);
    if (keyword === 'machine') entries.push({ machine: value.toLowerCase() });
    else if (loneWord === 'default') entries.push({ machine: undefined });
    else if (current !== undefined && (keyword === 'login' || keyword === 'password')) current[keyword] = value;
  }
  return entries;
}
