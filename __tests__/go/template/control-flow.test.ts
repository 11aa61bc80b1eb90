import { describe, expect, it } from 'vitest';
import { renderExample } from '../../support/go-templates.js';

describe('if, with and variables', () => {
  it.each([
    ['empty values are false', '{{ if or 0 0.0 "" false .None .NoMap .Missing }}a{{ else }}b{{ end }}', 'b'],
    ['other values are true', '{{ if and 1 "0" .List .Map }}{{ .Name }}{{ end }}', 'web'],
    ['else with', '{{ with "" }}a{{ else with .Name }}{{ . }}{{ end }}', 'web'],
    [
      'a declaration hides a variable for its block',
      '{{ $a := 1 }}{{ if 1 }}{{ $a := 2 }}{{ $a }}{{ end }}{{ $a }}',
      '21',
    ],
    ['a missing key', '{{ .Missing }}', '<no value>'],
  ])('%s', (_name, text, expected) => {
    expect(renderExample(text)).toBe(expected);
  });

  it.each([
    ['a field of a string', '{{ .Name.a }}', 'no field "a" in a string'],
    ['an argument for a field', '{{ .Name 1 }}', 'Only a function takes'],
    ['nil as a command', '{{ nil }}', 'only be an argument'],
  ])('refuses %s', (_name, text, message) => {
    expect(() => renderExample(text)).toThrow(message);
  });
});

describe('range', () => {
  it.each([
    ['one variable is the element', '{{ range $v := .List }}{{ $v }}{{ else }}-{{ end }}', 'abc'],
    ['a map gives its keys in order', '{{ range $k, $v := .Map }}{{ $k }}{{ $v }}{{ end }}', 'x1y2'],
    ['a number counts from zero', '{{ range $i := 3 }}{{ $i }}{{ end }}', '012'],
    ['else is for nothing', '{{ range .None }}a{{ else }}b{{ end }}{{ range .Missing }}c{{ else }}d{{ end }}', 'bd'],
    ['break', '{{ range 3 }}{{ if eq . 1 }}{{ break }}{{ end }}{{ . }}{{ end }}.', '0.'],
    ['continue', '{{ range 3 }}{{ if eq . 1 }}{{ continue }}{{ end }}{{ . }}{{ end }}', '02'],
  ])('%s', (_name, text, expected) => {
    expect(renderExample(text)).toBe(expected);
  });

  it.each([
    ['a string', '{{ range .Name }}{{ end }}', 'cannot go over a string'],
    ['two variables for a number', '{{ range $i, $v := 3 }}{{ end }}', 'cannot go over a whole number'],
  ])('refuses %s', (_name, text, message) => {
    expect(() => renderExample(text)).toThrow(message);
  });
});

describe('named templates', () => {
  it.each([
    [
      'a template has its own data',
      '{{ template "a" 1 }}{{ template "a" }}{{ $.Name }}{{ define "a" }}[{{ $ }}]{{ end }}',
      '[1][<no value>]web',
    ],
    ['a block defines and renders', '{{ block "a" .Name }}{{ . }}{{ end }}{{ template "a" 1 }}', 'web1'],
  ])('%s', (_name, text, expected) => {
    expect(renderExample(text)).toBe(expected);
  });

  it.each([
    ['a template that is not defined', '{{ template "a" }}', 'No template is defined as "a"'],
    [
      'a template that calls itself for ever',
      '{{ define "a" }}{{ template "a" }}{{ end }}{{ template "a" }}',
      '100 levels deep',
    ],
  ])('refuses %s', (_name, text, message) => {
    expect(() => renderExample(text)).toThrow(message);
  });
});
