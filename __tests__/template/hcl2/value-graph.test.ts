import { expect, test } from 'vitest';
import { markSensitive, numberValue, objectValue, stringValue, tupleValue } from '../../../src/hcl/values/value.js';
import { report } from '../../support/template-report.js';

test('locals and data sources are evaluated after what they use', async () => {
  const text = `locals {
      c = "\${local.b}!"
      b = data.x.second.out
      a = 1
    }
    data "x" "second" { input = data.x.first.out }
    data "x" "first" {
      nested { input = local.a }
    }`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  read data.x.first: x name=first {nested {input = 1}}
  read data.x.second: x name=second {input = "data.x.first"}
  local.c = "data.x.second!"
  local.b = "data.x.second"
  local.a = 1
  "
`);
});

test('a use of all locals or all data is evaluated last', async () => {
  const text = `locals {
      count = length(local.names)
      names = keys(local)
      ofX   = keys(data.x)
      plain = 1
    }
    data "x" "a" {}
    data "x" "b" {}`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  read data.x.a: x name=a {}
  read data.x.b: x name=b {}
  local.count = 1
  local.names = ["plain"]
  local.ofX = ["a", "b"]
  local.plain = 1
  "
`);
});

test('the members of a cycle are unknown', async () => {
  const text = `locals {
      outside = local.a
      a       = local.b
      b       = data.x.c.out
      self    = local.self
    }
    data "x" "c" { input = local.a }`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  local.outside = unknown(any)
  local.a = unknown(any)
  local.b = unknown(any)
  local.self = unknown(any)
  error dependency-cycle: Dependency cycle at line 3 «a»
    These need each other's values, so none can be computed: local.a -> local.b -> data.x.c -> local.a.
  error dependency-cycle: Dependency cycle at line 5 «self»
    These need each other's values, so none can be computed: local.self -> local.self.
  "
`);
});

test('a misspelt name gets a suggestion', async () => {
  const text = `locals {
      a      = local.regoin
      b      = data.image.ubunut
      c      = data.imaeg.ubuntu
      region = 1
    }
    data "image" "ubuntu" {}`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  read data.image.ubuntu: image name=ubuntu {}
  local.a = unknown(any)
  local.b = unknown(any)
  local.c = unknown(any)
  local.region = 1
  error invalid-attribute: Unsupported attribute at line 2 «.regoin»
    local has no attribute "regoin". Did you mean "region"?
  error invalid-attribute: Unsupported attribute at line 3 «.ubunut»
    data.image has no attribute "ubunut". Did you mean "ubuntu"?
  error invalid-attribute: Unsupported attribute at line 4 «.imaeg»
    data has no attribute "imaeg". Did you mean "image"?
  "
`);
});

test('a sensitive local is masked with what is computed from it', async () => {
  const text = `local "a" {
      expression = lower("HUNTER2")
      sensitive  = true
    }
    local "b" { expression = "\${base64encode(local.a)}" }
    local "c" { expression = "plain" }`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  local.a = sensitive("hunter2") (sensitive)
  local.b = sensitive("aHVudGVyMg==")
  local.c = "plain"
  masked: ["hunter2","aHVudGVyMg=="]
  "
`);
});

test("the secrets in a data source's result are masked and marked", async () => {
  const text = `data "x" "a" {}
    locals { a = data.x.a }`;
  const options = {
    data: objectValue([
      ['marked', markSensitive(stringValue('hunter2'))],
      ['list', tupleValue([stringValue('a hunter2'), stringValue('plain'), numberValue(1)])],
    ]),
  };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  read data.x.a: x name=a {}
  local.a = {list = [sensitive("a hunter2"), "plain", 1], marked = sensitive("hunter2")}
  masked: ["hunter2"]
  "
`);
});

test('the iterator of a dynamic block is no dependency, but its for_each is', async () => {
  const text = `data "x" "a" {
      dynamic "local" {
        for_each = local.list
        content { value = local.value }
      }
      dynamic "other" {
        for_each = [2]
        iterator = local
        content { value = local.value }
      }
    }
    locals {
      list  = [1]
      value = data.x.a.out
    }`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  read data.x.a: x name=a {local {value = 1}, other {value = 2}}
  local.list = [1]
  local.value = "data.x.a"
  "
`);
});

test('path, packer and the clock can be used, in the console too', async () => {
  const text = `locals { a = timestamp() }`;
  const options = {
    name: 'sub/t.pkr.hcl',
    files: { 'sub/note': 'text' },
    console: ['local.a', 'path', 'packer', 'file("note")', 'uuidv4()', 'nothing'],
  };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  local.a = "1975-06-07T08:09:10Z"
  > "1975-06-07T08:09:10Z"
  > {cwd = "<cwd>", root = "sub"}
  > {iterationID = unknown(string), version = "1.16.0", versionFingerprint = unknown(string)}
  > "text"
  > "00010203-0405-4607-8809-0a0b0c0d0e0f"
  > unknown(any)
  error unknown-variable: Unknown variable at console:1 «nothing»
    Nothing is called "nothing" here. If it is meant as text, put it in double quotes.
  "
`);
});
