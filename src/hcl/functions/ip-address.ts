/** A block of addresses. `base` has no host bits set. */
export interface Network {
  readonly base: bigint;
  readonly length: number;
  readonly bits: 32 | 128;
}

/** A leading zero is refused, since other tools would read the part as octal. */
function parseIPv4(text: string): bigint | undefined {
  const parts = text.split('.');
  if (parts.length !== 4 || !parts.every((part) => /^(?:0|[1-9]\d*)$/.test(part) && Number(part) <= 255))
    return undefined;
  return parts.reduce((address, part) => (address << 8n) | BigInt(part), 0n);
}

function parseIPv6(text: string): bigint | undefined {
  const plain = text.replace(
    /(?<=:)[\d.]+\.\d+$/,
    (tail) => parseIPv4(tail)?.toString(16).padStart(8, '0').replace(/^.{4}/, '$&:') ?? tail,
  );
  const [head = [], tail, extra] = plain.split('::').map((half) => (half === '' ? [] : half.split(':')));
  const missing = 8 - head.length - (tail?.length ?? 0);
  if (extra !== undefined || (tail === undefined ? missing !== 0 : missing < 1)) return undefined;
  const groups = [...head, ...Array<string>(missing).fill('0'), ...(tail ?? [])];
  if (!groups.every((group) => /^[\da-f]{1,4}$/i.test(group))) return undefined;
  return groups.reduce((address, group) => (address << 16n) | BigInt(`0x${group}`), 0n);
}

export function parseNetwork(text: string): Network | undefined {
  const [, written = '', digits] = /^([^/]+)\/(\d+)$/.exec(text) ?? [];
  const bits = written.includes(':') ? 128 : 32;
  const address = bits === 32 ? parseIPv4(written) : parseIPv6(written);
  const length = Number(digits);
  if (address === undefined || length > bits) return undefined;
  return { base: address - (address % sizeOf({ length, bits })), length, bits };
}

export function sizeOf({ length, bits }: Pick<Network, 'length' | 'bits'>): bigint {
  return 1n << BigInt(bits - length);
}

export function formatAddress(address: bigint, bits: Network['bits']): string {
  if (bits === 32 || address >> 32n === 0xffffn)
    return [24n, 16n, 8n, 0n].map((shift) => (address >> shift) & 0xffn).join('.');
  const full = address
    .toString(16)
    .padStart(32, '0')
    .replace(/.{4}(?!$)/g, '$&:');
  // The `URL` class shortens an IPv6 address as RFC 5952 requires.
  return new URL(`http://[${full}]`).hostname.slice(1, -1);
}

export function formatNetwork({ base, length, bits }: Network): string {
  return `${formatAddress(base, bits)}/${length}`;
}
