import { expect, test } from 'vitest';
import { report } from '../../support/template-report.js';

test('names in only, except and override that match no source', async () => {
  const text = `source "docker" "ubuntu" {}
    source "docker" "unused" {}
    build {
      sources = ["docker.ubuntu"]
      provisioner "p" {
        except   = ["ubuntu", "source.docker.ubuntu", "docker.ubunut", "elsewhere", "docker.unused"]
        override = { "docker.ubuntu" = {}, unused = {} }
      }
      post-processor "q" {
        only   = ["docker.ubuntu"]
        except = ["docker.unused"]
      }
    }`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  build docker.ubuntu (ubuntu): docker name=ubuntu {}
    provisioner p {}
    chain
      q {}
  warning unknown-source: Unknown name in "except" at line 6 «"ubuntu"»
    "ubuntu" is not one of this build's sources. Did you mean "docker.ubuntu"?
  warning unknown-source: Unknown name in "except" at line 6 «"source.docker.ubuntu"»
    "source.docker.ubuntu" is not one of this build's sources. Did you mean "docker.ubuntu"?
  warning unknown-source: Unknown name in "except" at line 6 «"docker.ubunut"»
    "docker.ubunut" is not one of this build's sources. Did you mean "docker.ubuntu"?
  warning unknown-source: Unknown name in "except" at line 6 «"elsewhere"»
    "elsewhere" is not one of this build's sources. They are: docker.ubuntu, docker.unused.
  error invalid-option: Conflicting options at line 11 «["docker.unused"]»
    A post-processor takes "only" or "except", not both.
  warning unknown-source: Unknown name in "override" at line 7 «"docker.ubuntu"»
    "docker.ubuntu" is not one of this build's sources. Did you mean "ubuntu"?
  "
`);
});

test('an override must be an object of objects, or null or unknown', async () => {
  const text = `variable "unknown" {}
    source "x" "a" {}
    build {
      sources = ["x.a"]
      provisioner "block" {
        override {}
      }
      provisioner "text" { override = "a" }
      provisioner "entry" { override = { a = 1 } }
      provisioner "null" { override = null }
      provisioner "unknown" { override = var.unknown }
      provisioner "unknown-entry" { override = { a = var.unknown } }
    }`;
  const options = { context: { mayBeUnset: 'all' } };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.unknown = unknown(any)
  build x.a (a): x name=a {}
    provisioner block {}
    provisioner text {}
    provisioner entry {}
    provisioner null {}
    provisioner unknown {}
    provisioner unknown-entry {}
  error invalid-option: Invalid option "override" at line 6 «override»
    "override" takes an object with an object of options for each source: { NAME = { … } }.
  error invalid-option: Invalid option "override" at line 8 «"a"»
    "override" takes an object with an object of options for each source: { NAME = { … } }.
  error invalid-option: Invalid option "override" at line 9 «1»
    "override" takes an object with an object of options for each source: { NAME = { … } }.
  "
`);
});

test('unknown options take their defaults', async () => {
  const text = `variable "unknown" {}
    source "x" "a" {}
    build {
      sources = ["x.a"]
      provisioner "p" {
        only              = var.unknown
        except            = var.unknown
        pause_before      = var.unknown
        max_retries       = var.unknown
        continue_on_error = var.unknown
      }
    }`;
  const options = { context: { mayBeUnset: 'all' } };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.unknown = unknown(any)
  build x.a (a): x name=a {}
    provisioner p {}
  "
`);
});
