import { createHash, scryptSync } from 'node:crypto';
import { Failure } from '../../../diagnostics/failure.js';
import { compareStrings, type Value } from '../../../hcl/values/value.js';
import type { Interpolator } from '../../../sdk/schema/interpolation.js';
import type { Schema } from '../../../sdk/schema/field.js';
import type { Settings } from '../../../sdk/schema/settings.js';
import { MASK, type Redactor } from '../../session/redactor.js';

/** Changing what goes into a fingerprint means a new version, which rebuilds everything once. */
const FINGERPRINT_VERSION = 1;

/**
 * Secrets reach the digest through this many bytes only. A changed secret is then missed once in 65,536 times, and a
 * guess at a secret cannot be confirmed, since every 65,536th wrong guess fits as well.
 */
const SECRET_BYTES = 2;

/** Gathers what a build is made from, keeping secrets apart from the rest. */
export class Material {
  readonly #redactor: Redactor;
  readonly #open = createHash('sha256').update(`packwright fingerprint ${FINGERPRINT_VERSION}`);
  readonly #secret: string[] = [];

  constructor(redactor: Redactor) {
    this.#redactor = redactor;
  }

  add(text: string, sensitive = false): void {
    const redacted = this.#redactor.redact(text);
    const open = sensitive && redacted === text ? MASK : redacted;
    this.#open.update(`${open.length}:${open}`);
    if (open !== text) this.#secret.push(text);
  }

  /** Options that only say how to log in are left out, so short-lived credentials do not force a rebuild. */
  addSettings(settings: Settings, interpolator: Interpolator, schema: Schema | undefined): void {
    for (const [name, setting] of [...settings.entries].sort(([a], [b]) => compareStrings(a, b))) {
      if (schema?.[name]?.sensitive) continue;
      this.add(name);
      if (setting.kind === 'value') this.#addValue(setting.value, false, interpolator);
      else for (const block of setting.blocks) this.addSettings(block, interpolator, undefined);
    }
    this.add('end');
  }

  digest(): string {
    const open = this.#open.digest();
    const secret = this.#secret.length === 0 ? '' : scryptSync(JSON.stringify(this.#secret), open, SECRET_BYTES);
    return createHash('sha256').update(open).update(secret).digest('hex');
  }

  #addValue(value: Value, insideSensitive: boolean, interpolator: Interpolator): void {
    const sensitive = insideSensitive || value.sensitive === true;
    this.add(value.kind);
    if (value.kind === 'string') this.#addText(value.value, sensitive, interpolator);
    if (value.kind === 'number' || value.kind === 'bool') this.add(value.value.toString(), sensitive);
    if (value.kind === 'sequence') {
      this.add(String(value.items.length));
      for (const item of value.items) this.#addValue(item, sensitive, interpolator);
    }
    if (value.kind === 'mapping') {
      this.add(String(value.entries.size));
      for (const [key, entry] of value.entries) {
        this.#addText(key, false, interpolator);
        this.#addValue(entry, sensitive, interpolator);
      }
    }
  }

  /** Adds text both as written and as rendered, since rendering fails when `{{ }}` needs data that only the component has. */
  #addText(text: string, sensitive: boolean, interpolator: Interpolator): void {
    this.add(text, sensitive);
    if (!text.includes('{{')) return;
    try {
      this.add(interpolator.render(text) ?? '', sensitive);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      for (const [name, variable] of interpolator.userVariables ?? []) if (text.includes(name)) this.add(variable);
    }
  }
}
