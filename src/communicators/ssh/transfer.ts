import type { Communicator } from '../../sdk/communicator.js';

/** The part of a communicator that moves files. Both scp and SFTP provide it. */
export type Transfer = Omit<Communicator, 'run' | 'runStaged' | 'journal'>;
