import { Diagnostics } from '../../../src/diagnostics/diagnostic.js';
import { Failure } from '../../../src/diagnostics/failure.js';
import { SourceFile } from '../../../src/diagnostics/source-file.js';
import { fromPlain } from '../../../src/hcl/values/plain.js';
import { decodeSettings } from '../../../src/sdk/schema/decode.js';
import type { Schema } from '../../../src/sdk/schema/field.js';
import type { Notation, Place, Setting, Settings } from '../../../src/sdk/schema/settings.js';

/** A range that is known by its file's name, so that a test can say where a problem is shown. */
export const rangeCalled = (name: string) => new SourceFile(name, '').range();

const placeCalled = (name: string): Place => ({
  range: rangeCalled(name),
  part: (key) => placeCalled(`${name}.${key}`),
});

export const nested = (...blocks: Settings[]): Setting => ({
  kind: 'blocks',
  blocks,
  nameRange: rangeCalled('blocks'),
});

/** Each option is plain data, an HCL value or the result of `nested`. */
export function settingsOf(options: Record<string, unknown>, notation: Notation = 'hcl', name = 'block'): Settings {
  const entries = Object.entries(options).map(([key, given]) => {
    if (given?.kind === 'blocks') return [key, given];
    const value = given?.kind === undefined ? fromPlain(given) : given;
    return [key, { kind: 'value', value, notation, nameRange: rangeCalled(`name of ${key}`), place: placeCalled(key) }];
  });
  return { range: rangeCalled(name), entries: new Map(entries) };
}

/** `<x>` renders as `x`, `<later>` is not known yet, and `<wrong>` is a mistake. */
const interpolator = {
  render(text: string) {
    if (text.includes('<wrong>')) throw new Failure('The text is wrong.');
    return text.includes('<later>') ? undefined : text.replace(/<(.*?)>(?!>)/g, '$1');
  },
  compile: (source: string) => ({ source }),
};

export const problemsOf = (diagnostics: Diagnostics) =>
  diagnostics.all.map(({ severity, code, summary, detail, subject }) => [
    severity,
    code,
    summary,
    detail,
    subject?.file.name,
  ]);

export function decode(schema: Schema, options: Record<string, unknown>, notation: Notation = 'hcl') {
  const diagnostics = new Diagnostics();
  const secrets: string[] = [];
  const context = { diagnostics, interpolator, addSecret: (secret: string) => secrets.push(secret) };
  const config = decodeSettings(schema, settingsOf(options, notation), context);
  return { config, secrets, problems: problemsOf(diagnostics) };
}
