import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { errorsOf, exampleScope, expressionIn, resultOf } from '../../support/hcl-examples.js';
import { makeProject } from '../../support/project.js';

const FILES = {
  'both.txt': 'outer',
  'outer.txt': 'outer only',
  'web/both.txt': 'inner',
  'web/inner.txt': 'é\r\n',
  'web/binary': Buffer.of(0xff, 0),
  'web/folder/file': '',
  'web/greeting.tpl': '%{ for name in names }${upper(name)} %{ endfor }',
  'web/lone.tpl': '${value}',
  'web/branch.tpl': '%{ if false }${missing}%{ endif }',
  'web/broken.tpl': '${1 +}',
  'web/failing.tpl': '${[][0]}',
  'web/nested.tpl': '${templatefile("lone.tpl", { value = 1 })}',
};

/** The template is in the folder `web`, below the working folder. */
function inProject() {
  const project = makeProject(FILES);
  project.write({ '../home/own.txt': 'home' });
  const scope = exampleScope({ cwd: project.cwd, baseDir: 'web', homeDir: project.host.homeDir });
  return { project, scope, expression: expressionIn(scope) };
}

describe('functions on files', () => {
  it.each([
    ['file keeps the text as it is', 'file("inner.txt")', '"é\\r\\n"'],
    ["file starts at the template's folder", 'file("both.txt")', '"inner"'],
    ["file takes a path that already holds the template's folder", 'file("web/both.txt")', '"inner"'],
    ['file expands the home folder', 'file("~/own.txt")', '"home"'],
    ['filebase64 prefers the working folder', 'base64decode(filebase64("both.txt"))', '"outer"'],
    ["filebase64 falls back on the template's folder", 'filebase64("binary")', '"/wA="'],
    ['fileexists', '[fileexists("inner.txt"), fileexists("outer.txt")]', '[true, false]'],
    ['basename', '[basename("a/b.c"), basename("a/b/"), basename(""), basename("/")]', '["b.c", "b", ".", "/"]'],
    ['dirname', '[dirname("a/b"), dirname("a/b/"), dirname("a"), dirname("/a")]', '["a", "a/b", ".", "/"]'],
    ['pathexpand leaves any other path', 'pathexpand("a/../~")', '"a/../~"'],
    ['templatefile has variables and functions', 'templatefile("greeting.tpl", { names = ["a", "b"] })', '"A B "'],
    ['a lone interpolation keeps its type', 'templatefile("lone.tpl", { value = [1] })', '[1]'],
    ['an unknown variable', 'templatefile("greeting.tpl", { names = [unknown(string)] })', 'unknown(string)'],
    ['a sensitive variable', 'templatefile("lone.tpl", sensitive({ value = 1 }))', 'sensitive(1)'],
    ['an unused secret marks nothing', 'templatefile("lone.tpl", { value = 1, other = sensitive(2) })', '1'],
  ])('%s', async (_name, text, expected) => {
    expect(await resultOf(inProject().expression, text)).toBe(expected);
  });

  it.each([
    ['a missing file', 'file(«"outer.txt"»)', `Cannot read ${JSON.stringify(path.join('web', 'outer.txt'))}`],
    ['a file that is no text', 'file(«"binary"»)', '"binary" is not UTF-8 text'],
    ['a folder for fileexists', 'fileexists(«"folder"»)', '"folder" is not a regular file'],
    ['a path through a file', 'fileexists(«"binary/a"»)', 'Cannot look at "binary/a"'],
    ['the home of another user', 'pathexpand(«"~root/a"»)', 'the current user'],
    ['a variable with a bad name', 'templatefile("lone.tpl", «{ "a b" = 1 }»)', '"a b" cannot be the name'],
  ])('refuses %s', async (_name, marked, message) => {
    expect(await errorsOf(inProject().expression, marked)).toEqual({
      marked,
      message: expect.stringContaining(message),
    });
  });

  it.each([
    ['a missing variable in a branch that is not taken', 'branch.tpl', 'The call gives the template no "missing"'],
    [
      'a syntax error',
      'broken.tpl',
      'Expected a value, but found "}". The file is read by "templatefile" on test line 1.',
    ],
    ['an error in evaluation', 'failing.tpl', '[] has no element 0'],
    ['a nested templatefile', 'nested.tpl', 'A template file cannot render another.'],
  ])('templatefile refuses %s', async (_name, file, message) => {
    await expect(resultOf(inProject().expression, `templatefile("${file}", {})`)).rejects.toThrow(message);
  });

  it('abspath starts at the working folder', async () => {
    const { project, expression } = inProject();
    expect(await resultOf(expression, 'abspath("a/../b")')).toBe(JSON.stringify(project.path('b')));
  });

  it('pathexpand gives the home folder for a tilde alone', async () => {
    const { project, expression } = inProject();
    expect(await resultOf(expression, 'pathexpand("~")')).toBe(JSON.stringify(project.host.homeDir));
  });

  it('templatefile reports what the template derives from a secret', async () => {
    const reported: string[] = [];
    const scope = { ...inProject().scope, onDerivedSecret: (text: string) => reported.push(text) };
    await resultOf(expressionIn(scope), 'templatefile("greeting.tpl", { names = [sensitive("abc")] })');
    expect(reported).toEqual(['ABC']);
  });
});
