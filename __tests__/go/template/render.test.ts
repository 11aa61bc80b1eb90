import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Failure } from '../../../src/diagnostics/failure.js';
import { parseGoTemplate } from '../../../src/go/template/parser.js';
import { renderGoTemplate } from '../../../src/go/template/render.js';
import { mutated, refusedOnlyWith } from '../../support/mutations.js';

const map = (entries: object) => new Map(Object.entries(entries));
const data = map({ Name: 'web', List: ['a', 'b'], Map: map({ y: '2', x: '1' }), Empty: '' });
const render = (text: string) => renderGoTemplate(parseGoTemplate(text), { functions: new Map(), data });

const ROWS = [
  ['a pipeline passes its value last', '{{ .Name | printf "%s-%q" "a" }}', 'a-"web"'],
  ['trim markers and comments', 'a  {{- /* c */ -}}\n b', 'ab'],
  ['else if', '{{ if .Empty }}1{{ else if eq .Name "db" "web" }}2{{ else }}3{{ end }}', '2'],
  ['range with variables', '{{ range $i, $v := .List }}{{ $i }}{{ $v }}{{ $.Name }} {{ end }}', '0aweb 1bweb '],
  ['a map is walked in key order', '{{ range .Map }}{{ . }}{{ end }}', '12'],
  ['with and or', '{{ with or .Empty `raw\\` }}{{ . }}{{ end }}', 'raw\\'],
  ['numbers', '{{ printf "%05.1f %x %v" 2.25 255 (lt (len .List) 3) }}', '002.2 ff true'],
  ['assignment', '{{ $a := 1 }}{{ if true }}{{ $a = index .List 1 }}{{ end }}{{ $a }}', 'b'],
];

test.each(ROWS)('%s', (_behaviour, text, expected) => {
  expect(render(text)).toBe(expected);
});

test('a mutated template is rendered or refused', () => {
  const pieces = [
    ...'{}()|$.:="`\'\\-% \n09é',
    '{{',
    '}}',
    '{{end}}',
    '{{else}}',
    'nil',
    '1e99',
    '999999999',
    'slice ',
  ];
  const samples = ROWS.map(([, text]) => text);
  fc.assert(fc.property(mutated(samples, pieces), (text) => refusedOnlyWith(Failure, () => render(text))));
});
