import { describe, expect, test } from 'vitest';
import { createInterpolator } from '../../../src/template/interpolation/interpolator.js';
import { FIXED_ENTROPY, recordingSecrets } from '../../support/template-report.js';

const interpolator = (more = {}) =>
  createInterpolator({
    host: { cwd: '/cwd' },
    entropy: FIXED_ENTROPY,
    secrets: recordingSecrets(),
    templateDir: '/dir',
    ...more,
  });
const legacy = (variables: Record<string, string>, more = {}) =>
  interpolator({ userVariables: new Map(Object.entries(variables)), ...more });

const PLANNING = { values: { known: false, names: ['Host', 'User'] } };
const RUNNING = { values: { known: true, names: ['Host', 'User'], generated: { Host: 'h', Extra: 1 } } };

test.each([
  ['plain }}', 'plain }}'],
  ['{{timestamp}}', '1577934245'],
  ['{{isotime}}', '2020-01-02T03:04:05Z'],
  ['{{isotime "2006"}} {{strftime "%m"}}', '2020 01'],
  ['{{uuid}}', '0a36c126-0001-0203-0405-060708090a0b'],
  ['{{pwd}} {{template_dir}} {{packer_version}}', '/cwd /dir 1.16.0'],
  ['{{split "a-b" "-" 1}} {{split "😀b" "" 0}}', 'b 😀'],
  ['{{replace "a" "b" 2 "aaa"}} {{replace "a" "b" 0 "aa"}} {{replace "a" "b" 9 "aa"}}', 'bba aa bb'],
  ['{{replace_all "a" "b" "aaa"}} {{replace_all "" "-" "a😀"}}', 'bbb -a-😀-'],
  ['{{upper "a"}}{{lower "B"}}', 'Ab'],
])('%s renders as %s', (text, expected) => {
  expect(interpolator().render(text)).toBe(expected);
  expect(interpolator().compile(text).render()).toBe(expected);
});

test('split says how many pieces there are', () => {
  expect(() => interpolator().render('{{split "a-b" "-" 2}}')).toThrow(
    'There is no piece 2: counting starts at 0, and the text has 2.',
  );
});

describe('a function in the wrong place', () => {
  const ONLY_IN_VARIABLES =
    'works only in the value of a variable. Set one with it, and read that with {{user `name`}}.';
  const ONLY_IN_BUILDS = 'works only in the options of builders, provisioners and post-processors.';
  const STORES = ['vault', 'consul_key', 'aws_secretsmanager', 'aws_secretsmanager_raw'];

  test.each([
    ...['env', ...STORES].map((name) => [name, ONLY_IN_VARIABLES]),
    ['build', 'works only in provisioners and post-processors.'],
    ['build_name', ONLY_IN_BUILDS],
    ['build_type', ONLY_IN_BUILDS],
    ['sed', 'is no longer part of Packer. Use "replace" or "replace_all".'],
  ])('%s in a legacy template', (name, reason) => {
    expect(() => legacy({}).render(`{{${name}}}`)).toThrow(`"${name}" ${reason}`);
  });

  test.each([
    ...STORES.map((name) => [name, `Write \${${name}(…)} instead.`]),
    ['user', 'Write ${var.name} instead.'],
    ['env', 'Give a variable the default env("NAME") instead.'],
  ])('%s in HCL2', (name, advice) => {
    expect(() => interpolator().render(`{{${name}}}`)).toThrow(
      `"${name}" works only in legacy JSON templates. ${advice}`,
    );
  });

  test('an unknown one is refused before rendering', () => {
    expect(() => interpolator().compile('{{nothing}}')).toThrow('"nothing"');
  });
});

describe('build values', () => {
  test.each(['{{build "Host"}}', '{{.Host}}', '{{user "a"}}'])('%s is known only once the builder has run', (text) => {
    expect(legacy({ a: '{{ .Host }}' }, PLANNING).render(text)).toBeUndefined();
    expect(legacy({ a: '{{ .Host }}' }, RUNNING).render(text)).toBe('h');
  });

  test('a compiled text shows their names while planning', () => {
    expect(interpolator(PLANNING).compile('{{build "Host"}}').render()).toBe('<Host>');
  });

  test('one that is unset is empty, and one that was not announced works', () => {
    expect(interpolator(RUNNING).compile('{{build "User"}}|{{build "Extra"}}').render()).toBe('|1');
  });

  test("an option's own data wins", () => {
    expect(interpolator(RUNNING).compile('{{.Host}} {{.Extra}}').render({ Host: 'own' })).toBe('own 1');
  });

  test('a wrong name is refused', () => {
    expect(() => interpolator(PLANNING).compile('{{build "Hots"}}')).toThrow(
      'This builder has no value called "Hots". Did you mean "Host"?',
    );
    expect(() => interpolator(RUNNING).render('{{build (lower "X")}}')).toThrow('called "x". It has Host, User.');
  });

  test("any name is accepted if the builder's are not known", () => {
    expect(interpolator({ values: { known: false } }).render('{{build "Any"}}')).toBeUndefined();
  });
});

describe('user variables', () => {
  test('other fields stay for the option, and an undeclared name is empty', () => {
    expect(legacy({ a: '{{.Path}}' }, RUNNING).render('{{user "a"}}{{user "b"}}')).toBe('{{.Path}}');
    expect(legacy({ a: '{{.Host}}' }).render('{{user "a"}}')).toBe('{{.Host}}');
  });

  test('a compiled text renders the calls that a variable brings, and no others', () => {
    const withPath = legacy({ a: '{{.Path}}' });
    expect(withPath.compile('{{upper "x"}}{{user "a"}}{{user "b"}}').render({ Path: 'p' })).toBe('Xp');
    expect(withPath.compile('{{lower .Path}}').render({ Path: '{{pwd}}' })).toBe('{{pwd}}');
  });

  test('rendering stops at a text that gives itself, and refuses one that keeps growing', () => {
    expect(legacy({ a: '{{user "a"}}' }).compile('{{user "a"}}').render()).toBe('{{user "a"}}');
    const growing = legacy({ a: 'x{{user "a"}}' }).compile('{{user "a"}}');
    expect(() => growing.render()).toThrow('The text still has {{ }} calls after it was rendered 20 times.');
  });
});

test("an option's own functions join the others", () => {
  expect(interpolator().render('{{pwd | twice}}', { twice: (text) => text + text })).toBe('/cwd/cwd');
});

describe('text for a plugin', () => {
  test.each([
    ['plain', 'plain'],
    [
      '{{timestamp}}-{{ isotime "2006" | lower }}-{{strftime `%m` -}}',
      '{{"1577934245"}}-{{ "2020" | lower }}-{{"01" -}}',
    ],
    ['{{lower (timestamp)}} {{uuid}}', '{{lower ("1577934245")}} {{uuid}}'],
    ['{{"2006" | isotime}} {{isotime .Layout}}', '{{"2006" | isotime}} {{isotime .Layout}}'],
    ['{{timestamp', '{{timestamp'],
  ])('%s becomes %s', (text, expected) => {
    expect(interpolator().forPlugin(text)).toBe(expected);
  });

  test('what the plugin will compute from a secret is masked', () => {
    const secrets = recordingSecrets('hunter2');
    legacy({ a: 'hunter2', hunter2: 'name' }, { secrets }).forPlugin(
      '{{user "a" | foreign | printf "%s" | upper}} {{user "hunter2"}} {{upper "plain"}}',
    );
    expect([...secrets.masked]).toEqual(['hunter2', 'HUNTER2']);
  });
});
