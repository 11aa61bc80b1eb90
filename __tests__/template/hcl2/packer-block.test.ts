import { expect, test } from 'vitest';
import { report } from '../../support/template-report.js';

test('valid requirements are listed once', async () => {
  const text = `packer {
      required_version = ">= 1.7.0"
      required_plugins {
        my-cloud2 = { source = "example.com/acme/cloud", version = "~> 1" }
      }
      required_plugins {
        my-cloud2 = { source = "example.com/acme/cloud", version = "~> 2" }
      }
    }`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  plugin my-cloud2: example.com/acme/cloud ~> 1 at line 4 «my-cloud2»
  error duplicate-definition: Duplicate required plugin at line 7 «my-cloud2»
    The required plugin "my-cloud2" is already declared on t.pkr.hcl line 4.
  "
`);
});

test('versions that are too new or malformed', async () => {
  const text = `packer { required_version = ">= 99" }
    packer { required_version = "new" }`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  error unsupported-version: Unsupported Packer version at line 1 «">= 99"»
    The template asks for Packer ">= 99", and this release of Packwright stands in for Packer 1.16.0.
  error invalid-requirement: Invalid version constraint at line 2 «"new"»
    "new" is not a version constraint. Write one such as ">= 1.7.0" or "~> 1.2, != 1.2.3".
  "
`);
});

test('each faulty requirement is reported and left out', async () => {
  const text = `packer {
      required_plugins {
        Upper    = { source = "example.com/a/b", version = "1" }
        end-     = { source = "example.com/a/b", version = "1" }
        text     = "1.0"
        computed = var.a
        misspelt = { source = "example.com/a/b", versoin = "1" }
        number   = { source = 1, version = "1" }
        address  = { source = "b", version = "1" }
        version  = { source = "example.com/a/b", version = "new" }
      }
    }`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  error invalid-requirement: Invalid required plugin at line 3 «Upper»
    The name "Upper" may hold only lower-case letters, digits and single dashes between them.
  error invalid-requirement: Invalid required plugin at line 4 «end-»
    The name "end-" may hold only lower-case letters, digits and single dashes between them.
  error invalid-requirement: Invalid required plugin at line 5 «text»
    An entry is an object, as in text = { source = "github.com/hashicorp/text", version = "~> 1" }.
  error variables-not-allowed: Variables not allowed at line 6 «var»
    "var" cannot be used here, nor can any variable.
  error invalid-requirement: Invalid required plugin at line 7 «"1"»
    An entry takes "source" and "version", not "versoin". Did you mean "version"?
  error invalid-requirement: Invalid required plugin at line 7 «misspelt»
    The entry needs a "version" that is a string, as in misspelt = { source = "github.com/hashicorp/misspelt", version = "~> 1" }.
  error invalid-requirement: Invalid required plugin at line 8 «1»
    The entry needs a "source" that is a string, as in number = { source = "github.com/hashicorp/number", version = "~> 1" }.
  error invalid-requirement: Invalid required plugin at line 9 «"b"»
    A plugin source names a host, an owner and a plugin, such as "github.com/hashicorp/docker".
  error invalid-requirement: Invalid version constraint at line 10 «"new"»
    "new" is not a version constraint. Write one such as ">= 1.7.0" or "~> 1.2, != 1.2.3".
  "
`);
});
