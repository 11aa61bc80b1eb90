import { Diagnostics, type Diagnostic } from './diagnostic.js';
import { textOf, type SourceFile } from './source-file.js';

const WORD = /[\p{L}\p{N}]+/gu;
const LONGEST_QUOTE = 100;

/**
 * Makes a problem from a parser or an evaluator safe to show. These quote the text that they stopped at, and the
 * redactor cannot know a secret that did not parse. So if the line is concealed, we remove each sentence that
 * repeats its text.
 */
export function withoutConcealedText(problem: Diagnostic): Diagnostic {
  const { subject, detail } = problem;
  if (!subject?.file.isConcealed(subject)) return problem;
  const text = textOf(subject);
  const { column } = subject.file.position(subject.start);
  // A message about an index or an attribute also names the value before it, though never the argument.
  const before = subject.file.text.slice(subject.start - Math.min(column - 1, LONGEST_QUOTE), subject.start);
  const words = new Set(`${before.replace(/^\s*[\w-]+\s*=/, '')} ${text}`.match(WORD));
  const repeatsText = (sentence: string): boolean =>
    sentence.includes(`"${text}"`) || (sentence.match(WORD) ?? []).some((word) => words.has(word));
  const kept = detail.split(/(?<=[.?]) (?=[A-Z"])/).filter((sentence) => !repeatsText(sentence));
  const note = `The mistake is at column ${column}. The text is not shown, since it may hold a secret.`;
  return { ...problem, detail: [...kept, note].join(' ') };
}

/** Runs `read` and passes the file to `conceal`, even if it could not be decoded, before any problem is reported. */
export function readConcealing(
  read: (problems: Diagnostics) => SourceFile | undefined,
  conceal: (file: SourceFile, isDecoded: boolean) => void,
  diagnostics: Diagnostics,
): SourceFile | undefined {
  const problems = new Diagnostics();
  const file = read(problems);
  const seen = file ?? problems.all[0]?.subject?.file;
  if (seen !== undefined) conceal(seen, file !== undefined);
  diagnostics.addAll(problems.all);
  return file;
}
