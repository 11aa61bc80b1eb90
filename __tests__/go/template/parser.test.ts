import { describe, expect, it } from 'vitest';
import { renderExample } from '../../support/go-templates.js';

describe('pipelines', () => {
  it.each([
    ['fields chain', '{{ .Map.x }}{{ $.Map.y }}{{ (.Map).x }}', '121'],
    ['a blank separates two fields', '{{ print .Name .Name }}', 'webweb'],
    ['each result is the last argument of the next', '{{ "a" | print "b" | print "c" }}', 'cba'],
  ])('%s', (_name, text, expected) => {
    expect(renderExample(text)).toBe(expected);
  });

  it.each([
    ['an empty action', '{{ }}', 'Expected a value, but found "}}"'],
    ['a keyword as a value', '{{ print if }}', 'found "if"'],
    ['a value after a bar', '{{ 1 | 2 }}', 'character 8 of this text: Only a function can follow'],
    ['operands without a blank', '{{ print "a"`b` }}', 'Expected a space, but found a raw string'],
    ['an open parenthesis', '{{ (1 }}', 'Expected ")"'],
    ['a stray parenthesis', '{{ 1) }}', 'Expected "}}"'],
    ['a variable that is not declared', '{{ $a = 1 }}', '$a is not declared'],
    ['a variable after its block', '{{ if $a := 1 }}{{ end }}{{ $a }}', '$a is not declared'],
    ['an unknown function in a branch that is not taken', '{{ if false }}{{ prnt }}{{ end }}', 'Did you mean "print"'],
  ])('refuses %s', (_name, text, message) => {
    expect(() => renderExample(text)).toThrow(message);
  });
});

describe('blocks', () => {
  it.each([
    ['an end alone', '{{ end }}', 'This "end" has no "if"'],
    ['a block without its end', '{{ with 1 }}{{ else }}', 'character 4 of this text: This "with" is never closed'],
    ['break after a loop', '{{ range .List }}{{ end }}{{ break }}', 'only inside "range"'],
    ['define in a block', '{{ if 1 }}{{ define "a" }}{{ end }}{{ end }}', 'top level'],
    ['a template without a name', '{{ template 1 }}', 'needs a name in quotes'],
    ['an outer variable in a definition', '{{ $a := 1 }}{{ define "b" }}{{ $a }}{{ end }}', '$a is not declared'],
  ])('refuses %s', (_name, text, message) => {
    expect(() => renderExample(text)).toThrow(message);
  });
});
