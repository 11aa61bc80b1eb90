import { expect, test } from 'vitest';
import { report } from '../../support/template-report.js';

test('keys and values of each kind of collection', async () => {
  const text = `variable "unknown" { type = list(number) }
    local "secret" {
      expression = { key = "hunter2" }
      sensitive  = true
    }
    data "x" "a" {
      dynamic "list" {
        for_each = ["a", "b"]
        content { item = list }
      }
      dynamic "set" {
        for_each = convert(["a"], set(string))
        iterator = each
        content {
          dynamic "inner" {
            for_each = { k = "v" }
            content { item = [each.key, inner.key, inner.value] }
          }
        }
      }
      dynamic "unknown" {
        for_each = var.unknown
        content { item = unknown }
      }
      dynamic "secret" {
        for_each = local.secret
        content { item = [secret.key, secret.value] }
      }
    }`;
  const options = { context: { mayBeUnset: 'all' } };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  read data.x.a: x name=a {list {item = {key = 0, value = "a"}} {item = {key = 1, value = "b"}}, set {inner {item = ["a", "k", "v"]}}, unknown {item = {key = unknown(any), value = unknown(number)}}, secret {item = [sensitive("key"), sensitive("hunter2")]}}
  var.unknown = unknown(list(number))
  local.secret = sensitive({key = "hunter2"}) (sensitive)
  masked: ["hunter2"]
  "
`);
});

test('sources, builds and steps can be made', async () => {
  const text = `dynamic "source" {
      for_each = ["a"]
      labels   = ["x", source.value]
      content { value = source.value }
    }
    dynamic "build" {
      for_each = ["one"]
      iterator = each
      content {
        name    = each.value
        sources = ["x.a"]
        post-processors {
          dynamic "post-processor" {
            for_each = ["p", "q"]
            labels   = [post-processor.value]
            content {}
          }
        }
      }
    }`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  group one: undefined
  build one.x.a (a): x name=a {value = "a"}
    chain
      p {}
      q {}
  "
`);
});

test('malformed dynamic blocks make nothing', async () => {
  const text = `data "x" "a" {
      dynamic {}
      dynamic "a" "b" {}
      dynamic "none" { for_each = [1] }
      dynamic "two" {
        for_each = [1]
        content {}
        content {}
      }
      dynamic "options" {
        for_each = [1]
        iterator = "each"
        labels   = ["a"]
        content {}
      }
      dynamic "missing" {
        content {}
      }
    }`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  read data.x.a: x name=a {}
  error invalid-block: Invalid dynamic block at line 2 «dynamic»
    A "dynamic" block takes one label, the type of the blocks that it makes.
  error invalid-block: Invalid dynamic block at line 3 «dynamic "a" "b"»
    A "dynamic" block takes one label, the type of the blocks that it makes.
  error invalid-block: Invalid dynamic block at line 4 «dynamic "none"»
    A "dynamic" block needs exactly one "content" block.
  error invalid-block: Invalid dynamic block at line 8 «content»
    A "dynamic" block needs exactly one "content" block.
  error invalid-block: Invalid iterator at line 12 «"each"»
    The iterator is one name, with no quotes.
  error invalid-block: Invalid labels at line 13 «["a"]»
    These blocks take no labels.
  error missing-option: Missing argument at line 16 «{»
    The argument "for_each" is required here.
  "
`);
});

test('for_each takes only collections', async () => {
  const text = `variable "text" { type = string }
    data "x" "a" {
      dynamic "a" {
        for_each = null
        content {}
      }
      dynamic "b" {
        for_each = 1
        content {}
      }
      dynamic "c" {
        for_each = var.text
        content {}
      }
    }`;
  const options = { context: { mayBeUnset: 'all' } };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  read data.x.a: x name=a {}
  var.text = unknown(string)
  error invalid-block: Invalid "for_each" at line 4 «null»
    It takes a list, set, map or object, not null.
  error invalid-block: Invalid "for_each" at line 8 «1»
    It takes a list, set, map or object, not a number.
  error invalid-block: Invalid "for_each" at line 12 «var.text»
    It takes a list, set, map or object, not a string.
  "
`);
});

test('the type and the labels must suit the place', async () => {
  const text = `dynamic "sorce" {}
    dynamic "source" {
      for_each = [1]
      content {}
    }
    dynamic "source" {
      for_each = [null, []]
      labels   = ["x", source.value]
      content {}
    }`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  error invalid-block: Invalid dynamic block at line 1 «"sorce"»
    No "sorce" blocks can be made here. Did you mean "source"?
  error invalid-block: Invalid labels at line 2 «dynamic "source"»
    These blocks need labels = ["TYPE", "NAME"].
  error invalid-block: Invalid labels at line 8 «source.value»
    A label cannot be null.
  error invalid-option: Invalid "labels" at line 8 «source.value»
    The value does not fit: a string is required, not a tuple.
  "
`);
});

test.each(['bool', 'number'])('an unknown %s is no collection', async (type) => {
  const text = `variable "a" { type = ${type} }
    data "x" "a" {
      dynamic "a" {
        for_each = var.a
        content {}
      }
    }`;
  expect(await report(text, { context: { mayBeUnset: 'all' } })).toContain(
    `It takes a list, set, map or object, not a ${type}.`,
  );
});
