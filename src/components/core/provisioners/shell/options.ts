import { field, type ConfigOf } from '../../../../sdk/schema/field.js';
import { guestScriptSchema } from '../../../shared/scripts/guest-script.js';

export const shellSchema = {
  ...guestScriptSchema,
  inline_shebang: field.string({
    doc: 'The interpreter of `inline`, without `#!`. Unless set, `/bin/sh -e`, or the `#!` line that `inline` starts with.',
  }),
  binary: field.bool({
    default: false,
    doc: 'Sends scripts byte for byte. Otherwise CRLF becomes LF, UTF-16 becomes UTF-8 and a byte order mark is dropped.',
  }),
  execute_command: field.template({
    doc:
      'The command that runs each script. `{{.Path}}` is the script on the guest, `{{.Vars}}` the variables and ' +
      '`{{.EnvVarFile}}` their file. Unless set, `{{.Vars}} {{.Path}}`, or with `use_env_var_file`, ' +
      '`. {{.EnvVarFile}} && {{.Path}}`.',
  }),
  use_env_var_file: field.bool({
    default: false,
    doc: 'Writes the variables to a private file in `remote_folder`, which the command reads.',
  }),
  remote_folder: field.string({
    default: '/tmp',
    doc: 'The folder on the guest that scripts are written to. Quotes, variables and `~` work as in its shell.',
  }),
  remote_file: field.string({ doc: "The script's name in that folder. Unless set, `script_` and a random number." }),
  remote_path: field.string({ doc: 'The whole path of the script, in place of `remote_folder` and `remote_file`.' }),
  skip_clean: field.bool({ default: false, doc: 'Leaves the script and the file of variables on the guest.' }),
  expect_disconnect: field.bool({
    default: false,
    doc: 'Counts a dropped connection as success, for a script that restarts the machine or its network.',
  }),
  pause_after: field.duration({ doc: 'Waits this long once all scripts have run.' }),
};

export type ShellConfig = ConfigOf<typeof shellSchema>;
