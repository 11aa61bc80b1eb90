import { expect, test } from 'vitest';
import type { CommandName } from '../../../src/action/inputs/inputs.js';
import { findTemplates } from '../../../src/action/inputs/template-paths.js';
import { makeProject } from '../../support/project.js';
import { nullTemplate } from '../../support/templates.js';

function find(command: CommandName, ...lines: string[]) {
  const { cwd } = makeProject({
    'split/source.pkr.hcl': 'source "null" "a" {}',
    'split/whole.pkr.hcl': nullTemplate(),
    'split/v.pkrvars.hcl': '',
    'apart/a.pkr.hcl': nullTemplate(),
    'apart/b.pkr.json': '{"source" : {}, "build" : {}}',
    'one[1]/main.pkr.hcl': nullTemplate(),
    'old/t.json': '{"builders" : []}',
    'old/package.json': '{}',
    'old/notes.txt': '"builders": []',
    'node_modules/x/main.pkr.hcl': '',
  });
  return findTemplates(lines, new Set([command]), cwd);
}

test.each([
  { name: 'files that need each other are their folder', lines: ['split/*'], templates: ['split'] },
  { name: 'some files of a folder are each a template', lines: ['split/w*'], templates: ['split/whole.pkr.hcl'] },
  {
    name: 'files that stand alone are each a template',
    lines: ['./apart/*'],
    templates: ['apart/a.pkr.hcl', 'apart/b.pkr.json'],
  },
  { name: 'JSON counts only if it has builders', lines: ['old/*'], templates: ['old/t.json'] },
  { name: 'a glob takes the folders that hold a template', lines: ['*/'], templates: ['apart', 'one[1]', 'split'] },
  { name: 'a path that exists is no glob', lines: ['one[1]'], templates: ['one[1]'] },
  {
    name: '"!" takes folders away, and packages are not searched',
    lines: ['**/*.pkr.hcl', '!apart/', '!split', '!'],
    templates: ['one[1]'],
  },
  { name: 'a missing file is left to the command', lines: ['gone.pkrvars.hcl'], templates: ['gone.pkrvars.hcl'] },
])('$name', async ({ lines, templates }) => {
  expect(await find('validate', ...lines)).toMatchObject({ templates });
});

test('fmt takes HCL files, each once, and a file that is missing', async () => {
  expect(await find('fmt', 'apart/*', 'apart/a*', 'split/v*', 'gone.json')).toMatchObject({
    formattable: ['gone.json', 'apart/a.pkr.hcl', 'split/v.pkrvars.hcl'],
  });
});

const SUBFOLDERS = 'To take the templates in a folder and all its subfolders, use a glob such as "old/**/*.pkr.hcl".';
test.each<[CommandName, string, string]>([
  ['validate', '!old', 'only takes matches away. Add a line such as "**/*.pkr.hcl".'],
  ['validate', 'old', `has "old", which matches no template. ${SUBFOLDERS} For a legacy JSON template, name the file.`],
  ['validate', 'old/*.hcl', `has "old/*.hcl", which matches no template. ${SUBFOLDERS}`],
  ['fmt', 'old', `has "old", which matches no template or var-file in HCL for "fmt" to check. ${SUBFOLDERS}`],
  [
    'validate',
    'gone/**/*.pkr.hcl',
    'has "gone/**/*.pkr.hcl", which matches no template. Check the path, "working-directory" and any line that starts with "!", and that the repository is checked out.',
  ],
])('%s of "%s" is refused', async (command, line, problem) => {
  await expect(find(command, line)).rejects.toMatchObject({ message: `The "template" input ${problem}` });
});
