import type { CleanupKind } from '../../sdk/cleanup.js';
import { isAlive, type ProcessIdentity } from '../../system/process/identity.js';
import { sleep } from '../../system/waiting.js';

const POLL_MILLISECONDS = 100;

/** A keeper has the plugin clean up by itself. All that is left to do is to wait, so that the job does not end first. */
export const keeperCleanup: CleanupKind<ProcessIdentity> = {
  name: 'plugin-keeper',
  describe: ({ pid }) => `what the plugin builder in process ${pid} had made`,
  async remove(keeper, { ui, signal }) {
    if (isAlive(keeper)) ui.say("Waiting for a plugin's builder to finish its clean-up...");
    while (isAlive(keeper)) await sleep(POLL_MILLISECONDS, signal);
  },
};
