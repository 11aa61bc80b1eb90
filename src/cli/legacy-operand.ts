import type { Diagnostics } from '../diagnostics/diagnostic.js';
import { Failure } from '../diagnostics/failure.js';
import { decodeSource, readSource } from '../diagnostics/read-source.js';
import type { SourceFile } from '../diagnostics/source-file.js';
import { hostPath } from '../sdk/host.js';
import type { Invocation } from './command.js';
import type { FlagTable } from './flags.js';
import { onlyOperand } from './template-flags.js';

/** The file of a command that takes only legacy templates. */
export async function readLegacyOperand(
  { operands, session, terminal }: Invocation<FlagTable>,
  diagnostics: Diagnostics,
): Promise<SourceFile | undefined> {
  const name = onlyOperand(operands, 'a legacy JSON template');
  if (/\.pkr\.(?:hcl|json)$/.test(name))
    throw new Failure(`"${name}" is HCL2. This command is for legacy JSON templates.`);
  if (name === '-') return decodeSource(await terminal.readAll(), { name: '<standard input>' }, diagnostics);
  return readSource({ name, path: hostPath(session.host, name) }, diagnostics);
}
