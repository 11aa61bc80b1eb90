import { describe, expect, test } from 'vitest';
import { STRING } from '../../../src/hcl/values/type.js';
import { objectValue, stringValue, tupleValue, unknownValue } from '../../../src/hcl/values/value.js';
import { field, unsupportedOptions } from '../../../src/sdk/schema/field.js';
import { decode, nested, settingsOf } from './decoding.js';

const doc = '';
const inner = { size: field.integer({ doc }) };
const FIELDS = {
  string: field.string({ doc }),
  text: field.text({ doc }),
  verbatim: field.string({ doc, verbatim: true }),
  defaulted: field.duration({ doc, default: '2s' }),
  integer: field.integer({ doc }),
  number: field.number({ doc }),
  bool: field.bool({ doc }),
  duration: field.duration({ doc }),
  template: field.template({ doc }),
  choice: field.choice(['a', 'b'], { doc }),
  strings: field.strings({ doc }),
  defaultedList: field.strings({ doc, default: ['d'] }),
  integers: field.integers({ doc }),
  templates: field.templates({ doc }),
  stringLists: field.stringLists({ doc }),
  stringMap: field.stringMap({ doc }),
  defaultedMap: field.stringMap({ doc, default: { d: 'e' } }),
  templateMap: field.templateMap({ doc }),
  value: field.value(STRING, { doc }),
  block: field.block(inner, { doc }),
  object: field.object(inner, { doc }),
  blocks: field.blocks(inner, { doc }),
  unsupported: field.unsupported('Use y.'),
  mistake: field.mistake('Write y.'),
  required: field.string({ doc, required: true }),
};
const decodeOne = (kind, given, notation) => decode({ x: FIELDS[kind] }, { x: given }, notation);
const sized = (size: number) => settingsOf({ size }, 'hcl', `block ${size}`);
const mapOf = (entries: object) => new Map(Object.entries(entries));

test.each([
  ['string', 'hcl', '<a>', 'a'],
  ['string', 'hcl', 5, '5'],
  ['string', 'hcl', '', undefined],
  ['string', 'hcl', null, undefined],
  ['text', 'hcl', '', ''],
  ['verbatim', 'hcl', '<a>', '<a>'],
  ['defaulted', 'hcl', '', 2000],
  ['integer', 'hcl', '010', 10],
  ['integer', 'loose', '010', 8],
  ['integer', 'loose', '019', 19],
  ['integer', 'loose', '0x1F', 31],
  ['integer', 'loose', '0b11', 3],
  ['integer', 'loose', '100', 100],
  ['integer', 'loose', true, 1],
  ['integer', 'loose', '', undefined],
  ['number', 'hcl', 1.5, 1.5],
  ['number', 'loose', '010', 10],
  ['bool', 'hcl', 'true', true],
  ['bool', 'hcl', false, false],
  ['bool', 'loose', 'T', true],
  ['bool', 'loose', 1, true],
  ['bool', 'loose', 'FALSE', false],
  ['bool', 'loose', '', undefined],
  ['duration', 'hcl', '1m30s', 90_000],
  ['duration', 'loose', '1s', 1000],
  ['duration', 'loose', 5e6, 5],
  ['template', 'hcl', '<a>', { source: '<a>' }],
  ['template', 'hcl', '', undefined],
  ['choice', 'hcl', 'b', 'b'],
  ['strings', 'hcl', ['<a>', '', 1], ['a', '', '1']],
  ['strings', 'hcl', null, []],
  ['strings', 'loose', ['a', null], ['a', '']],
  ['strings', 'loose', '<a,b>', ['a', 'b']],
  ['strings', 'loose', '<<a>>', ['<a>']],
  ['strings', 'loose', 7, ['7']],
  ['strings', 'loose', {}, []],
  ['defaultedList', 'hcl', [], ['d']],
  ['defaultedList', 'loose', '', ['d']],
  ['integers', 'loose', '010,', [8, 0]],
  ['templates', 'loose', '<a>,', [{ source: '<a>' }, { source: '' }]],
  ['stringLists', 'hcl', [['a'], []], [['a'], []]],
  ['stringMap', 'hcl', { '<k>': '<v>' }, mapOf({ k: 'v' })],
  ['stringMap', 'loose', [{ a: 1 }, { b: 2 }], mapOf({ a: '1', b: '2' })],
  ['stringMap', 'loose', '', mapOf({})],
  ['defaultedMap', 'hcl', {}, mapOf({ d: 'e' })],
  ['templateMap', 'hcl', { '<k>': '<v>' }, new Map([[{ source: '<k>' }, { source: '<v>' }]])],
  ['value', 'hcl', 5, stringValue('5')],
  ['block', 'hcl', nested(sized(1)), { size: 1 }],
  ['block', 'hcl', nested(), undefined],
  ['block', 'json', { size: 1 }, { size: 1 }],
  ['object', 'hcl', { size: '010' }, { size: 8 }],
  ['blocks', 'json', [{ size: 1 }, { size: 2 }], [{ size: 1 }, { size: 2 }]],
  ['blocks', 'json', [], []],
  ...['', 'false', '<false>', '<later>', false, [], {}, unknownValue()].map((blank) => [
    'unsupported',
    'hcl',
    blank,
    undefined,
  ]),
])('a %s field in %s notation decodes %j (row %#)', (kind, notation, given, expected) => {
  const { config, problems } = decodeOne(kind, given, notation);
  expect([config.x, problems]).toEqual([expected, []]);
});

test.each([
  ['string', 'hcl', unknownValue()],
  ['string', 'hcl', '<later>'],
  ['strings', 'hcl', ['a', '<later>']],
  ['strings', 'loose', '<later>'],
  ['stringMap', 'hcl', { a: 'b', c: '<later>' }],
  ['stringMap', 'hcl', { '<later>': 'a' }],
  ['value', 'hcl', tupleValue([unknownValue()])],
  ['blocks', 'json', unknownValue()],
  ['stringMap', 'hcl', objectValue([['a', unknownValue()]])],
])('an unknown %s in %s notation is no error, and cannot be read (row %#)', (kind, notation, given) => {
  const { config, problems } = decodeOne(kind, given, notation);
  expect(problems).toEqual([]);
  expect(() => config.x).toThrow('The value of "x" is not known yet.');
});

const DOES_NOT_FIT = expect.stringMatching(/^The value does not fit: .+\.$/);

test.each([
  ['string', 'hcl', [], DOES_NOT_FIT, 'x'],
  ['string', 'hcl', '<wrong>', 'The text is wrong.', 'x'],
  ['integer', 'hcl', 1.5, 'A whole number is required.', 'x'],
  ['integer', 'hcl', '', DOES_NOT_FIT, 'x'],
  ['integer', 'hcl', true, DOES_NOT_FIT, 'x'],
  ['integer', 'loose', '0x1g', DOES_NOT_FIT, 'x'],
  ['integer', 'loose', 'a0x1', DOES_NOT_FIT, 'x'],
  ['bool', 'hcl', '', DOES_NOT_FIT, 'x'],
  ['bool', 'hcl', 'T', DOES_NOT_FIT, 'x'],
  ['bool', 'loose', 'tt', DOES_NOT_FIT, 'x'],
  ['duration', 'hcl', 5, '"5" is not a duration. Give "x" a unit, as in "30s", "5m" or "1h30m".', 'x'],
  ['choice', 'hcl', 'c', '"c" is not one of "a", "b".', 'x'],
  ['strings', 'hcl', 'a', 'A list is required, such as x = [ … ].', 'x'],
  ['strings', 'hcl', {}, 'A list is required, such as x = [ … ].', 'x'],
  ['strings', 'loose', { a: 1 }, 'A list is required, such as "x": [ … ].', 'x'],
  ['strings', 'hcl', ['a', null], 'An element cannot be null.', 'x.1'],
  ['stringLists', 'hcl', [['a'], null], 'An element cannot be null.', 'x.1'],
  ['integers', 'loose', '1,b', DOES_NOT_FIT, 'x'],
  ['stringMap', 'hcl', '', 'A map is required, such as x = { key = "value" }.', 'x'],
  ['stringMap', 'hcl', [{ a: 1 }], 'A map is required, such as x = { key = "value" }.', 'x'],
  ['stringMap', 'loose', 'a', 'A map is required, such as "x": { "key": "value" }.', 'x'],
  ['stringMap', 'loose', [{}, 1], 'A map is required, such as "x": { "key": "value" }.', 'x'],
  ['stringMap', 'hcl', { k: [] }, DOES_NOT_FIT, 'x.k'],
  ['blocks', 'json', [{}, 1], '"x" takes an object of options.', 'x.1'],
])('a %s field in %s notation refuses %j', (kind, notation, given, detail, at) => {
  const { config, problems } = decodeOne(kind, given, notation);
  expect(problems).toEqual([['error', 'invalid-option', 'Invalid option "x"', detail, at]]);
  expect(() => config.x).toThrow('not known');
});

const LACKING = [
  'unsupported-option',
  'Unsupported option "x"',
  'The built-in component does not support "x". Use y.',
  'name of x',
];

test.each([
  ...['a', 'falsely', '<wrong>', true, 0, [1], { a: 1 }].map((given) => ['unsupported', given, LACKING]),
  ['unsupported', nested(sized(1)), LACKING.with(3, 'blocks')],
  [
    'mistake',
    '',
    ['unknown-option', 'Unsupported argument', 'This block takes no argument called "x". Write y.', 'name of x'],
  ],
  ['required', '', ['missing-option', 'Missing required argument', 'This block needs a value for "x".', 'name of x']],
  ['required', null, ['missing-option', 'Missing required argument', 'This block needs a value for "x".', 'block']],
  [
    'string',
    nested(sized(1)),
    ['unknown-option', 'Unsupported block type', '"x" is an argument, not a block. Write "x = …" instead.', 'blocks'],
  ],
  [
    'block',
    {},
    [
      'unknown-option',
      'Unsupported argument',
      '"x" is a block, not an argument. Write "x { … }", with no "=".',
      'name of x',
    ],
  ],
  [
    'block',
    nested(sized(1), sized(2)),
    ['duplicate-definition', 'Duplicate block', 'Only one "x" block is allowed here.', 'block 2'],
  ],
])('a %s field reports what is wrong with how it is written (row %#)', (kind, given, problem) => {
  expect(decodeOne(kind, given, 'hcl').problems).toEqual([['error', ...problem]]);
});

describe('names', () => {
  const schema = {
    colour: field.string({ doc, aliases: ['color'] }),
    ...unsupportedOptions('flavour'),
    odour: field.mistake(''),
  };

  test.each([
    [{ color: 'a' }, 'hcl'],
    [{ colour: null, color: 'a' }, 'hcl'],
    [{ COLOUR: 'a' }, 'loose'],
  ])('%j sets the option in %s notation', (options, notation) => {
    expect(decode(schema, options, notation)).toMatchObject({ config: { colour: 'a' }, problems: [] });
  });

  test.each([
    [{ Colour: 'a' }, 'hcl', 'argument called "Colour". Did you mean "colour"?'],
    [{ colour: 'a', COLOUR: 'b' }, 'loose', 'argument called "COLOUR". Did you mean "colour"?'],
    [{ flavor: 'a' }, 'hcl', 'argument called "flavor". Did you mean "flavour"?'],
    [{ odours: 'a' }, 'hcl', 'argument called "odours".'],
    [{ toString: nested() }, 'hcl', 'block called "toString".'],
  ])('row %# is a stray name', (options, notation, ending) => {
    const summary = ending.startsWith('block') ? 'Unsupported block type' : 'Unsupported argument';
    expect(decode(schema, options, notation).problems).toEqual([
      ['error', 'unknown-option', summary, `This block takes no ${ending}`, expect.any(String)],
    ]);
  });
});

test('only a sensitive value that the template gives is masked', () => {
  const secret = field.string({ doc, sensitive: true, default: 'public' });
  expect(decode({ a: secret, b: secret, c: FIELDS.string }, { a: '<key>', c: 'open' }).secrets).toEqual(['key']);
});
