const SECRET_FUNCTIONS = ['vault', 'consul_key', 'aws_secretsmanager', 'aws_secretsmanager_raw'];

const ONLY_IN_VARIABLES = 'works only in the value of a variable. Set one with it, and read that with {{user `name`}}.';
const ONLY_IN_BUILDS = 'works only in the options of builders, provisioners and post-processors.';
const ONLY_IN_LEGACY = 'works only in legacy JSON templates.';

const IN_LEGACY = new Map([
  ...['env', ...SECRET_FUNCTIONS].map((name) => [name, ONLY_IN_VARIABLES] as const),
  ['build', 'works only in provisioners and post-processors.'],
  ['build_name', ONLY_IN_BUILDS],
  ['build_type', ONLY_IN_BUILDS],
  ['sed', 'is no longer part of Packer. Use "replace" or "replace_all".'],
]);

const IN_HCL2 = new Map([
  ...IN_LEGACY,
  ...SECRET_FUNCTIONS.map((name) => [name, `${ONLY_IN_LEGACY} Write \${${name}(…)} instead.`] as const),
  ['user', `${ONLY_IN_LEGACY} Write \${var.name} instead.`],
  ['env', `${ONLY_IN_LEGACY} Give a variable the default env("NAME") instead.`],
]);

/** Explains why one of Packer's functions cannot be used in this place. Returns undefined for any other name. */
export function whyMisplaced(name: string, isLegacy: boolean): string | undefined {
  const reason = (isLegacy ? IN_LEGACY : IN_HCL2).get(name);
  return reason === undefined ? undefined : `"${name}" ${reason}`;
}
