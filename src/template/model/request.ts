import type { Range } from '../../diagnostics/source-file.js';
import type { Value } from '../../hcl/values/value.js';

/** Which template to load, and with what values. */
export interface TemplateRequest {
  /** A file or a folder, as the user wrote it. */
  readonly path: string;
  /** Used instead of the file's content, for a template on standard input or an editor's unsaved text. */
  readonly content?: Uint8Array;
  /** Overrides the format that the file name suggests. */
  readonly format?: TemplateFormat;
  /** The `-var` and `-var-file` values, in the order given. */
  readonly variables?: readonly VariableSource[];
  /** Legacy templates: the later of a `-var` and a `-var-file` wins, instead of `-var` always. */
  readonly varsInOrder?: boolean;
  /** Messages name files by their path from this folder. Set it if the user is not in the host's working folder. */
  readonly userFolder?: string | undefined;
}

export type TemplateFormat = 'hcl2' | 'legacy';

export type VariableSource = VariableFile | VariableAssignment;

export interface VariableFile {
  readonly kind: 'file';
  readonly path: string;
  /** Set if the file serves several templates. It may then hold the secrets of another template. */
  readonly isShared?: boolean;
}

export interface VariableAssignment {
  readonly kind: 'assignment';
  readonly name: string;
  /** Text is read as `-var` reads it: literally, or as an expression if the variable's type asks for one. */
  readonly value: string | Value;
  /** Completes "from …" in messages: `-var`, `the "vars" input`. */
  readonly origin: string;
  /** Where the name and the value are written, if that is in a file. */
  readonly place?: { readonly nameRange: Range; readonly range: Range };
  /** Makes the variable sensitive even if the template does not. */
  readonly sensitive?: boolean;
  /** The entry's number, if its name may really be a later line of the secret before it. */
  readonly doubtfulEntry?: number | undefined;
  /**
   * Ignores the value if the template does not declare the variable, so that one set of values can serve several
   * templates.
   */
  readonly ifDeclared?: boolean;
}

/** The variables that are sensitive because of where their values come from. */
export function namesGivenAsSecrets(sources: readonly VariableSource[]): string[] {
  return sources.flatMap((source) => (source.kind === 'assignment' && source.sensitive ? [source.name] : []));
}

/**
 * Whether an assignment suggests that the variable's default is a secret too. A value that is marked already does not:
 * it is a project file's secret, and other images may use the default in the open.
 */
export function hidesDefault({ sensitive, value }: Pick<VariableAssignment, 'sensitive' | 'value'>): boolean {
  return sensitive === true && (typeof value === 'string' || value.sensitive !== true);
}
