import { expect, test } from 'vitest';
import { packwright } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';

const TEMPLATE = `
variable "secret" {
  default   = "hunter2"
  sensitive = true
}
variable "pin" {
  default   = 12
  sensitive = true
}
variable "unset" {
  type = string
}
`;

test.each([
  { name: 'text as it is', expression: '"a \\"b\\""', shown: 'a "b"' },
  { name: 'a truth value', expression: '1 < 2', shown: 'true' },
  { name: 'null', expression: '[null]', shown: '[\n  null,\n]' },
  { name: 'empty collections on one line', expression: '[[], {}]', shown: '[\n  [],\n  {},\n]' },
  {
    name: 'nested text in quotes',
    expression: '{ a = ["x\\n", 1] }',
    shown: '{\n  "a" = [\n    "x\\n",\n    1,\n  ]\n}',
  },
  { name: 'a map without its nulls', expression: '{ a = null, b = false }', shown: '{\n  "b" = false\n}' },
  { name: 'the greatest 64-bit integer in full', expression: '9223372036854775807', shown: '9223372036854775807' },
  { name: 'the next integer as a double', expression: '9223372036854775808', shown: '9.223372036854776e+18' },
  { name: 'a negative fraction', expression: '-1.5', shown: '-1.5' },
  { name: 'a positive fraction', expression: '0.25', shown: '0.25' },
  { name: 'a number beyond doubles', expression: '[1e400, -1e400]', shown: '[\n  +Inf,\n  -Inf,\n]' },
  { name: 'a secret as a mask', expression: 'var.secret', shown: '<sensitive>' },
  { name: 'a short secret as a mask', expression: 'var.pin', shown: '<sensitive>' },
  { name: 'the text around a secret', expression: '"a ${var.secret} b"', shown: 'a <sensitive> b' },
  { name: 'no copy of a secret', expression: '["hunter2"]', shown: '[\n  "<sensitive>",\n]' },
  { name: 'no secret as a key', expression: '{ hunter2 = 1 }', shown: '{\n  "<sensitive>" = 1\n}' },
  { name: 'a partly unknown value as unknown', expression: '[1, var.unset]', shown: '<unknown>' },
])('the console shows $name', async ({ expression, shown }) => {
  const { stdout } = await packwright(makeProject({ 'main.pkr.hcl': TEMPLATE }), ['console', '.'], {
    stdin: expression,
  });
  expect(stdout.slice(-shown.length - 2).replace(/^\n/, '')).toBe(`${shown}\n`);
});
