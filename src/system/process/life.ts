/** `unknown` means that some process has the id, and that the system cannot tell whether it is the same one. */
export type Life = 'alive' | 'gone' | 'unknown';
