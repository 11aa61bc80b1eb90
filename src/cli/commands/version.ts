import { PACKER_VERSION, PACKWRIGHT_VERSION } from '../../system/version.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  usage: '',
  description: 'Prints the release of Packer that Packwright stands in for, and then its own version.',
  flags: { short: { kind: 'switch', doc: 'Print the first line alone, as "packwright -version" does.' } },
  run({ flags, printer }) {
    printer.machine('', 'version', PACKER_VERSION);
    // The misspelling is Packer's, and scripts look for it.
    printer.machine('', 'version-prelease', '');
    printer.machine('', 'version-commit', '');
    printer.machine('', 'version-packwright', PACKWRIGHT_VERSION);
    printer.say(`Packer v${PACKER_VERSION}`);
    if (!flags.short) printer.say(`Packwright v${PACKWRIGHT_VERSION}`);
    return Promise.resolve(0);
  },
});
