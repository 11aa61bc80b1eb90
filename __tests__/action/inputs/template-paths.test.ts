import { describe, expect, it } from 'vitest';
import type { CommandName } from '../../../src/action/inputs/inputs.js';
import { findTemplates } from '../../../src/action/inputs/template-paths.js';
import { makeProject } from '../../support/project.js';

function find(commands: string, lines: string[]) {
  const { cwd } = makeProject({
    'images/web/main.pkr.hcl': '',
    'vars/prod.pkrvars.hcl': '',
    'json/main.pkr.json': '{}',
    'old/t.json': '{"builders": []}',
  });
  return findTemplates(lines, new Set(commands.split(' ') as CommandName[]), cwd);
}

describe('a "template" line that gives nothing to check', () => {
  it.each([
    { commands: 'fmt', lines: ['.'], glob: '**/*.pkr.hcl' },
    { commands: 'fmt', lines: ['images/web', 'images'], glob: 'images/**/*.pkr.hcl' },
    { commands: 'fmt', lines: ['images/web', 'old/t.json'], glob: 'old/**/*.pkr.hcl' },
    { commands: 'fmt', lines: ['js*'], glob: '**/*.pkr.hcl' },
    { commands: 'validate', lines: ['images/*.pkr.hcl'], glob: 'images/**/*.pkr.hcl' },
    { commands: 'validate', lines: ['images/web', 'vars/*.hcl'], glob: 'vars/**/*.pkr.hcl' },
    { commands: 'fmt validate', lines: ['vars/*.hcl'], glob: 'vars/**/*.pkr.hcl' },
    { commands: 'init', lines: ['vars/*.hcl'], glob: 'vars/**/*.pkr.hcl' },
    { commands: 'build', lines: ['images'], glob: 'images/**/*.pkr.hcl' },
  ])('fails $commands of $lines, and shows $glob', async ({ commands, lines, glob }) => {
    await expect(find(commands, lines)).rejects.toThrow(`such as "${glob}"`);
  });

  it('is none if one of the commands checks it', async () => {
    expect(await find('fmt validate', ['old/t.json', 'vars/*.hcl'])).toEqual({
      formattable: ['vars/prod.pkrvars.hcl'],
      templates: ['old/t.json'],
    });
  });
});
