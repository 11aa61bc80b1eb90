import { describe, expect, it } from 'vitest';
import { renderExample } from '../../support/go-templates.js';

describe('text and trim markers', () => {
  it.each([
    ['text without an action', 'a } }} {', 'a } }} {'],
    ['a marker trims its own side', 'a \t{{- 1 }} b {{ 2 -}}\t c', 'a1 b 2c'],
    ['a minus without a blank is a sign', 'a {{-1}}', 'a -1'],
    ['a comment can hold anything', 'a {{/* }} " */}} b', 'a  b'],
    ['a closer in a string is text', '{{ "}}\\"" }}{{ `}}\\` }}', '}}"}}\\'],
  ])('%s', (_name, text, expected) => {
    expect(renderExample(text)).toBe(expected);
  });

  it.each([
    ['an open action', 'ab{{ 1', 'character 3 of this text: This "{{" is never closed'],
    ['an open comment', '{{/*/}}', 'character 1 of this text: A comment must end'],
    ['a blank after a comment', '{{/* a */ }}', 'A comment must end'],
    ['a string over two lines', '{{ "a\n" }}', 'character 4 of this text: This " is never closed'],
    ['an open raw string', '{{ `a }}', 'This ` is never closed'],
    ['a stray character on a later line', 'a\n{{ # }}', 'line 2, character 4 of this text: The character "#"'],
  ])('refuses %s', (_name, text, message) => {
    expect(() => renderExample(text)).toThrow(message);
  });
});
