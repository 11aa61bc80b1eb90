import { describe, expect, it } from 'vitest';
import { SourceFile } from '../../../src/diagnostics/source-file.js';
import { concealInTemplate, concealInVarFile } from '../../../src/template/sensitive/secret-lines.js';

/** Takes the "!" off the start of the lines, and puts it back on those that are concealed. */
function marksAfter(conceal: (file: SourceFile) => void, marked: string[]) {
  const lines = marked.map((line) => line.replace(/^!/, ''));
  const file = new SourceFile('test', lines.join('\n'));
  conceal(file);
  let start = 0;
  return lines.map((line) => {
    const range = file.range(start, start + line.length);
    start += line.length + 1;
    return file.isConcealed(range) ? `!${line}` : line;
  });
}

describe('the concealed lines of a var-file', () => {
  const names = { declared: new Set(['key', 'key-id', 'mykey', 'zone']), sensitive: new Set(['key']) };

  it.each([
    ['spare names that only hold the name of a secret', ['key-id = 1', 'mykey = 2', '!key = 3']],
    ['end at the next variable', ['!key = 1', '  zone   = 2']],
    ['include an undeclared name, which may be a misspelt secret', ['zone = 1', '!kye = 2', 'mykey = 3']],
    ['include a declared name inside the secret', ['!key = {', '!zone = 1', '!a = 2 }', 'zone = 2']],
    ['spare the keys inside a public value', ['zone = {', 'other = 1', '}']],
    ['include a whole heredoc', ['!key = <<-END', '!zone = 1', '!  END', 'zone = 2']],
    ['include the rest after an open string', ['!key = "a', '!zone = 1']],
    ['do not take an escaped quote for the end of a string', ['!key = "a\\"bc\\"de"', 'zone = 1']],
    ['are not started by an open string in a public value', ['zone = "a', 'mykey = 1']],
    ['do not count a bracket in a comment', ['!key = 1 # a [', 'zone = 1']],
    ['do not count a stray closing bracket', ['zone = 1 ]', '!other = 2']],
  ])('%s', (_name, marked) => {
    const conceal = (file: SourceFile) => {
      concealInVarFile(file, names);
    };
    expect(marksAfter(conceal, marked)).toEqual(marked);
  });
});

describe('the concealed lines of a template', () => {
  it.each([
    ['are the default of a sensitive variable', ['  variable "a" {', '!default = 1', 'sensitive = true', '}']],
    ['are the expression of a sensitive local', ['local "a" {', 'sensitive = true', '!expression = 1', '}']],
    ['spare a variable that is not sensitive', ['variable "a" {', 'default = 1', 'sensitive  =  false', '}']],
    ['spare a variable with no blanks around its false', ['variable "a" {', 'default = 1', 'sensitive=false', '}']],
    [
      'spare the variable before a sensitive one',
      ['variable "a" {', 'default = 1', '}', 'variable "b" {', 'sensitive = true', '}'],
    ],
    ['are found after a header that lacks its brace', ['variable "a"', '!default = 1', 'sensitive = true', '}']],
    [
      'do not end at an argument that is named like a block',
      ['variable "a" {', '!default = {', '!source = 1', '}', 'sensitive = true', '}'],
    ],
    ['spare a source', ['source "a" "b" {', 'default = 1', 'sensitive = true', '}']],
    ['are the default in JSON', [' {', '!"default": 1,', '"sensitive": true', '}']],
    ['spare JSON that is not sensitive', ['{', '"default": 1,', '"sensitive"  :  false', '}']],
    [
      'are the listed variables of a legacy template',
      ['{', '!"one": 1,', '"zone": 2,', '!"two": 3,', '!"sensitive-variables": ["one", "two"]', '}'],
    ],
  ])('%s', (_name, marked) => {
    expect(marksAfter(concealInTemplate, marked)).toEqual(marked);
  });
});
