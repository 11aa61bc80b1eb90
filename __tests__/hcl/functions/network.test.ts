import { describe, expect, it } from 'vitest';
import { errorsOf, expression, resultOf } from '../../support/hcl-examples.js';

describe('cidrhost and cidrnetmask', () => {
  it.each([
    [
      'the first and last hosts',
      '[for n in [0, 255, -1, -256] : cidrhost("10.0.1.9/24", n)]',
      '["10.0.1.0", "10.0.1.255", "10.0.1.255", "10.0.1.0"]',
    ],
    [
      'the smallest and largest networks',
      '[cidrhost("255.0.0.1/32", 0), cidrhost("0.0.0.0/0", 16909060)]',
      '["255.0.0.1", "1.2.3.4"]',
    ],
    [
      'IPv6 is written short',
      '[cidrhost("FD00:0:0:1:0:0:0:0/64", 255), cidrhost("::/0", 1), cidrhost("1:2:3:4:5:6:7::/128", 0)]',
      '["fd00:0:0:1::ff", "::1", "1:2:3:4:5:6:7:0"]',
    ],
    ['IPv6 can end in IPv4', 'cidrhost("64:ff9b::1.2.3.4/128", 0)', '"64:ff9b::102:304"'],
    ['masks', '[for n in [0, 9, 32] : cidrnetmask("10.0.0.0/${n}")]', '["0.0.0.0", "255.128.0.0", "255.255.255.255"]'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a host past the end',
      'cidrhost("10.0.0.0/24", «256»)',
      'Invalid function argument: The call to "cidrhost" failed. The network has only 256 addresses.',
    ],
    [
      'a host before the start',
      'cidrhost("10.0.0.0/24", «-257»)',
      'Invalid function argument: The call to "cidrhost" failed. The network has only 256 addresses.',
    ],
    [
      'a fraction',
      'cidrhost("10.0.0.0/24", «0.5»)',
      'Invalid function argument: The call to "cidrhost" failed. This must be a whole number.',
    ],
    [
      'no length',
      'cidrnetmask(«"10.0.0.0"»)',
      'Invalid function argument: The call to "cidrnetmask" failed. "10.0.0.0" is not a network such as 10.0.0.0/16.',
    ],
    [
      'a length past the address',
      'cidrnetmask(«"10.0.0.0/33"»)',
      'Invalid function argument: The call to "cidrnetmask" failed. "10.0.0.0/33" is not a network such as 10.0.0.0/16.',
    ],
    [
      'three parts',
      'cidrnetmask(«"10.0.0/8"»)',
      'Invalid function argument: The call to "cidrnetmask" failed. "10.0.0/8" is not a network such as 10.0.0.0/16.',
    ],
    [
      'a part above 255',
      'cidrnetmask(«"10.0.0.256/8"»)',
      'Invalid function argument: The call to "cidrnetmask" failed. "10.0.0.256/8" is not a network such as 10.0.0.0/16.',
    ],
    [
      'seven groups',
      'cidrhost(«"1:2:3:4:5:6:7/64"», 0)',
      'Invalid function argument: The call to "cidrhost" failed. "1:2:3:4:5:6:7/64" is not a network such as 10.0.0.0/16.',
    ],
    [
      'eight groups and a gap',
      'cidrhost(«"1:2:3:4::5:6:7:8/64"», 0)',
      'Invalid function argument: The call to "cidrhost" failed. "1:2:3:4::5:6:7:8/64" is not a network such as 10.0.0.0/16.',
    ],
    [
      'two gaps',
      'cidrhost(«"1::2::3/64"», 0)',
      'Invalid function argument: The call to "cidrhost" failed. "1::2::3/64" is not a network such as 10.0.0.0/16.',
    ],
    [
      'a group of five digits',
      'cidrhost(«"12345::/64"», 0)',
      'Invalid function argument: The call to "cidrhost" failed. "12345::/64" is not a network such as 10.0.0.0/16.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('cidrsubnet', () => {
  it.each([
    [
      'the first and last subnets',
      '[for n in [0, 15] : cidrsubnet("10.1.0.0/16", 4, n)]',
      '["10.1.0.0/20", "10.1.240.0/20"]',
    ],
    [
      'no new bits or all that are left',
      '[cidrsubnet("10.0.0.0/30", 0, 0), cidrsubnet("10.0.0.0/30", 2, 3)]',
      '["10.0.0.0/30", "10.0.0.3/32"]',
    ],
    ['IPv6', 'cidrsubnet("fd00::/32", 32, 258)', '"fd00:0:0:102::/64"'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'more bits than are left',
      'cidrsubnet("10.0.0.0/30", «3», 0)',
      'Invalid function argument: The call to "cidrsubnet" failed. This prefix can grow by 0 to 2 bits.',
    ],
    [
      'more than 32 bits',
      'cidrsubnet("fd00::/32", «33», 0)',
      'Invalid function argument: The call to "cidrsubnet" failed. This prefix can grow by 0 to 32 bits.',
    ],
    [
      'a number past the last',
      'cidrsubnet("10.0.0.0/16", 4, «16»)',
      'Invalid function argument: The call to "cidrsubnet" failed. The subnets are numbered 0 to 15.',
    ],
    [
      'a negative number',
      'cidrsubnet("10.0.0.0/16", 4, «-1»)',
      'Invalid function argument: The call to "cidrsubnet" failed. The subnets are numbered 0 to 15.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('cidrsubnets', () => {
  it.each([
    [
      'each subnet is aligned to its size',
      'cidrsubnets("10.0.0.0/24", 3, 3, 3, 1)',
      'list["10.0.0.0/27", "10.0.0.32/27", "10.0.0.64/27", "10.0.0.128/25"]',
    ],
    ['no sizes give no subnets', 'cidrsubnets("10.0.0.0/24")', 'list(string)[]'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'no new bits',
      'cidrsubnets("10.0.0.0/24", 1, «0»)',
      'Invalid function argument: The call to "cidrsubnets" failed. This prefix can grow by 1 to 8 bits.',
    ],
    [
      'a subnet too many',
      'cidrsubnets("10.0.0.0/24", 1, 1, «8»)',
      'Invalid function argument: The call to "cidrsubnets" failed. The network has no room left for this subnet.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});
