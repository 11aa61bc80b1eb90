import fs from 'node:fs';
import path from 'node:path';

/** These differ between two clones of one commit. The commit's id stands for them. */
const DIFFERS_BY_CLONE =
  /^(?:objects|refs|packed-refs|logs|index|sharedindex\..*|shallow|modules|worktrees|lfs|gc\..*|config|config\.worktree|[A-Z_]+_(?:HEAD|EDITMSG|MERGE))$/;

/** Whether this entry of a `.git` folder counts as an ordinary file or folder does. */
export function countsInGitFolder(name: string): boolean {
  return !DIFFERS_BY_CLONE.test(name);
}

/** The commit that is checked out, and the settings without the short-lived tokens that CI systems put there. */
export function gitState(folder: string): string {
  const read = (name: string): string => {
    const file = path.join(folder, name);
    return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(file, 'utf8') : '';
  };
  const head = read('HEAD').trim();
  const branch = /^ref: (refs\/\S+)$/.exec(head)?.[1];
  const packed = (name: string): string | undefined =>
    read('packed-refs')
      .split('\n')
      .find((line) => line.endsWith(` ${name}`))
      ?.split(' ')[0];
  const commit = branch === undefined ? head : read(branch).trim() || packed(branch);
  const settings = read('config')
    .split('\n')
    .filter((line) => !/^\s*(?:extraheader\s*=|\[include|path\s*=)/i.test(line))
    .map((line) => line.replace(/(?<=:\/\/)[^/@\s]*@/, ''));
  return [commit, ...settings].join('\n');
}
