// Preloaded into a process under test. At SIGUSR2 it brings about the fault that INJECTED_FAULT names.
const message = 'injected with hunter2-secret';

/** Stops listening to the child processes, so that the promises which wait for them never settle. */
function forgetChildren() {
  for (const child of process._getActiveHandles().filter((handle) => handle.spawnfile !== undefined)) {
    child.removeAllListeners().unref();
    for (const stream of child.stdio) stream?.unref();
  }
}

const FAULTS = {
  exception() {
    throw new Error(message);
  },
  rejection: () => void Promise.reject(new Error(message)),
  drain: forgetChildren,
  exit: () => process.exit(0),
  // Only Windows can send this signal, so its listeners are called as Node calls them there.
  break: () => process.emit('SIGBREAK') || process.exit(99),
};

process.on('SIGUSR2', FAULTS[process.env.INJECTED_FAULT]);
