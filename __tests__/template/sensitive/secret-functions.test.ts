import { expect, test } from 'vitest';
import { Failure } from '../../../src/diagnostics/failure.js';
import { ECHOING_STORES, report } from '../../support/template-report.js';

test('without stores every secret is unknown', async () => {
  const text = `locals {
      a = vault("path", "key")
      b = consul_key("key")
      c = aws_secretsmanager("name", null)
      d = aws_secretsmanager_raw("name")
    }`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  local.a = sensitive(unknown(string))
  local.b = unknown(string)
  local.c = sensitive(unknown(string))
  local.d = sensitive(unknown(string))
  "
`);
});

test('each function asks its store', async () => {
  const text = `locals {
      a = vault("path", "key")
      b = consul_key("key")
      c = [aws_secretsmanager("name", "key"), aws_secretsmanager("name", null), aws_secretsmanager("name")]
      d = aws_secretsmanager_raw("name")
    }`;
  const options = { context: { secretStores: ECHOING_STORES } };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  local.a = sensitive("vault:path:key")
  local.b = "consulKey:key"
  local.c = [sensitive("secretsManager:name:key"), sensitive("secretsManager:name:"), sensitive("secretsManager:name:")]
  local.d = sensitive("secretsManagerRaw:name")
  "
`);
});

test("a store's failure is reported at the call", async () => {
  const text = `locals { a = consul_key("key") }`;
  const options = {
    context: {
      secretStores: {
        consulKey() {
          throw new Failure('Consul has no such key.');
        },
      },
    },
  };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  local.a = unknown(any)
  error function-failed: Error in function call at line 1 «consul_key("key")»
    The call to "consul_key" failed. Consul has no such key.
  "
`);
});
