import { messageOf } from '../../diagnostics/failure.js';
import type { BuildState } from './build-state.js';

/** Under `-debug`, waits for the user before a step. */
export async function pauseIfDebugging({ planned, ui, signal }: BuildState, title: string): Promise<void> {
  if (!planned.info.debug) return;
  const answer = await ui.ask(`Pausing before: ${title}. Press enter to continue.`, signal);
  if (answer === undefined)
    ui.say(`Not pausing before: ${title}. -debug needs a terminal to wait on, and there is none.`);
}

/** Under `-on-error=ask`, lets the user retry a failed step, or keep the machine. */
export async function askingOnFailure<T>(state: BuildState, title: string, work: () => Promise<T>): Promise<T> {
  const { planned, ui, signal } = state;
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (planned.info.onError !== 'ask' || !planned.isBuiltIn || signal.aborted) throw error;
      ui.error(`${title} failed: ${messageOf(error)}`);
      const choice = await askWhatNext(state);
      if (choice === 'a') state.keepsResources = true;
      if (choice !== 'r') throw error;
    }
  }
}

async function askWhatNext({ ui, signal }: BuildState): Promise<string> {
  for (;;) {
    const answer = await ui.ask(
      'What now? Run the step again [r], stop and keep what was made [a], or stop and remove it [c, the default]:',
      signal,
    );
    if (answer === undefined) {
      ui.say('-on-error=ask needs a terminal to ask on, and there is none. Cleaning up.');
      return 'c';
    }
    const choice = answer.trim().toLowerCase().charAt(0) || 'c';
    if ('car'.includes(choice)) return choice;
  }
}
