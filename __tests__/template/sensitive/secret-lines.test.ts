import { expect, test } from 'vitest';
import { SourceFile } from '../../../src/diagnostics/source-file.js';
import { concealInTemplate, concealInVarFile } from '../../../src/template/sensitive/secret-lines.js';

/** In each text, exactly the lines that hold the word HIDE must be concealed. */
function expectConcealed(text: string, conceal: (file: SourceFile) => void) {
  const file = new SourceFile('file', text);
  conceal(file);
  const lines = text.split('\n');
  expect(lines.filter((_, index) => file.isLineConcealed(index + 1))).toEqual(
    lines.filter((line) => line.includes('HIDE')),
  );
}

const NAMES = {
  declared: new Set(['key', 'a.b', 'plain', 'my-key', 'key-id', 'axb']),
  sensitive: new Set(['key', 'a.b']),
};

test.each([
  [
    'a secret ends at the next argument',
    `plain = 1
    key = "HIDE"
    plain = 2`,
  ],
  [
    'similar names are not secrets',
    `my-key = 1
    key-id = 2
    axb = 3`,
  ],
  [
    'a secret goes on within its brackets',
    `key = { # HIDE
      plain = "HIDE"
      list = ["HIDE",
        "HIDE"]
    }
    plain = 1`,
  ],
  [
    'brackets in strings and comments do not count',
    `key = "HIDE \\" [" # (
    plain = 1`,
  ],
  [
    'a heredoc goes on to its marker',
    `key = <<-HIDE
      plain = HIDE
      HIDE
    plain = 1`,
  ],
  [
    "a secret's name in another heredoc starts a secret",
    `plain = <<END
      text
    END
    plain = <<EOT
      key = HIDE`,
  ],
  [
    'an unclosed secret hides all that follows',
    `key = "HIDE
    plain = "HIDE"`,
  ],
  [
    'another unclosed string does not',
    `plain = "text
    plain = 1`,
  ],
  [
    'an undeclared name may be a misspelt secret',
    `kye = "HIDE"
    plain = { inner = 1 }
    plain = other`,
  ],
  [
    'JSON is read the same way',
    `{
      "plain": 1,
      "key": // HIDE
        "HIDE",
      "plain": 2
    }`,
  ],
])('in a var-file, %s', (_name, text) => {
  expectConcealed(text, (file) => concealInVarFile(file, NAMES));
});

test('without secrets, an undeclared name is concealed only in a shared var-file', () => {
  const names = { declared: new Set(['plain']), sensitive: new Set<string>() };
  expectConcealed('other = 1', (file) => concealInVarFile(file, names));
  expectConcealed('plain = 1\nother = "HIDE"', (file) => concealInVarFile(file, names, true));
});

test.each([
  [
    'only sensitive variables and locals are concealed',
    `variable "a" {
      type = string
      default = "HIDE"
      description = "text"
      defualt = "HIDE"
      sensitive = true
    }
    variable "b" {
      default = "text"
      sensitive = false
    }
    local "c" {
      expression = "HIDE"
      sensitive = true
    }
    source "x" "y" {
      default = "sensitive"
    }`,
  ],
  [
    'the listed legacy variables are concealed',
    ` {
      "variables": {
        "a": "HIDE",
        "b": "HIDE",
        "default": "text"
      },
      "Sensitive-Variables": ["a", "b", "HIDE"]
    }`,
  ],
  [
    'defaults in JSON are concealed if any is sensitive',
    `{ "variable": { "a": {
      "default": "HIDE",
      "sensitive": true
    } } }`,
  ],
  [
    'they are shown if none is',
    `{ "variable": { "a": {
      "default": "text",
      "sensitive" : false
    } } }`,
  ],
])('in a template, %s', (_name, text) => {
  expectConcealed(text, concealInTemplate);
});
