/** One `null` build with no communicator, with `steps` in its build block and `top` before it. */
export function nullTemplate(steps = '', top = '') {
  return `${top}
source "null" "a" {
  communicator = "none"
}
build {
  sources = ["source.null.a"]
  ${steps}
}
`;
}

/** A block whose arguments are written as JSON, which is HCL too. */
export function block(header: string, options: Record<string, unknown> = {}, more = '') {
  const lines = Object.entries(options).map(([name, value]) => `  ${name} = ${JSON.stringify(value)}\n`);
  return `${header} {\n${lines.join('')}${more}\n}\n`;
}

export const shell = (...inline: string[]) => block('provisioner "shell"', { inline });
export const shellLocal = (...inline: string[]) => block('provisioner "shell-local"', { inline });

/** A source called `a`, and a build of it. */
export function oneBuild(type: string, options: Record<string, unknown>, steps = '', sourceBlocks = '') {
  return (
    block(`source "${type}" "a"`, options, sourceBlocks) + block('build', { sources: [`source.${type}.a`] }, steps)
  );
}
