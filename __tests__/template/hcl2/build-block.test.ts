import { expect, test } from 'vitest';
import { report } from '../../support/template-report.js';

test('steps get their options, sources and overrides', async () => {
  const text = `source "x" "a" { label = "\${build.name}/\${source.type}/\${source.name}" }
    source "x" "b" {}
    build {
      name        = "group"
      description = "Two builds."
      sources     = ["sources.x.a"]
      source "x.b" { name = "renamed" }
      provisioner "first" {
        name              = "named"
        pause_before      = "1s"
        timeout           = "2s"
        max_retries       = 3
        continue_on_error = true
        text              = source.name
        override          = { renamed = { text = "overridden" } }
      }
      provisioner "second" {
        only    = ["x.renamed"]
        timeout = "0s"
      }
      error-cleanup-provisioner "clean" { except = ["x.renamed"] }
      post-processor "alone" {
        only     = ["x.a"]
        override = { a = { kept = true } }
      }
      post-processors {
        post-processor "one" { keep_input_artifact = false }
        post-processor "two" { except = ["x.a"] }
      }
    }`;
  const options = { render: '{{build_type}}/{{build_name}}' };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  group group: Two builds.
  build group.x.a (a): x name=a {label = "group/x/a"} renders x/a
    provisioner first name=named pauseBeforeMilliseconds=1000 timeoutMilliseconds=2000 maxRetries=3 continueOnError=true {text = "a"} renders x/a
    on error clean {} renders x/a
    chain
      alone {override = {a = {kept = true}}} renders x/a
    chain
      one keepInputArtifact=false {} renders x/a
  build group.x.renamed (b): x name=b {} renders x/b
    provisioner first name=named pauseBeforeMilliseconds=1000 timeoutMilliseconds=2000 maxRetries=3 continueOnError=true {text = "overridden" (loose)} renders x/b
    provisioner second {} renders x/b
    chain
      one keepInputArtifact=false {} renders x/b
      two {} renders x/b
  "
`);
});

test('build values are unknown while planning', async () => {
  const text = `source "x" "a" {}
    build {
      sources = ["x.a"]
      provisioner "p" {
        all   = build
        wrong = build.Other
      }
    }`;
  const options = { values: { known: false, names: ['Extra'] } };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  build x.a (a): x name=a {}
    provisioner p {all = {ConnType = unknown(string), Extra = unknown(string), Host = unknown(string), ID = unknown(string), PackerHTTPAddr = unknown(string), PackerHTTPIP = unknown(string), PackerHTTPPort = unknown(string), PackerRunUUID = unknown(string), Password = unknown(string), Port = unknown(number), SSHPrivateKey = unknown(string), SSHPublicKey = unknown(string), User = unknown(string), WinRMPassword = unknown(string), name = ""}, wrong = unknown(any)}
  error invalid-attribute: Unsupported attribute at line 6 «.Other»
    build has no attribute "Other".
  "
`);
});

test("any build value that a step mentions is accepted if the builder's names are not known", async () => {
  const text = `source "x" "a" {}
    build {
      sources = ["x.a"]
      provisioner "p" { value = [build.Other, source.type, can(build["type\${""}"])] }
    }`;
  const options = { values: { known: false, names: undefined } };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  build x.a (a): x name=a {}
    provisioner p {value = [unknown(string), "x", false]}
  "
`);
});

test('build values are real once the builder has run', async () => {
  const text = `source "x" "a" {}
    build {
      sources = ["x.a"]
      provisioner "p" { value = [build.Port, build.Extra, build.Host, build.User, build.name] }
    }`;
  const options = {
    values: { known: true, names: [], generated: { Port: 22, Extra: 'e', Host: null, User: undefined } },
  };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  build x.a (a): x name=a {}
    provisioner p {value = [22, "e", "", "", ""]}
  "
`);
});

test('mistakes in a build', async () => {
  const text = `source "x" "a" {}
    build {}
    build {
      sources = ["x.a"]
      hcp_packer_registry {}
      error-cleanup-provisioner "first" {}
      error-cleanup-provisioner "second" {}
    }`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  build x.a (a): x name=a {}
    on error first {}
  error missing-option: Missing source at line 2 «build»
    A build needs at least one source. List them in sources = ["source.TYPE.NAME"].
  warning hcp-not-supported: Nothing is published to HCP Packer at line 5 «hcp_packer_registry»
    Packwright does not talk to HCP Packer. The images are built, but nothing is published there.
  error duplicate-definition: Duplicate block at line 7 «error-cleanup-provisioner "second"»
    A build takes one "error-cleanup-provisioner".
  "
`);
});

test('unknown names are not checked', async () => {
  const text = `variable "name" { type = string }
    source "x" "a" {}
    build {
      name = var.name
      source "x.a" { name = var.name }
      provisioner "p" {
        except   = ["anything"]
        value    = build.Anything
        override = { anything = {} }
      }
    }
    build { sources = [var.name] }
    build { sources = split(",", var.name) }`;
  const options = { context: { mayBeUnset: 'all' } };
  expect(await report(text, options)).toMatchInlineSnapshot(`
  "
  var.name = unknown(string)
  group <unknown>: undefined
  build <unknown>.x.<unknown> (a): x name=a {}
    provisioner p {value = unknown(any)}
  "
`);
});

test('sources that do not exist', async () => {
  const text = `source "docker" "ubuntu" {}
    source "qemu" "debian" {}
    build {
      sources = ["source.docker.ubunut", "elsewhere", "a.b.docker.ubuntu"]
      source "other.thing" {}
    }`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  error unknown-source: Unknown source at line 4 «"source.docker.ubunut"»
    "source.docker.ubunut" is no source. A source is named as "source.TYPE.NAME". Did you mean "source.docker.ubuntu"?
  error unknown-source: Unknown source at line 4 «"elsewhere"»
    "elsewhere" is no source. A source is named as "source.TYPE.NAME". There are: source.docker.ubuntu, source.qemu.debian.
  error unknown-source: Unknown source at line 4 «"a.b.docker.ubuntu"»
    "a.b.docker.ubuntu" is no source. A source is named as "source.TYPE.NAME". There are: source.docker.ubuntu, source.qemu.debian.
  error unknown-source: Unknown source at line 5 «"other.thing"»
    "other.thing" is no source. A source is named as "source.TYPE.NAME". There are: source.docker.ubuntu, source.qemu.debian.
  "
`);
});

test('a template without sources', async () => {
  const text = `build { sources = ["x.a"] }`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  error unknown-source: Unknown source at line 1 «"x.a"»
    "x.a" is no source. A source is named as "source.TYPE.NAME". The template has no "source" block.
  "
`);
});

test("a build's source block adds blocks and new arguments, but repeats none", async () => {
  const text = `source "x" "a" {
      size = 1
      disk { id = 1 }
      tag { id = 1 }
    }
    build {
      source "source.x.a" {
        name  = ""
        size  = 2
        extra = true
        tag   = 1
        disk { id = 2 }
      }
    }`;
  expect(await report(text)).toMatchInlineSnapshot(`
  "
  build x.a (a): x name=a {size = 1, disk {id = 1} {id = 2}, tag {id = 1}, extra = true}
  error duplicate-definition: Duplicate argument at line 9 «size»
    "size" is already set on t.pkr.hcl line 2. A build can only add what its source leaves out.
  error duplicate-definition: Duplicate argument at line 11 «tag»
    "tag" is already set on t.pkr.hcl line 4. A build can only add what its source leaves out.
  "
`);
});
