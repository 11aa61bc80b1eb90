import { recover } from '../../engine/cleanup/recover.js';
import { defineCommand } from '../command.js';
import { onlyOperand } from '../template-flags.js';

export const command = defineCommand({
  usage: '[FOLDER]',
  description:
    'Removes the containers, machines and files of builds that were killed or could not clean up. FOLDER holds the journals, if they are not in the usual place.',
  flags: {},
  async run({ operands, session, printer }) {
    const journalFolder = operands.length > 0 ? onlyOperand(operands, 'a folder') : undefined;
    const { removed, leftovers, untouched } = await recover({ journalFolder }, session);
    for (const resource of removed) printer.say(`Removed ${resource}`);
    for (const reason of untouched) printer.say(`Left alone: ${reason}.`);
    for (const resource of leftovers) printer.error(`Could not remove ${resource}`);
    if (removed.length + leftovers.length === 0) printer.say('Nothing was left to clean up.');
    return leftovers.length > 0 ? 1 : 0;
  },
});
