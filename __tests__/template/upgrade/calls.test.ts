import { expect, test } from 'vitest';
import { legacyOnlyCalls, translateText } from '../../../src/template/upgrade/calls.js';
import { asName, claimName, commentText, joinParts, quoted } from '../../../src/template/upgrade/hcl-text.js';

const references = {
  user: (name: string) => `var.${name}`,
  env: (name: string) => `var.env_${name}`,
  timestamp: () => 'local.now',
};

test.each([
  ['plain', '"plain"'],
  ['{{user `a`}}', 'var.a'],
  ['x-{{env "A"}}-{{timestamp}}', '"x-${var.env_A}-${local.now}"'],
  ['{{isotime}}', 'legacy_isotime()'],
  ['{{isotime `2006`}}', 'legacy_isotime("2006")'],
  ['{{strftime `%Y`}}', 'legacy_strftime("%Y")'],
  ['{{uuid}}', 'uuidv4()'],
  ['{{pwd}}', 'path.cwd'],
  ['{{template_dir}}', 'abspath(path.root)'],
  ['{{packer_version}}', 'packer.version'],
  ['{{build_name}}', 'source.name'],
  ['{{build_type}}', 'source.type'],
  ['{{build `Host`}}', 'build.Host'],
  ['{{split build_name `-` 0}}', 'split("-", source.name)[0]'],
  ['{{user `a` | replace_all `x` `y`}}', 'replace(var.a, "x", "y")'],
  ['{{replace `x` `y` -1 (user `a`)}}', 'replace(var.a, "x", "y")'],
  ['{{printf `%s-%s` (user `a`) pwd}}', 'format("%s-%s", var.a, path.cwd)'],
  ['{{aws_secretsmanager `n`}}', 'aws_secretsmanager("n", null)'],
  ['{{aws_secretsmanager `n` `k`}}', 'aws_secretsmanager("n", "k")'],
  ['{{aws_secretsmanager_raw `n`}}', 'aws_secretsmanager_raw("n")'],
  ['{{vault `p` `k`}}', 'vault("p", "k")'],
  ['{{consul_key `k`}}', 'consul_key("k")'],
  ['{{`A` | lower | upper}}', 'upper(lower("A"))'],
  ['{{.Path}} {{user `a`}}', '"{{.Path}} ${var.a}"'],
  ['{{replace `x` `y` 1 (user `a`)}}', '"{{replace `x` `y` 1 (${jsonencode(var.a)})}}"'],
  [
    'user `a`{{if env "B"}}{{user  `c`}}{{end}}',
    '"user `a`{{if ${jsonencode(var.env_B)}}}{{${jsonencode(var.c)}}}{{end}}"',
  ],
])('%s becomes %s', (text, expected) => {
  expect(translateText(text, references)).toBe(expected);
});

test.each([
  '{{`literal`}}',
  '{{build `not a name`}}',
  '{{split pwd `-`}}',
  '{{replace_all `x` `y`}}',
  '{{replace `x` `y` -1}}',
  '{{printf `%d` 1}}',
  '{{printf `%s%d` pwd 1}}',
  '{{upper .Name}}',
  '{{vault `p` .Name}}',
  '{{upper nil}}',
  '{{user .Name}}',
  '{{user 1}}',
  '{{.Name | upper}}',
  '{{$a := pwd}}{{uuid}}',
])('%s has no HCL form and stays as it is', (text) => {
  expect(translateText(text, references)).toBe(`"${text}"`);
});

test.each([
  ['plain', []],
  ['a {{uuid}} {{.Path}}', []],
  ['{{printf `%d` (user `a`) (env `B`)}}', []],
  [
    '{{uuid}}-{{user `a` | clean_resource_name}}-{{upper .Name}}',
    ['{{user `a` | clean_resource_name}}', '{{upper .Name}}'],
  ],
  ['{{if .A}}{{user `a`}}{{end}}', []],
  ['a{{if .A}}{{uuid}}{{end}}', ['a{{if .A}}{{uuid}}{{end}}']],
  ['{{$a := pwd}}b', ['{{$a := pwd}}b']],
])('in %s only a legacy template can run %j', (text, expected) => {
  expect(legacyOnlyCalls(text)).toEqual(expected);
});

test.each([
  ['"a"\n', String.raw`"\"a\"\n"`],
  ['\b\f', String.raw`"\u0008\u000c"`],
  [String.raw`C:\bin\foo`, String.raw`"C:\\bin\\foo"`],
  ['${a} %{b} $c', '"$${a} %%{b} $c"'],
])('the text %j is quoted as %s', (text, expected) => {
  expect(quoted(text)).toBe(expected);
});

test.each([
  [[], '""'],
  [['', { expression: 'a' }, ''], 'a'],
  [['$', '{a}'], '"$${a}"'],
  [['$x$$', { expression: 'a' }, '$'], '"$x${"$$"}${a}$"'],
  [[{ expression: 'a' }, { expression: 'b' }], '"${a}${b}"'],
])('the parts %j are joined as %s', (parts, expected) => {
  expect(joinParts(parts)).toBe(expected);
});

test('names are made valid and unique', () => {
  expect(['é-1_b', 'a. b.c', '1st'].map(asName)).toEqual(['é-1_b', 'a_b_c', '_1st']);
  const taken = new Set<string>();
  expect(['a', 'a', 'a'].map((name) => claimName(name, taken))).toEqual(['a', 'a_2', 'a_3']);
});

test('each line of a comment is marked, with no space at its end', () => {
  expect(commentText('a b  \n\nc')).toBe('# a b\n#\n# c');
});
