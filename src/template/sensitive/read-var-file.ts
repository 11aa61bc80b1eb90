import { readConcealing } from '../../diagnostics/concealment.js';
import { readSource } from '../../diagnostics/read-source.js';
import type { SourceFile } from '../../diagnostics/source-file.js';
import { fileOrigin } from '../model/file-origin.js';
import type { LoadContext } from '../model/load-context.js';
import type { VariableFile } from '../model/request.js';
import { concealInVarFile, type VariableNames } from './secret-lines.js';

/** Reads a var-file of either format, and conceals the lines that may hold a secret. Gives undefined after an error. */
export function readVarFileSource(
  { path, isShared }: VariableFile,
  names: VariableNames,
  context: LoadContext,
): SourceFile | undefined {
  return readConcealing(
    (problems) => readSource(fileOrigin(path, context), problems),
    (source) => concealInVarFile(source, names, isShared),
    context.diagnostics,
  );
}
