import { describe, expect, it } from 'vitest';
import { errorsOf, expression, expressionIn, resultOf } from '../../support/hcl-examples.js';

const withoutScope = expressionIn(undefined);

describe('variables', () => {
  it.each([['a known name', 'var', '{region = "eu"}']])('%s', async (_name, text, expected) => {
    expect(await resultOf(expression, text)).toBe(expected);
  });

  it.each([
    [
      'a name without its prefix',
      '«region»',
      'Unknown variable: Nothing is called "region" here. Did you mean "var.region"?',
    ],
    ['a misspelt name', '«vars»', 'Unknown variable: Nothing is called "vars" here. Did you mean "var"?'],
    ['a misspelt keyword', '«flase»', 'Unknown variable: Nothing is called "flase" here. Did you mean "false"?'],
    [
      'a bare word',
      '«ubuntu»',
      'Unknown variable: Nothing is called "ubuntu" here. If it is meant as text, put it in double quotes.',
    ],
    ['an unknown root of a path', '«ubuntu».a', 'Unknown variable: Nothing is called "ubuntu" here.'],
    ['an unknown root of an index', '«ubuntu»[0]', 'Unknown variable: Nothing is called "ubuntu" here.'],
    [
      'a shell variable',
      '"${«HOME»}"',
      'Unknown variable: Nothing is called "HOME" here. If "${HOME}" is meant as text, such as for a shell, write "$${HOME}".',
    ],
    [
      'the first operand in an interpolation',
      '"${«HOME» + 1}"',
      'Unknown variable: Nothing is called "HOME" here. If it is meant as text, put it in double quotes.',
    ],
    [
      'the last operand in an interpolation',
      '"${1 + «HOME»}"',
      'Unknown variable: Nothing is called "HOME" here. If it is meant as text, put it in double quotes.',
    ],
    [
      'a key of a secret, without a hint',
      '[for s in [sensitive({ password = 1 })] : «password»]',
      'Unknown variable: Nothing is called "password" here. If it is meant as text, put it in double quotes.',
    ],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(expression, marked)).toEqual({ marked, message });
  });
});

describe('without a scope', () => {
  it.each([['a constant', '1 + 1', '2']])('%s', async (_name, text, expected) => {
    expect(await resultOf(withoutScope, text)).toBe(expected);
  });

  it.each([
    [
      'a variable',
      '«ubuntu»',
      'Variables not allowed: "ubuntu" cannot be used here, nor can any variable. If it is meant as text, put it in double quotes.',
    ],
    ['a call', '«upper»("a")', 'Function calls not allowed: "upper" cannot be called here, nor can any function.'],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(withoutScope, marked)).toEqual({ marked, message });
  });
});
