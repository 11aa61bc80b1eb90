import { expect, it } from 'vitest';
import { packwright } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';
import { disk, TEMPLATES } from './templates.js';

const BASES = `image "base" {
  for_each = ["amd64", "arm64"]
  template = "disk.pkr.hcl"
  vars     = { name = each.key }
}
`;

async function problems(text: string, ...flags: string[]) {
  const project = makeProject({ ...TEMPLATES, 'packwright.hcl': text, 'size.txt': '' });
  const { output } = await packwright(project, ['validate', ...flags, 'packwright.hcl']);
  return output;
}

it.each(['disk.pkr.hcl', 'copy.json'])(
  'a variable that %s lacks is to be set in the image, not with -var',
  async (file) => {
    expect(await problems(`image "a" { template = "${file}" }`)).toContain(
      'In a project, a template gets its values from "vars" and "var_files" of its image',
    );
  },
);

it("a template's variable that is given to the run is explained", async () => {
  expect(await problems(disk('a'), '-var=content=x')).toContain(
    'The run sets only the variables of the project file, which passes them on in "vars".',
  );
});

it("the project file's own unset variable gets no advice about images", async () => {
  const output = await problems(`variable "v" {}\n${disk('a')}`);
  expect([output.includes('Unset variable "v"'), output.includes('"vars"')]).toEqual([true, false]);
});

it.each([
  { name: 'vars', app: disk('app', 'content = image.base-arm64.id') },
  { name: 'depends_on', app: disk('app', '', 'depends_on = [image.base-arm64]') },
])("an image's name in $name is told apart from its block and key", async ({ app }) => {
  expect(await problems(BASES + app)).toContain('Write image.base["arm64"] for the image base-arm64.');
});

it('a build that an image lacks comes with the names of those that it has', async () => {
  expect(await problems(BASES + disk('app', 'content = image.base["arm64"].builds["d"].id'))).toContain(
    'Its builds are: file.d.',
  );
});

it('a var-file of no known kind is reported on the line of its option', async () => {
  const text = `image "a" {
    template  = "two.pkr.hcl"
    var_files = ["size.txt"]
  }`;
  expect(await problems(text)).toContain('on packwright.hcl line 3:');
});
