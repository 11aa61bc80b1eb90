import type { Value } from '../../hcl/values/value.js';

/** Which template to load, and with what values. */
export interface TemplateRequest {
  /** A file or a folder, as the user wrote it. */
  readonly path: string;
  /** Stands in for the file's content: a template on standard input, or an editor's unsaved text. */
  readonly content?: Uint8Array;
  /** Overrules what the path suggests. */
  readonly format?: TemplateFormat;
  /** In the order given. */
  readonly variables?: readonly VariableSource[];
  /** Legacy templates: the later of a `-var` and a `-var-file` wins, instead of `-var` always. */
  readonly varsInOrder?: boolean;
}

export type TemplateFormat = 'hcl2' | 'legacy';

export type VariableSource = VariableFile | VariableAssignment;

export interface VariableFile {
  readonly kind: 'file';
  readonly path: string;
  /** It serves several templates, so it may hold the secrets of another. */
  readonly isShared?: boolean;
}

export interface VariableAssignment {
  readonly kind: 'assignment';
  readonly name: string;
  /** Text is read as `-var` reads it: literally, or as an expression if the variable's type asks for one. */
  readonly value: string | Value;
  /** Completes "from …" in messages: `-var`, `the "vars" input`. */
  readonly origin: string;
  /** Sensitive whatever the template says. */
  readonly sensitive?: boolean;
  /** Passed over where the template does not declare it: one set of values may serve several templates. */
  readonly ifDeclared?: boolean;
}

/** The variables that are sensitive because of where their values come from. */
export function namesGivenAsSecrets(sources: readonly VariableSource[]): string[] {
  return sources.flatMap((source) => (source.kind === 'assignment' && source.sensitive ? [source.name] : []));
}
