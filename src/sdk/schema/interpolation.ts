import type { JsonRecord } from '../cleanup.js';

/** Functions that a component adds to `{{ }}`, such as Amazon's `clean_resource_name`. */
export type ExtraFunctions = Readonly<Record<string, (text: string) => string>>;

/** Packer's `{{ }}` calls, bound to one build. Every method throws `Failure` for a mistake in the text. */
export interface Interpolator {
  /** Renders an ordinary option. Undefined when the text needs something that only a running build knows. */
  render(text: string, functions?: ExtraFunctions): string | undefined;
  /** Parses text that the component renders later, with data of its own. */
  compile(text: string, functions?: ExtraFunctions): TextTemplate;
  /**
   * Text for a plugin, which renders for itself. Its clock starts with each process, so calls for the time are replaced
   * by the run's own.
   */
  forPlugin(text: string): string;
  /** For plugins too: the legacy user variables, or undefined in an HCL2 template. */
  readonly userVariables: ReadonlyMap<string, string> | undefined;
}

export interface TextTemplate {
  /** As written, unrendered. */
  readonly source: string;
  /** The build's generated values are there as well, under `data`'s own. */
  render(data?: JsonRecord): string;
}
