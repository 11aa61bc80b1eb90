import { expect, test } from 'vitest';
import { report, varFile } from '../../support/template-report.js';

test('names must be valid and unique', async () => {
  const text = `variable "1a" { default = 1 }
    variables { a = 1 }
    variable "a" { default = 2 }
    local "b c" { expression = 1 }
    locals { d = 1 }
    locals { d = 2 }
    data "x" "y z" {}
    data "x" "w" {}
    data "x" "w" {}
    source "x" "y" {}
    source "x" "y" {}
    local "e" {}`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  read data.x.y z: x name=y z {}
  read data.x.w: x name=w {}
  var.1a = 1, default 1
  var.a = 1, default 1
  local.b c = 1
  local.d = 1
  local.e = unknown(any)
  error invalid-name: Invalid variable name at line 1 «"1a"»
    "1a" will not do: a name starts with a letter or "_", and holds only letters, digits, "_" and "-".
  error duplicate-definition: Duplicate variable at line 3 «"a"»
    The variable "a" is already declared on t.pkr.hcl line 2.
  error invalid-name: Invalid local name at line 4 «"b c"»
    "b c" will not do: a name starts with a letter or "_", and holds only letters, digits, "_" and "-".
  error duplicate-definition: Duplicate local at line 6 «d»
    The local "d" is already declared on t.pkr.hcl line 5.
  error invalid-name: Invalid data source name at line 7 «"y z"»
    "y z" will not do: a name starts with a letter or "_", and holds only letters, digits, "_" and "-".
  error duplicate-definition: Duplicate data source at line 9 «data "x" "w"»
    The data source "x.w" is already declared on t.pkr.hcl line 8.
  error missing-option: Missing argument at line 12 «{»
    The argument "expression" is required here.
  error duplicate-definition: Duplicate source at line 11 «source "x" "y"»
    The source "x.y" is already declared on t.pkr.hcl line 10.
  "
`);
});

test('blocks that do not belong at the top level', async () => {
  const text = `output "a" {}
    resource "a" "b" {}
    provider "a" {}
    terraform {}
    required_plugins {}
    provisioner "a" {}
    error-cleanup-provisioner "a" {}
    post-processor "a" {}
    post-processors {}
    communicator "ssh" "a" {}
    hcp_packer_registry {}`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  error unknown-option: Unknown block at line 1 «output»
    No "output" block belongs here. Templates have no outputs. The "manifest" post-processor records what was built.
  error unknown-option: Unknown block at line 2 «resource»
    No "resource" block belongs here. Templates have no resources. A machine to build is a "source" block.
  error unknown-option: Unknown block at line 3 «provider»
    No "provider" block belongs here. Templates have no providers. List plugins in packer { required_plugins { … } }.
  error unknown-option: Unknown block at line 4 «terraform»
    No "terraform" block belongs here. In a template this block is called "packer".
  error unknown-option: Unknown block at line 5 «required_plugins»
    No "required_plugins" block belongs here. It belongs inside a "packer" block.
  error unknown-option: Unknown block at line 6 «provisioner»
    No "provisioner" block belongs here. It belongs inside a "build" block.
  error unknown-option: Unknown block at line 7 «error-cleanup-provisioner»
    No "error-cleanup-provisioner" block belongs here. It belongs inside a "build" block.
  error unknown-option: Unknown block at line 8 «post-processor»
    No "post-processor" block belongs here. It belongs inside a "build" block.
  error unknown-option: Unknown block at line 9 «post-processors»
    No "post-processors" block belongs here. It belongs inside a "build" block.
  warning unused-setting: Unused block at line 10 «communicator "ssh" "a"»
    Packer reads no "communicator" block. Set its options in the source.
  warning hcp-not-supported: Nothing is published to HCP Packer at line 11 «hcp_packer_registry»
    Packwright does not talk to HCP Packer. The images are built, but nothing is published there.
  "
`);
});

test('the shape of a build is checked even if evaluation never starts', async () => {
  const text = `build {
      nmae = "a"
      post-processors {
        provisioner "a" {}
      }
    }`;
  const options = { variables: [varFile('absent.hcl')] };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  not loaded
  error unknown-option: Unknown argument at line 2 «nmae»
    No argument called "nmae" belongs here. Did you mean "name"?
  error unknown-option: Unknown block at line 4 «provisioner»
    No block called "provisioner" belongs here.
  error unreadable-file: Cannot read file
    Cannot read "absent.hcl": no such file or folder.
  "
`);
});
