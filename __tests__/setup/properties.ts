import fc from 'fast-check';

// FUZZ_SECONDS turns each property into a fuzzer that runs that long on a new seed.
const seconds = Number(process.env.FUZZ_SECONDS);
fc.configureGlobal(seconds > 0 ? { numRuns: 1e9, interruptAfterTimeLimit: seconds * 1000 } : { seed: 1, numRuns: 400 });
