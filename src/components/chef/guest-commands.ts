import { guestWord } from '../../communicators/guest/guest-path.js';
import { encodedCommand, inSingleQuotes } from '../core/provisioners/windows/scripts.js';
import type { ChefConfig } from './options.js';

/** The defaults for one kind of guest. */
export interface GuestCommands {
  readonly staging: string;
  readonly install: string;
  readonly client: string;
  readonly knife: string;
  makeFolder(folder: string): string;
  removeFolder(folder: string): string;
}

export function guestCommands({ guest_os_type, prevent_sudo, version }: ChefConfig): GuestCommands {
  if (guest_os_type.toLowerCase() === 'windows') {
    const chosen = version === undefined ? '' : ` -version ${inSingleQuotes(version)}`;
    return {
      staging: 'C:/Windows/Temp/packer-chef-client',
      install: encodedCommand(
        `Invoke-RestMethod -UseBasicParsing https://omnitruck.chef.io/install.ps1 | Invoke-Expression; Install-Project${chosen}`,
      ),
      client: 'c:/opscode/chef/bin/chef-client.bat',
      knife: 'c:/opscode/chef/bin/knife.bat',
      makeFolder: (folder) =>
        encodedCommand(`$null = New-Item -ItemType Directory -Force -Path ${inSingleQuotes(folder)}`),
      removeFolder: (folder) =>
        encodedCommand(
          `if (Test-Path -LiteralPath ${inSingleQuotes(folder)}) { Remove-Item -Recurse -Force -ErrorAction Stop -LiteralPath ${inSingleQuotes(folder)} }`,
        ),
    };
  }
  const sudo = prevent_sudo ? '' : 'sudo ';
  return {
    staging: '/tmp/packer-chef-client',
    install: `curl -fL https://omnitruck.chef.io/install.sh | ${sudo}bash -s --${version === undefined ? '' : ` -v ${guestWord(version)}`}`,
    client: `${sudo}chef-client`,
    knife: `${sudo}knife`,
    // The staging folder holds keys, so only the user who logs in may read it.
    makeFolder: (folder) =>
      `${sudo}mkdir -p -m 700 ${guestWord(folder)} && ${sudo}chown "$(id -u)" ${guestWord(folder)}`,
    removeFolder: (folder) => `${sudo}rm -rf ${guestWord(folder)}`,
  };
}
