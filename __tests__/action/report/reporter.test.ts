import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { reportRecovery } from '../../../src/action/report/faults.js';
import { Reporter } from '../../../src/action/report/reporter.js';
import type { ReportedDiagnostic } from '../../../src/diagnostics/report.js';
import type { RunEvent } from '../../../src/engine/session/events.js';
import { memoryRunner } from '../../support/action.js';
import { buildResult, record } from '../../support/records.js';
import { readRunnerLog } from '../../support/runner-log.js';

function report(events: RunEvent[], env = {}) {
  const { runner, seen } = memoryRunner({ GITHUB_WORKSPACE: '/workspace', ...env });
  const reporter = new Reporter(runner);
  for (const event of events) reporter.onEvent(event);
  return { ...seen, reporter };
}

const say = (text: string, speaker = {}): RunEvent => ({ kind: 'message', level: 'say', speaker, text });
const problem = (more: Partial<ReportedDiagnostic> = {}): RunEvent => ({
  kind: 'diagnostic',
  diagnostic: { severity: 'error', code: 'invalid-input', summary: 'Bad', detail: 'Why.', ...more },
});

describe('the log', () => {
  it('names the speaker on every line', () => {
    const { lines } = report([
      say('plain'),
      say('a\nb', { build: 'x' }),
      say('c', { build: 'x', postProcessor: 'zip' }),
    ]);
    expect(lines).toEqual(['plain', '==> x: a\n==> x: b', '==> x (zip): c']);
  });

  it.each(['::error::x', '  ::error::x', '\u0085::error::x', 'a\n::error::x', 'a\r::error::x', 'a ##[error]x'])(
    'shows %j, and keeps the runner from obeying it',
    (text) => {
      const { lines } = report([say(text), say(text)]);
      const { commands, log } = readRunnerLog(`${lines[0]}\n::notice::after`);
      expect([commands.map(({ name }) => name), log]).toEqual([['notice'], text.replace('\r', '\n')]);
      expect(lines[1]).not.toBe(lines[0]);
    },
  );

  it.each(['std::vector', '## [x]', ': :'])('shows %j as it is', (text) => {
    expect(report([say(text)]).lines).toEqual([text]);
  });

  it.each([
    { env: {}, lines: [] },
    { env: { PACKER_LOG: '0' }, lines: [] },
    { env: { PACKER_LOG: '10' }, lines: ['detail'] },
    { env: { PACKER_LOG: '01', RUNNER_DEBUG: '1' }, lines: ['detail'] },
    { env: { RUNNER_DEBUG: '1' }, lines: ['[debug] detail'] },
  ])('has debug lines as $lines under $env', ({ env, lines }) => {
    expect(report([{ kind: 'debug', text: 'detail' }], env).lines).toEqual(lines);
  });

  it('masks secrets of one line only', () => {
    expect(report(['a\nb', 'a\rb', 'one'].map((value) => ({ kind: 'secret', value }))).masks).toEqual(['one']);
  });

  it('shows progress every ten seconds', () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    const { reporter, lines } = report([]);
    for (const doneBytes of [0, 1, 2, 3]) {
      vi.setSystemTime(doneBytes * 5000);
      reporter.onEvent({
        kind: 'progress',
        speaker: { build: 'x' },
        label: 'ISO',
        doneBytes,
        totalBytes: 4,
        finished: false,
      });
    }
    expect(lines).toEqual(['==> x: ISO: 2 B of 4 B (50%)']);
  });

  it('explains what a blind spot means for skipping', () => {
    const about = { kind: 'skip-decided', build: 'x', blindSpots: ['A', 'B'] } as const;
    const skipped = report([
      { ...about, decision: { action: 'skip', reason: 'unchanged', ageMilliseconds: 1000, record: record() } },
    ]);
    const built = report([{ ...about, decision: { action: 'build', reason: 'blind-spots', reasons: ['C'] } }]);
    expect(skipped.lines).toEqual([
      'Skipping x: it is unchanged, and was built 1 second ago.',
      'Only "max-age" bounds this, since A, and B.',
    ]);
    expect(built.annotations).toEqual([
      {
        severity: 'notice',
        title: 'Cannot tell whether the image would change',
        message: 'x is built because A, and B. Set "max-age" to skip it for that long all the same.',
      },
    ]);
  });

  it('lists what a recovery did', () => {
    const { reporter, lines, annotations } = report([]);
    const isClean = reportRecovery(
      { removed: ['A'], notFound: ['B'], leftovers: ['C', 'D'], untouched: ['E', 'F'] },
      reporter,
    );
    expect([isClean, lines[0], lines[1], annotations.map(({ message }) => message)]).toEqual([
      false,
      'Removed A',
      expect.stringMatching(/^B was not found\./),
      ['E.', 'F.', 'C\nD'],
    ]);
  });
});

describe('groups', () => {
  const started = (title: string): RunEvent => ({ kind: 'step-started', build: 'x', title });
  const finished: RunEvent = {
    kind: 'step-finished',
    build: 'x',
    step: { title: '', kind: 'builder', startedAt: 0, endedAt: 0, succeeded: true },
  };
  const run = (parallel: number, ...events: RunEvent[]) =>
    report([{ kind: 'builds-planned', builds: ['x'], parallel }, ...events]).lines;

  it('hold one step each, and never nest', () => {
    const built: RunEvent = { kind: 'build-finished', result: buildResult() };
    expect(run(1, started('A'), started('B'), say('in'), finished, finished, built)).toEqual([
      '[group] x: A',
      '[end]',
      '[group] x: B',
      'in',
      '[end]',
      "Build 'file.a' finished after 2 seconds.",
    ]);
  });

  it('end before a diagnostic, which would be folded away', () => {
    expect(run(1, started('A'), problem())).toEqual(['[group] x: A', '[end]', 'Error: Bad\n\nWhy.\n']);
  });

  it('are not used while builds interleave, or before that is known', () => {
    expect([run(2, started('A'), finished), report([started('A')]).lines]).toEqual([[], []]);
  });
});

describe('annotations', () => {
  const at = (path: string | undefined, endLine: number) => ({
    file: 'f',
    path,
    start: { line: 2, column: 3 },
    end: { line: endLine, column: 9 },
    lines: [],
  });

  it.each([
    {
      name: 'one line has columns',
      location: at('/workspace/a/f', 2),
      place: { file: 'a/f', startLine: 2, endLine: 2, startColumn: 3, endColumn: 9 },
    },
    {
      name: 'several lines have none',
      location: at('/workspace/..f', 4),
      place: { file: '..f', startLine: 2, endLine: 4 },
    },
    { name: 'a file outside the workspace has no place', location: at('/workspace2/f', 2), place: {} },
    { name: 'text that is no file has no place', location: at(undefined, 2), place: {} },
  ])('$name', ({ location, place }) => {
    expect(report([problem({ location })]).annotations).toEqual([
      { severity: 'error', title: 'Bad', message: 'Why.', ...place },
    ]);
  });

  it('show a repeated diagnostic once, and its summary if it has no detail', () => {
    const { annotations, reporter } = report([problem({ detail: '' }), problem({ detail: '' })]);
    expect([annotations, reporter.count('error')]).toEqual([[{ severity: 'error', title: 'Bad', message: 'Bad' }], 1]);
  });

  it('stop at ten of each severity, while the log and the count go on', () => {
    const errors = Array.from({ length: 11 }, (_, index) => problem({ detail: String(index) }));
    const { annotations, lines, reporter } = report([...errors, problem({ severity: 'warning' })]);
    expect(annotations.map(({ message }) => message).join(' ')).toBe('0 1 2 3 4 5 6 7 8 9 Why.');
    expect([lines.length, reporter.diagnostics.length, reporter.count('error'), reporter.count('notice')]).toEqual([
      12, 12, 11, 0,
    ]);
  });
});
