import type { DiagnosticCode } from './codes.js';
import type { Diagnostic, Severity } from './diagnostic.js';
import type { Position, Range } from './source-file.js';

/** A diagnostic as it leaves the engine: plain data, with secrets already removed. */
export interface ReportedDiagnostic {
  readonly severity: Severity;
  readonly code: DiagnosticCode;
  readonly summary: string;
  readonly detail: string;
  readonly location?: ReportedLocation;
}

export interface ReportedLocation {
  /** The file as the user named it, or where a value that is no file came from. */
  readonly file: string;
  /** Absolute; absent when the text is no file. */
  readonly path?: string;
  readonly start: Position;
  /** Exclusive. */
  readonly end: Position;
  /** The source from `start.line` on, cut to a few lines. It ends before a line that may hold a secret. */
  readonly lines: readonly string[];
}

const MAX_LINES = 4;
const MAX_LINE_LENGTH = 400;

export function toReported(diagnostic: Diagnostic, redact: (text: string) => string): ReportedDiagnostic {
  const { severity, code, summary, detail, subject } = diagnostic;
  const location = subject && locate(subject, redact);
  return { severity, code, summary: redact(summary), detail: redact(detail), ...(location && { location }) };
}

function locate({ file, start: from, end: to, concealed }: Range, redact: (text: string) => string): ReportedLocation {
  const start = file.position(from);
  const end = file.position(to);
  const lastLine = Math.min(file.position(Math.max(from, to - 1)).line, start.line + MAX_LINES - 1);
  const lines: string[] = [];
  for (let line = start.line; line <= lastLine && !concealed && !file.isLineConcealed(line); line++) {
    // Redacted before it is cut, or the cut could leave the first half of a secret.
    const text = redact(file.line(line));
    lines.push(text.length > MAX_LINE_LENGTH ? `${text.slice(0, MAX_LINE_LENGTH)}…` : text);
  }
  return { file: file.name, ...(file.path !== undefined && { path: file.path }), start, end, lines };
}

const HEADINGS: Record<Severity, string> = { error: 'Error', warning: 'Warning', notice: 'Note' };

export function renderDiagnostic({ severity, summary, detail, location }: ReportedDiagnostic): string {
  const paragraphs = [`${HEADINGS[severity]}: ${summary}`];
  if (location !== undefined) {
    const { file, start, lines } = location;
    const numbered = lines.map((text, index) => `${String(start.line + index).padStart(4)}: ${text}`);
    paragraphs.push([`  on ${file} line ${start.line}:`, ...numbered].join('\n'));
  }
  if (detail !== '') paragraphs.push(detail);
  return paragraphs.join('\n\n');
}
