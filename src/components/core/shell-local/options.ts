import type { Check } from '../../../sdk/schema/checks.js';
import { field, type ConfigOf } from '../../../sdk/schema/field.js';
import { scriptChecks, scriptSchema } from '../../shared/scripts/script-options.js';

const OPERATING_SYSTEMS = ['darwin', 'freebsd', 'linux', 'openbsd', 'solaris', 'windows'];

export const shellLocalSchema = {
  command: field.string({ doc: 'One command; short for `inline` with one element.' }),
  ...scriptSchema,
  execute_command: field.templates({
    doc:
      'The program that runs each script, and its arguments. `{{.Script}}` is the absolute path of the script and ' +
      '`{{.Vars}}` the variables. Unless set, `/bin/sh` (on Windows, `cmd`) runs the script, and the variables are ' +
      'in its environment and on no command line.',
  }),
  inline_shebang: field.string({
    doc: 'The interpreter of `inline` and `command`, without `#!`. Unless set, `/bin/sh -e`; on Windows, none.',
  }),
  tempfile_extension: field.string({
    doc: 'The extension of the file that holds `inline` or `command`. Unless set, none; on Windows, `.cmd`.',
  }),
  only_on: field.strings({
    doc: `Runs only on these systems, and is skipped on others: ${OPERATING_SYSTEMS.join(', ')}.`,
  }),
  use_linux_pathing: field.bool({
    default: false,
    doc: 'For WSL: `{{.Script}}` is `/mnt/c/…` in place of `C:\\…`, and `{{.Vars}}` is written for a POSIX shell.',
  }),
};

export type ShellLocalConfig = ConfigOf<typeof shellLocalSchema>;

export const shellLocalChecks: readonly Check<ShellLocalConfig>[] = [
  (config, { error }) => {
    const [first, second] = (['command', 'inline', 'script', 'scripts'] as const).filter(
      (option) => config[option]?.length,
    );
    if (first === undefined) {
      error('inline', 'There is nothing to run. Set one of "command", "inline", "script" and "scripts".');
    } else if (second !== undefined) {
      error(second, `Set "${first}" or "${second}", not both.`);
    }
  },
  ...scriptChecks,
  ({ only_on }, { error }) => {
    for (const [index, system] of only_on.entries()) {
      if (OPERATING_SYSTEMS.includes(system)) continue;
      error(['only_on', index], `"${system}" is not a known system. Use one of ${OPERATING_SYSTEMS.join(', ')}.`);
    }
  },
  ({ tempfile_extension = '' }, { error }) => {
    if (/[/\\]/.test(tempfile_extension)) error('tempfile_extension', 'Give an extension such as ".ps1", not a path.');
  },
  ({ execute_command: [program] }, { error }) => {
    if (program?.source === '') error(['execute_command', 0], 'The first element must name a program.');
  },
];
