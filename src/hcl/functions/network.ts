import { CallError } from '../eval/scope.js';
import type { HclNumber } from '../values/number.js';
import { listOf, STRING } from '../values/type.js';
import { listValue, stringValue } from '../values/value.js';
import { defineFunction, param, quote } from './define.js';
import { formatAddress, formatNetwork, parseNetwork, sizeOf, type Network } from './ip-address.js';

const PREFIX = param.string('prefix');
const MOST_NEW_BITS = 32;

function networkIn(text: string): Network {
  const network = parseNetwork(text);
  if (network === undefined) throw new CallError(`${quote(text)} is not a network such as 10.0.0.0/16.`, 0);
  return network;
}

function wholeNumber(number: HclNumber, position: number): bigint {
  if (!number.isInteger) throw new CallError('This must be a whole number.', position);
  return number.toBigInt();
}

function longerPrefix(network: Network, newBits: number, fewest: number, position: number): Network {
  const most = Math.min(MOST_NEW_BITS, network.bits - network.length);
  if (newBits < fewest || newBits > most)
    throw new CallError(`This prefix can grow by ${fewest} to ${most} bits.`, position);
  return { ...network, length: network.length + newBits };
}

export const NETWORK_FUNCTIONS = {
  cidrhost: defineFunction({
    doc: 'The address of a host in a network. A negative number counts from the end.',
    example: { call: 'cidrhost("10.0.8.0/24", 5)', result: '"10.0.8.5"' },
    parameters: [PREFIX, param.number('host')],
    returns: STRING,
    run([prefix, number]) {
      const network = networkIn(prefix);
      const host = wholeNumber(number, 1);
      const size = sizeOf(network);
      if (host >= size || host < -size) throw new CallError(`The network has only ${size} addresses.`, 1);
      return formatAddress(network.base + (host < 0n ? size + host : host), network.bits);
    },
  }),
  cidrnetmask: defineFunction({
    doc: "A network's mask, written as an address.",
    example: { call: 'cidrnetmask("172.16.0.0/12")', result: '"255.240.0.0"' },
    parameters: [PREFIX],
    returns: STRING,
    run([prefix]) {
      const network = networkIn(prefix);
      return formatAddress(sizeOf({ ...network, length: 0 }) - sizeOf(network), network.bits);
    },
  }),
  cidrsubnet: defineFunction({
    doc: 'One of the subnets whose prefix is longer by `newbits`.',
    example: { call: 'cidrsubnet("10.0.0.0/16", 8, 2)', result: '"10.0.2.0/24"' },
    parameters: [PREFIX, param.integer('newbits'), param.number('number')],
    returns: STRING,
    run([prefix, newBits, number]) {
      const subnet = longerPrefix(networkIn(prefix), newBits, 0, 1);
      const index = wholeNumber(number, 2);
      if (index < 0n || index >= 2 ** newBits)
        throw new CallError(`The subnets are numbered 0 to ${2 ** newBits - 1}.`, 2);
      return formatNetwork({ ...subnet, base: subnet.base + index * sizeOf(subnet) });
    },
  }),
  cidrsubnets: defineFunction({
    doc: 'Subnets that follow one another, one for each number of new bits.',
    example: { call: 'cidrsubnets("10.0.0.0/16", 8, 4)', result: '["10.0.0.0/24", "10.0.16.0/20"]' },
    parameters: [PREFIX, param.many(param.integer('newbits'))],
    returns: listOf(STRING),
    run([prefix, sizes]) {
      const network = networkIn(prefix);
      let free = network.base;
      const subnets = sizes.map((newBits, index) => {
        const subnet = longerPrefix(network, newBits, 1, index + 1);
        const size = sizeOf(subnet);
        const base = ((free + size - 1n) / size) * size;
        free = base + size;
        if (free > network.base + sizeOf(network))
          throw new CallError('The network has no room left for this subnet.', index + 1);
        return stringValue(formatNetwork({ ...subnet, base }));
      });
      return listValue(STRING, subnets);
    },
  }),
};
