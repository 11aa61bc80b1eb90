import { walkValue } from '../../hcl/values/value.js';
import type { GeneratedData } from '../../sdk/component.js';
import type { PluginBlock } from '../../sdk/official-plugin.js';
import type { Interpolator } from '../../sdk/schema/interpolation.js';
import type { Settings } from '../../sdk/schema/settings.js';

type Redact = (text: string) => string;

const MASK = '<sensitive>';
const SECRET_NAME = /pass(?:word|phrase)|secret|token|credential|(?:access|api|private)_?key|mfa_code/i;
/** A shorter value of a secret-looking name is more likely a flag than a secret. */
const SHORTEST_GUESS = 4;

/**
 * The secrets that a builder could print, because they are in its block or its environment. The keeper outlives the
 * run's redactor, and needs them to mask the messages that it writes to disk.
 */
export function secretsKnownTo({ settings, context }: PluginBlock, redact: Redact): string[] {
  const { host, interpolator } = context;
  const named = [
    ...textsIn(settings, interpolator),
    ...(interpolator.userVariables ?? []),
    ...Object.entries(host.env),
  ];
  return withSpellings(named.flatMap(([name, text = '']) => [...maskedParts(text, redact), ...ifSecret(name, text)]));
}

/** The passwords and the key among the `build.*` values. */
export function generatedSecrets(generated: GeneratedData): string[] {
  const entries = Object.entries(generated);
  return withSpellings(entries.flatMap(([name, value]) => (typeof value === 'string' ? ifSecret(name, value) : [])));
}

function ifSecret(name: string, text: string): string[] {
  return SECRET_NAME.test(name) && text.length >= SHORTEST_GUESS ? [text] : [];
}

function withSpellings(secrets: readonly string[]): string[] {
  const spellings = secrets.flatMap((secret) => {
    const lines = secret.split(/[\r\n]+/).map((line) => line.trim());
    return [secret, JSON.stringify(secret).slice(1, -1), ...lines.filter(({ length }) => length >= SHORTEST_GUESS)];
  });
  return [...new Set(spellings)];
}

/** Each text in a block, as written and as rendered, with the name of its option. */
export function textsIn(settings: Settings, interpolator: Interpolator): [name: string, text: string][] {
  return [...settings.entries].flatMap(([name, setting]): [string, string][] => {
    if (setting.kind === 'blocks') return setting.blocks.flatMap((block) => textsIn(block, interpolator));
    return [...walkValue(setting.value)].flatMap((part): [string, string][] => {
      if (part.kind !== 'string') return [];
      return [...new Set([part.value, rendered(part.value, interpolator)])].map((text) => [name, text]);
    });
  });
}

function rendered(text: string, interpolator: Interpolator): string {
  try {
    return interpolator.render(text) ?? text;
  } catch {
    // The text has `{{ }}` calls that only the plugin can render.
    return text;
  }
}

/** The parts of `text` that `redact` hides. */
function maskedParts(text: string, redact: Redact): string[] {
  const redacted = redact(text);
  if (redacted === text) return [];
  const [before = '', ...between] = redacted.split(MASK);
  const parts: string[] = [];
  let start = before.length;
  for (const [index, next] of between.entries()) {
    let end = index === between.length - 1 ? text.length - next.length : text.indexOf(next, start + 1);
    // The text that follows a secret may also occur inside it.
    while (end !== -1 && end < text.length && redact(text.slice(start, end)) !== MASK)
      end = text.indexOf(next, end + 1);
    if (end <= start) return [...parts, text];
    parts.push(text.slice(start, end));
    start = end + next.length;
  }
  return parts;
}
