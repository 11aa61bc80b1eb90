import type { Session } from '../engine/session/session.js';
import type { FlagTable, ParsedArguments } from './flags.js';
import type { Printer } from './printer.js';
import type { Terminal } from './terminal.js';

export interface Command<Flags extends FlagTable = FlagTable> {
  /** What follows the command's name in its usage line. */
  readonly usage: string;
  readonly description: string;
  readonly flags: Flags;
  /** Resolves to the exit code. A thrown `Failure` is printed and exits with 1. */
  run(invocation: Invocation<Flags>): Promise<number>;
}

export interface Invocation<Flags extends FlagTable> extends ParsedArguments<Flags> {
  /** Its events are already printed. */
  readonly session: Session;
  readonly printer: Printer;
  readonly terminal: Terminal;
  /** Asks for the run's journal to be recovered if the command gets stuck. */
  readonly fallBackOnJournal: () => void;
}

export function defineCommand<const Flags extends FlagTable>(command: Command<Flags>): Command {
  return command;
}
