// Small templates for the images of test projects.
import { block } from '../../support/templates.js';

/** Adds its name to the file "order", and then runs `script`. */
export const STEP = `
variable "name" {}
variable "after" { default = "" }
variable "script" { default = "true" }
source "null" "a" { communicator = "none" }
build {
  sources = ["source.null.a"]
  provisioner "shell-local" { inline = ["echo \${var.name} >>order", var.script] }
}
`;

/** Makes NAME.img, which holds `content`. */
export const DISK = `
variable "name" {}
variable "content" { default = "plain" }
source "file" "d" {
  content = var.content
  target  = "\${var.name}.img"
}
build {
  sources = ["source.file.d"]
  provisioner "shell-local" { inline = ["echo \${var.name} >>order"] }
}
`;

/** Copies the file `from` to NAME.img, and is a legacy template. */
export const COPY = JSON.stringify({
  variables: { name: null, from: null, note: '' },
  builders: [{ type: 'file', source: '{{user `from`}}', target: '{{user `name`}}.img' }],
  provisioners: [{ type: 'shell-local', inline: ['echo {{user `name`}} >>order', 'true {{user `note`}}'] }],
});

export const TWO_BUILDS = `
source "file" "one" {
  content = "1"
  target  = "one.img"
}
source "file" "two" {
  content = "2"
  target  = "two.img"
}
build {
  sources = ["source.file.one", "source.file.two"]
  post-processor "shell-local" {
    name   = "push"
    inline = ["echo $PACKER_BUILD_NAME >>pushed"]
  }
}
`;

export const TEMPLATES = { 'step.pkr.hcl': STEP, 'disk.pkr.hcl': DISK, 'copy.json': COPY, 'two.pkr.hcl': TWO_BUILDS };

/** An image block. `vars` is the text between the braces, after the image's own name. */
function imageOf(template: string) {
  return (name: string, vars = '', ...lines: string[]) =>
    block(`image "${name}"`, { template }, [`vars = { name = "${name}", ${vars} }`, ...lines, ''].join('\n'));
}

export const step = imageOf('step.pkr.hcl');
export const disk = imageOf('disk.pkr.hcl');
export const copy = imageOf('copy.json');
export const two = (name: string, options = {}) => block(`image "${name}"`, { template: 'two.pkr.hcl', ...options });
