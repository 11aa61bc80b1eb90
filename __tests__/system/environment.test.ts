import { describe, expect, it } from 'vitest';
import { environmentValue, mergeEnvironments } from '../../src/system/environment.js';

describe('environmentValue', () => {
  it.each([
    { name: 'ignores case on Windows', platform: 'win32', wanted: 'PATH', expected: 'bin' },
    { name: 'respects case elsewhere', platform: 'linux', wanted: 'PATH', expected: undefined },
    { name: 'finds the exact name elsewhere', platform: 'linux', wanted: 'Path', expected: 'bin' },
    { name: 'takes no method for a variable', platform: 'win32', wanted: 'toString', expected: undefined },
  ] as const)('$name', ({ platform, wanted, expected }) => {
    expect(environmentValue({ Path: 'bin' }, wanted, platform)).toBe(expected);
  });
});

describe('mergeEnvironments', () => {
  const layers = [{ Path: 'old', https_proxy: 'proxy' }, undefined, { PATH: 'new' }];

  it('holds a name once on Windows, with its first spelling and its last value', () => {
    expect(Object.entries(mergeEnvironments(layers, 'win32'))).toEqual([
      ['Path', 'new'],
      ['https_proxy', 'proxy'],
    ]);
  });

  it('finds a name in any case on Windows', () => {
    expect(mergeEnvironments(layers, 'win32').HTTPS_PROXY).toBe('proxy');
  });

  it('keeps both spellings elsewhere', () => {
    expect(mergeEnvironments(layers, 'linux')).toEqual({ Path: 'old', https_proxy: 'proxy', PATH: 'new' });
  });
});
