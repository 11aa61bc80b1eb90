import type { DiagnosticCode } from '../../diagnostics/codes.js';
import { Diagnostics, type Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Range } from '../../diagnostics/source-file.js';
import type { Image } from '../../project/model.js';

const MOST_NAMES_SHOWN = 5;
const ABOUT_PATTERNS = new Set<DiagnosticCode>(['nothing-to-build', 'invalid-selection', 'unused-setting']);
/** A template's own advice is to give the variable to the run, and that does not reach an image. */
const UNSET_ADVICE =
  'In a project, a template gets its values from "vars" and "var_files" of its image, and not from those of the run.';

/** Collects the diagnostics of a project's images. One that many images share is reported once, with their names. */
export class ImageProblems {
  readonly #waiting = new Map<string, { readonly diagnostic: Diagnostic; readonly images: Set<string> }>();
  readonly #reported = new Set<string>();

  add(image: Image, diagnostics: readonly Diagnostic[]): void {
    for (const found of diagnostics) {
      const { code, summary, detail, subject } = found;
      const identity = JSON.stringify([code, summary, detail, subject?.file.name, subject?.start]);
      if (this.#reported.has(identity)) continue;
      const diagnostic = {
        ...found,
        detail: code === 'unset-variable' ? `${detail} ${UNSET_ADVICE}` : detail,
        subject: subject ?? placeInProject(image, found),
      };
      const entry = this.#waiting.get(identity) ?? { diagnostic, images: new Set<string>() };
      entry.images.add(image.name);
      this.#waiting.set(identity, entry);
    }
  }

  /** Hands on what has been added since the last call. A diagnostic that is found again later is not repeated. */
  moveTo(diagnostics = new Diagnostics()): Diagnostics {
    for (const [identity, { diagnostic, images }] of this.#waiting) {
      const separator = diagnostic.detail.includes('\n') ? '\n\n' : ' ';
      diagnostics.add({ ...diagnostic, detail: `${diagnostic.detail}${separator}${concerning([...images])}` });
      this.#reported.add(identity);
    }
    this.#waiting.clear();
    return diagnostics;
  }
}

/** For a diagnostic that has no place in the template, this gives the part of the image's block that led to it. */
export function placeInProject({ options, range }: Image, { code }: Diagnostic): Range {
  if (options === undefined) return range;
  if (code === 'invalid-var-file') return options.rangeOf('var_files');
  if (!ABOUT_PATTERNS.has(code)) return range;
  return options.rangeOf(options.only.length > 0 ? 'only' : 'except');
}

function concerning(images: readonly string[]): string {
  return `This concerns the image${images.length === 1 ? '' : 's'} ${abridged(images)}.`;
}

/** Joins names for a message, and counts those that would make it too long. */
export function abridged(names: readonly string[], mostShown = MOST_NAMES_SHOWN): string {
  const shown = names.slice(0, mostShown).join(', ');
  return names.length > mostShown ? `${shown} and ${names.length - mostShown} more` : shown;
}
