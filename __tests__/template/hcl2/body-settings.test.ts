import { expect, test } from 'vitest';
import { report } from '../../support/template-report.js';

test('nested blocks take no labels, and share no name with an argument', async () => {
  const text = `data "x" "a" {
      disk = 1
      disk {}
      tag "name" {}
    }`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  read data.x.a: x name=a {disk = 1}
  error duplicate-definition: Duplicate option at line 3 «disk»
    "disk" is set both as an argument and as a block.
  error invalid-block: Too many labels at line 4 «"name"»
    A "tag" block takes no labels here.
  "
`);
});

test('in JSON, only what holds a dynamic block is read as a block', async () => {
  const text = `{
      "locals": { "list": [1] },
      "data": { "x": { "a": {
        "plain": { "dynamic": true },
        "disk": { "id": 0 },
        "dynamic": { "disk": { "for_each": "\${local.list}", "content": { "id": "\${disk.value}" } } },
        "outer": [{ "id": 1 }, { "dynamic": { "inner": { "for_each": [2], "content": {} } } }]
      } } }
    }`;
  const options = { name: 't.pkr.json' };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  read data.x.a: x name=a {plain = {dynamic = true} (json), disk {id = 0 (json)} {id = 1 (json)}, outer {id = 1 (json)} {inner {}}}
  local.list = [1]
  "
`);
});
