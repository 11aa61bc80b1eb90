// Black-box cases: files, a command line, and what must come of it.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import YAML from 'yaml';
import { packwright } from '../support/cli.js';
import { makeProject } from '../support/project.js';

/** A file whose bytes would not survive in YAML: `text` is saved with the line ends, mark and encoding given here. */
interface EncodedFile {
  text: string;
  crlf?: boolean;
  bom?: boolean;
  encoding?: 'utf16le' | 'utf16be' | 'latin1';
}

interface Case {
  name: string;
  files?: Record<string, string | EncodedFile | { base64: string }>;
  env?: Record<string, string>;
  before?: string[][];
  args: string[];
  stdin?: string;
  exit?: number;
  stdout?: string;
  /** Looked for in both streams, with white space collapsed and quoted source lines left out. */
  contains?: string[];
  absent?: string[];
  match?: string[];
  /** A file's exact text, or a subset of its JSON. */
  wrote?: Record<string, string | object>;
  holds?: Record<string, string>;
  missing?: string[];
}

/** Short for piping `jsonencode(expr)` into `console`. */
interface ExpressionCase {
  expr: string;
  json?: string;
  /** The summary of the error. */
  error?: string;
}

function expand(given: Case | ExpressionCase): Case {
  if (!('expr' in given)) return given;
  const outcome = given.error
    ? { exit: 1, contains: [`Error: ${given.error} on <console> line 1`] }
    : { stdout: `${given.json}\n` };
  return { name: given.expr, args: ['console', '-config-type=hcl2'], stdin: `jsonencode(${given.expr})\n`, ...outcome };
}

function bytesOf(file: NonNullable<Case['files']>[string]): Buffer {
  if (typeof file === 'string') return Buffer.from(file);
  if ('base64' in file) return Buffer.from(file.base64, 'base64');
  const text = (file.bom ? '\uFEFF' : '') + (file.crlf ? file.text.replaceAll('\n', '\r\n') : file.text);
  return file.encoding === 'utf16be' ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, file.encoding);
}

const folder = path.join(import.meta.dirname, 'fixtures');

describe.each(fs.readdirSync(folder))('%s', (group) => {
  const cases: Case[] = YAML.parse(fs.readFileSync(path.join(folder, group), 'utf8')).map(expand);

  test.each(cases)('$name', async ({ files = {}, env, stdin, ...expected }) => {
    const contents = Object.entries(files).map(([name, content]) => [name, bytesOf(content)]);
    const project = makeProject(Object.fromEntries(contents));
    for (const args of expected.before ?? []) {
      const earlier = await packwright(project, args, { env });
      expect(earlier.exit, earlier.output).toBe(0);
    }
    const { exit, stdout, output } = await packwright(project, expected.args, { env, stdin });

    const flat = output.replace(/\s+/g, ' ');
    // An error quotes the line at fault, and that quote must not stand in for what the message should say.
    const said = output.replace(/^ +\d+: .*$/gm, '').replace(/\s+/g, ' ');
    expect(exit, output).toBe(expected.exit ?? 0);
    expect(output).not.toContain('fault in Packwright');
    if (expected.stdout !== undefined) expect(stdout).toBe(expected.stdout);
    for (const text of expected.contains ?? []) expect(said).toContain(text);
    for (const text of expected.absent ?? []) expect(flat).not.toContain(text);
    for (const pattern of expected.match ?? []) expect(output).toMatch(new RegExp(pattern, 'm'));
    for (const [file, content] of Object.entries(expected.wrote ?? {})) {
      if (typeof content === 'string') expect(project.read(file)).toBe(content);
      else expect(JSON.parse(project.read(file))).toMatchObject(content);
    }
    for (const [file, text] of Object.entries(expected.holds ?? {})) expect(project.read(file)).toContain(text);
    for (const file of expected.missing ?? []) expect(project.exists(file), file).toBe(false);
  });
});
