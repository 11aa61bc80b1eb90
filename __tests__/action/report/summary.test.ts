import { describe, expect, it } from 'vitest';
import { codeBlock, inlineCode, mermaidLabel } from '../../../src/action/report/markdown.js';
import { summaryMarkdown, type SummaryFacts } from '../../../src/action/report/summary.js';
import type { ReportedDiagnostic } from '../../../src/diagnostics/report.js';
import { buildResult, record } from '../../support/records.js';

const summary = (facts: Partial<SummaryFacts>) =>
  summaryMarkdown({ title: 'build', builds: [], records: [], diagnostics: [], tools: [], ...facts });
const step = (title: string, startedAt: number, endedAt: number, succeeded = true) => ({
  title,
  kind: 'builder' as const,
  startedAt,
  endedAt,
  succeeded,
});
const diagnostic = (more: Partial<ReportedDiagnostic> = {}): ReportedDiagnostic => ({
  severity: 'error',
  code: 'build-failed',
  summary: 'Bad',
  detail: 'Why.',
  ...more,
});
const location = { file: 'main.pkr.hcl', start: { line: 7, column: 1 }, end: { line: 9, column: 1 }, lines: [] };
const artifact = { id: 'ami-1', builder: 'file', files: ['a', 'b'] };

describe('the summary', () => {
  it('has an overview, the failures, a timeline, the steps, the tools and the diagnostics', () => {
    const failed = buildResult({
      fullName: '???',
      position: 1,
      status: 'failed',
      startedAt: 2000,
      steps: [step('shell "x"', 2500, 2500, false)],
      failures: [{ step: 'shell', diagnostic: diagnostic({ location }), lastOutput: ['one', 'two'] }],
      attachments: [{ title: 'The screen', path: '/tmp/screen.png' }],
      leftovers: ['vm-1', 'vm-2'],
    });
    const builds = [
      buildResult({ steps: [step('Boot', 1000, 2000), step('Save', 2000, 3000)] }),
      failed,
      buildResult({ fullName: 'file.c', position: 2, status: 'skipped' }),
    ];
    const diagnostics = [
      diagnostic({ location }),
      diagnostic({ severity: 'warning' }),
      diagnostic({ severity: 'notice' }),
    ];
    expect(summary({ builds, records: [record({ artifact })], tools: ['v1', 'v2'], diagnostics }))
      .toBe(`### Packwright: build

| Build | Result | Artifact | Time |
| --- | --- | --- | --- |
| <code>file.a</code> | ✅ built | <code>ami-1<br>a<br>b</code> | 2 seconds |
| <code>???</code> | ❌ failed |  | 1 second |
| <code>file.c</code> | ⏭️ unchanged |  |  |

#### <code>???</code> failed in <code>shell</code> on <code>main.pkr.hcl line 7</code>

<pre>one&#10;two&#10;Why.</pre>

<code>The screen</code> is <code>screen.png</code> in the workflow artifact <code>packwright-failure--</code>.

#### <code>???</code> left these behind

<pre>vm-1&#10;vm-2</pre>

\`\`\`mermaid
gantt
  dateFormat HH:mm:ss.SSS
  axisFormat %H:%M:%S
  todayMarker off
  section file.a
  1. Boot :00:00:00.000, 1000ms
  2. Save :00:00:01.000, 1000ms
  section build
  1. shell x :crit, 00:00:01.500, 1ms
\`\`\`

<details><summary>Steps of <code>file.a</code></summary>

| Step | Result | Time |
| --- | --- | --- |
| <code>Boot</code> | ✅ | 1 second |
| <code>Save</code> | ✅ | 1 second |

</details>

<details><summary>Steps of <code>???</code></summary>

| Step | Result | Time |
| --- | --- | --- |
| <code>shell "x"</code> | ❌ | 0 milliseconds |

</details>

Tools on this runner: <code>v1</code>, <code>v2</code>

**❌ Error** on <code>main.pkr.hcl line 7</code>: <code>Bad</code>

<pre>Why.</pre>

**⚠️ Warning**: <code>Bad</code>

<pre>Why.</pre>

**ℹ️ Note**: <code>Bad</code>

<pre>Why.</pre>
`);
  });

  it('lists collected records', () => {
    expect(summary({ records: [record({ artifact }), record({ name: 'file.b', skipped: true })] }))
      .toBe(`### Packwright: build

| Build | Result | Artifact | Time |
| --- | --- | --- | --- |
| <code>file.a</code> | ✅ built | <code>ami-1<br>a<br>b</code> |  |
| <code>file.b</code> | ⏭️ unchanged |  |  |
`);
  });

  it.each([
    { builds: [buildResult()], records: [record()] },
    { builds: [buildResult()], diagnostics: [diagnostic()] },
  ])('says "no problems" only when it has nothing else to say', (facts) => {
    expect(summary(facts)).not.toContain('No problems');
  });

  it.each([
    { count: 200, isDrawn: true },
    { count: 201, isDrawn: false },
  ])('draws a timeline of $count steps: $isDrawn', ({ count, isDrawn }) => {
    const steps = Array.from({ length: count }, () => step('x', 1000, 2000));
    expect(summary({ builds: [buildResult({ steps })] }).includes('mermaid')).toBe(isDrawn);
  });

  it('ends at 900 KiB, and counts what it leaves out', () => {
    const withDetail = (length: number) => diagnostic({ detail: 'x'.repeat(length) });
    // Each section is counted with the blank line after it, and the text ends in only one line feed.
    const room = 900 * 1024 - Buffer.byteLength(summary({ diagnostics: [withDetail(0)] })) - 1;
    expect(summary({ diagnostics: [withDetail(room), diagnostic()] }).slice(-40)).toBe(
      'xxxxx</pre>\n\nThe log has 1 more section.\n'.slice(-40),
    );
    expect(summary({ diagnostics: [withDetail(room + 1), diagnostic()] })).toBe(
      '### Packwright: build\n\nThe log has 2 more sections.\n',
    );
  });
});

describe('untrusted text', () => {
  it.each([
    ['&<>[]*`~|\\$', '&#38;&#60;&#62;&#91;&#93;&#42;&#96;&#126;&#124;&#92;&#36;'],
    ['snake_case 1_2 _a b_', 'snake_case 1_2 &#95;a b&#95;'],
    ['http://x a:b www.x a.b', 'http&#58;//x a:b www&#46;x a.b'],
    ['a\x1b\r\0\tb', 'a\tb'],
  ])('%j makes no markup', (text, escaped) => {
    expect([inlineCode(text), codeBlock(text)]).toEqual([`<code>${escaped}</code>`, `<pre>${escaped}</pre>`]);
  });

  it('is cut down to plain characters for Mermaid', () => {
    expect(mermaidLabel(' a.b-c_1 :; d\n%%e ')).toBe('a.b-c_1 d e');
  });
});
