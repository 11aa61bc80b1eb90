// Loaded into the command line with --import, to make each write of the clean-up journal take as long as on a slow disk.
import fs from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';

const { rename } = fs;
fs.rename = async (from, to) => {
  if (to.endsWith('.journal.json')) await setTimeout(500);
  return rename(from, to);
};
