import type { Diagnostics } from '../diagnostics/diagnostic.js';
import type { Range } from '../diagnostics/source-file.js';
import type { ArtifactDetails } from '../sdk/artifact.js';
import type { VariableAssignment } from '../template/model/request.js';
import type { Template } from '../template/model/template.js';

/** An evaluated project file. A local or a typed expression that uses an image is unknown here. */
export interface Project extends Pick<Template, 'variables' | 'locals' | 'evaluateText'> {
  /** Each image comes after those that it needs, and otherwise where the file has it. */
  readonly images: readonly Image[];
}

/** One template with one set of variables. An `image` block makes one, or one for each element of `for_each`. */
export interface Image {
  /** `web`, or `web-arm64` under `for_each`. */
  readonly name: string;
  readonly blockName: string;
  /** The block's header. */
  readonly range: Range;
  /** Undefined once an error in the options has been reported. */
  readonly options: ImageOptions | undefined;
  readonly needs: readonly Need[];
  /**
   * Evaluates `vars`, asking only for the results of the images in `needs`. It gives undefined if not even the names of
   * the variables are known yet.
   */
  variables(resultOf: ResultLookup, diagnostics: Diagnostics): Promise<VariableAssignment[] | undefined>;
}

/** The options that are known before anything is built. */
export interface ImageOptions {
  /** These paths are absolute. */
  readonly template: string;
  readonly varFiles: readonly string[];
  readonly workingDirectory: string;
  /** Globs, which start at the project file's folder unless they are absolute. */
  readonly watch: readonly string[];
  readonly only: readonly string[];
  readonly except: readonly string[];
  readonly ignoreVars: readonly string[];
  readonly maxAgeMilliseconds: number | undefined;
  /** Where an option's value is written. It gives the block's header for an option that is not set. */
  rangeOf(option: string): Range;
}

/** How one image depends on another. */
export interface Need {
  readonly name: string;
  /** The first expression that names the other image. */
  readonly range: Range;
  /** The fields of its result that `vars` may read. It is empty if only `depends_on` names the image. */
  readonly fields: ReadonlySet<ResultField>;
}

export const RESULT_FIELDS = ['id', 'files', 'regions', 'tags', 'digest'] as const;

export type ResultField = (typeof RESULT_FIELDS)[number];

/** What one build made. Its files are absolute. */
export interface BuildOutput extends ArtifactDetails {
  readonly id: string;
  readonly files: readonly string[];
}

/** An image's builds, under the names that their template gives them. A build that has not run yet has no output. */
export type ImageResult = ReadonlyMap<string, BuildOutput | undefined>;

/** Gives undefined if not even the names of the image's builds are known. */
export type ResultLookup = (image: string) => ImageResult | undefined;
