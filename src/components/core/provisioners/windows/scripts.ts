import path from 'node:path';
import { field } from '../../../../sdk/schema/field.js';

export const windowsScriptSchema = {
  binary: field.bool({ default: false, doc: 'Accepted for Packer: these scripts are always sent unchanged.' }),
};

export function temporaryFile(stem: string, extension: string, id: string): string {
  return `c:/Windows/Temp/${stem}-${id}.${extension}`;
}

/** A `remote_path` that ends in a separator names a folder. */
export function namesFolder(remotePath: string): boolean {
  return /[/\\]$/.test(remotePath);
}

export function remoteScriptPath(remotePath: string, file: string): string {
  return namesFolder(remotePath) ? remotePath + path.basename(file) : remotePath;
}

/** PowerShell takes curly quotes for quotes too. */
export function inSingleQuotes(text: string): string {
  return `'${text.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
}

export function escapeInDoubleQuotes(text: string): string {
  return text.replace(/[`$"'\u201c-\u201e]/g, '`$&');
}

/** Without the mark, Windows PowerShell reads a file in the machine's own code page. */
export function powershellFile(text: string): Buffer {
  return Buffer.from(/\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text);
}

/** A command line that means the same to cmd and to PowerShell, whichever is the guest's shell. */
export function encodedCommand(script: string, program = 'powershell.exe'): string {
  const encoded = Buffer.from(`$ProgressPreference = 'SilentlyContinue'; ${script}`, 'utf16le').toString('base64');
  return `${program} -NoProfile -EncodedCommand ${encoded}`;
}
