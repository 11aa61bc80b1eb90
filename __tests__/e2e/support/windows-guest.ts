import { winRmServer, type CommandResult } from './winrm-server.js';

/** How many requests a restarting machine leaves unanswered. */
const REQUESTS_WHILE_DOWN = 2;

const normalised = (path: string) =>
  path
    .replace(/^'|'$/g, '')
    .replace(/[/\\]+/g, '/')
    .toLowerCase();

function decoded(commandLine: string) {
  const encoded = /-EncodedCommand (\S+)/i.exec(commandLine)?.[1];
  return encoded === undefined ? commandLine : Buffer.from(encoded, 'base64').toString('utf16le');
}

/**
 * A Windows machine behind WinRM. It runs neither PowerShell nor cmd: it recognises the commands with which the SDK
 * moves files and with which a machine is restarted, and `onScript` gives the result of every other command.
 */
export async function windowsGuest(onScript: (command: string) => CommandResult = () => ({})) {
  /** By their paths, in lower case and with forward slashes. */
  const files = new Map<string, Buffer>();
  const partialUploads = new Map<string, Buffer[]>();
  /** What was uploaded and run, in order. Each script comes with the files that the machine had at the time. */
  const events: { upload?: string; command?: string; files?: Map<string, Buffer> }[] = [];
  const state = { boots: 1, unanswered: 0 };

  let restartsAfterResult = false;

  function transfer(command: string): CommandResult | undefined {
    const name = /winrmcp-[\w-]+/.exec(command)?.[0];
    const download = /ReadAllBytes\("(.*?)"\)/.exec(command)?.[1];
    if (download !== undefined) {
      const content = files.get(normalised(download));
      return content ? { stdout: `${content.toString('base64')}\r\n` } : { stderr: 'Could not find file', status: 1 };
    }
    const opened = /OpenRead\("(.*?)"\)/.exec(command)?.[1];
    if (opened !== undefined) return { status: files.get(normalised(opened))?.length === 0 ? 0 : 1 };
    if (name === undefined) return undefined;
    const chunks = partialUploads.get(name) ?? [];
    const chunk = /^echo (\S+) >>/.exec(command)?.[1];
    if (chunk !== undefined) partialUploads.set(name, [...chunks, Buffer.from(chunk, 'base64')]);
    const destination = /GetFullPath\("(.*)"\.Trim/.exec(command)?.[1];
    if (destination !== undefined) {
      files.set(normalised(destination), Buffer.concat(chunks));
      events.push({ upload: normalised(destination) });
    }
    return {};
  }

  function execute(command: string): CommandResult {
    if (command.includes('LastBootUpTime')) return { stdout: `${state.boots}000\r\n` };
    if (command.includes('packwright-guest-is-ready')) return { stdout: 'packwright-guest-is-ready\r\n' };
    events.push({ command, files: new Map(files) });
    if (command.startsWith('shutdown /r /f /t 0')) {
      state.boots++;
      restartsAfterResult = true;
      return {};
    }
    if (!command.includes('Remove-Item')) return onScript(command);
    for (const [, path] of command.matchAll(/'(c:[^']+)'/gi)) files.delete(normalised(path));
    return {};
  }

  const run = (commandLine: string) => transfer(decoded(commandLine)) ?? execute(decoded(commandLine));
  const isUp = (isNewShell: boolean) => {
    if (restartsAfterResult && isNewShell) {
      restartsAfterResult = false;
      state.unanswered = REQUESTS_WHILE_DOWN;
    }
    return state.unanswered-- <= 0;
  };
  const { port } = await winRmServer({ isUp, run }, 'builder:winrm-password');
  return { port, files, events, state };
}
