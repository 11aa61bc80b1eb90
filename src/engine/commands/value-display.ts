import { Failure } from '../../diagnostics/failure.js';
import { useMemoryForText, watchingMemory } from '../../diagnostics/memory.js';
import { goQuote } from '../../go/fmt/quote.js';
import { formatFloat } from '../../go/fmt/float-format.js';
import { splitText } from '../../hcl/functions/text.js';
import type { HclNumber } from '../../hcl/values/number.js';
import { isWhollyKnown, type Value } from '../../hcl/values/value.js';
import { MASK, type Redactor } from '../session/redactor.js';

/** A value as Packer's `console` and `inspect` print it. */
export function displayValue(value: Value, redactor: Redactor): string {
  if (!isWhollyKnown(value)) return '<unknown>';
  return watchingMemory(
    () => redactor.redact(value.kind === 'string' && !value.sensitive ? value.value : display(value, redactor)),
    ({ message }) => {
      throw new Failure(`A value is too large to show. ${message}`);
    },
  );
}

function display(value: Value, redactor: Redactor): string {
  const nested = (text: string): string => {
    useMemoryForText(text.length);
    return `  ${text.includes('\n') ? splitText(text, '\n').join('\n  ') : text}`;
  };
  if (value.sensitive) {
    // Text that merely embeds a secret loses only the secret.
    const redacted = value.kind === 'string' ? redactor.redact(value.value) : '';
    return redacted.includes(MASK) ? redacted : MASK;
  }
  switch (value.kind) {
    case 'string':
      return goQuote(redactor.redact(value.value));
    case 'number':
      return displayNumber(value.value);
    case 'bool':
      return String(value.value);
    case 'sequence':
      return lines(
        '[',
        value.items.map((item) => `${nested(display(item, redactor))},`),
        ']',
      );
    case 'mapping': {
      const entries = [...value.entries].filter(([, entry]) => entry.kind !== 'null');
      return lines(
        '{',
        entries.map(([key, entry]) => nested(`${goQuote(key)} = ${display(entry, redactor)}`)),
        '}',
      );
    }
    default:
      return 'null';
  }
}

function lines(open: string, parts: readonly string[], close: string): string {
  return parts.length === 0 ? open + close : [open, ...parts, close].join('\n');
}

/** Packer prints what fits 64 bits as an integer, and the rest as the nearest double. */
function displayNumber(number: HclNumber): string {
  if (number.isFinite && number.isInteger && BigInt.asIntN(64, number.toBigInt()) === number.toBigInt()) {
    return number.toBigInt().toString();
  }
  const double = number.toNumber();
  if (!Number.isFinite(double)) return double < 0 ? '-Inf' : '+Inf';
  return (double < 0 ? '-' : '') + formatFloat(Math.abs(double), 'g', undefined);
}
