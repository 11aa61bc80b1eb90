import type { Redactor } from './redactor.js';
import { Unredacted } from './unredacted.js';

/**
 * Fields that hold a fixed word, or a digest or id of our own making. Code branches on them, so a secret such as
 * "error" or "failed" must not change them. Any field that is not listed in this file is redacted.
 */
const FIXED_FIELDS = new Set([
  'kind',
  'level',
  'severity',
  'code',
  'status',
  'format',
  'action',
  'reason',
  'fingerprint',
  'runUuid',
  'packer_run_uuid',
]);

/** Fields that name the source file of a diagnostic, or an attachment. A front must be able to open these. */
const PATH_FIELDS = new Set(['file', 'path']);

/** Fields whose keys are chosen by a template or a plugin. A key such as `status` has no special meaning in them. */
const FREE_FORM_FIELDS = new Set(['value', 'regions']);

export interface OutgoingOptions {
  /** Redacts the path fields too. Use it for data that is only shown. */
  readonly redactsPaths?: boolean;
}

/** Copies an event or a result with the secrets removed from its text. What is wrapped in `Unredacted` stays whole. */
export function redactOutgoing<T>(data: T, redactor: Redactor, { redactsPaths = false }: OutgoingOptions = {}): T {
  if (!redactor.hasSecrets) return data;

  function redactNode(node: unknown): unknown {
    if (typeof node === 'string') return redactor.redact(node);
    if (Array.isArray(node)) return node.map(redactNode);
    if (typeof node !== 'object' || node === null || node instanceof Unredacted) return node;
    return Object.fromEntries(Object.entries(node).map(([name, value]) => [name, redactField(name, value)]));
  }

  function redactField(name: string, value: unknown): unknown {
    const staysWhole = FIXED_FIELDS.has(name) || (PATH_FIELDS.has(name) && !redactsPaths);
    if (staysWhole && typeof value === 'string') return value;
    if (FREE_FORM_FIELDS.has(name)) return redactor.redactData(value);
    if (name === 'custom_data' && typeof value === 'object' && value !== null) {
      // A manifest entry is uploaded and cached, and a template can put a secret in these keys as well.
      return Object.fromEntries(redactor.redactData(Object.entries(value)));
    }
    return redactNode(value);
  }

  return redactNode(data) as T;
}
