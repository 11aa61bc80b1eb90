import type { RecoveryResult } from '../engine/cleanup/recover.js';
import { notFoundLine } from '../presentation/wording.js';
import type { Printer } from './printer.js';

export function printRecovery({ removed, notFound, leftovers, untouched }: RecoveryResult, printer: Printer): void {
  for (const resource of removed) printer.say(`Removed ${resource}`);
  for (const resource of notFound) printer.say(notFoundLine(resource));
  for (const reason of untouched) printer.say(`Left alone: ${reason}.`);
  for (const resource of leftovers) printer.error(`Could not remove ${resource}`);
}
