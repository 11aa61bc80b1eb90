import { finished } from 'node:stream/promises';
import { describe, expect, test } from 'vitest';
import { RecentOutput } from '../../../src/engine/run/recent-output.js';
import { isPlainAscii, plainText, withoutTerminalSequences } from '../../../src/engine/session/plain-text.js';
import { Redactor } from '../../../src/engine/session/redactor.js';
import { SessionUi } from '../../../src/engine/session/session-ui.js';
import { Session } from '../../../src/engine/session/session.js';
import { makeProject } from '../../support/project.js';

test.each([
  { name: 'a colour', text: '\x1b[0;31mE: no\x1b[0m', plain: 'E: no' },
  { name: 'a colour with colons', text: '\x1b[38:5:196ma', plain: 'a' },
  { name: 'cursor movements', text: '\x1b[?25l\x1b[2K\x1b[1Ga', plain: 'a' },
  { name: "tput's reset", text: 'a\x1b(B\x1b[mb', plain: 'ab' },
  { name: 'a window title', text: '\x1b]0;my title\x07a', plain: 'a' },
  { name: 'a link, but not its text', text: '\x1b]8;;http://a/\x1b\\b\x1b]8;;\x1b\\', plain: 'b' },
  { name: 'a sequence that is cut off, but not the next line', text: 'a\x1b[0;3\nb', plain: 'a\nb' },
  { name: 'control characters, but not tabs', text: 'a\0\x07\x08\tb', plain: 'a\tb' },
])('stripping removes $name', ({ text, plain }) => {
  expect(withoutTerminalSequences(text)).toBe(plain);
});

test.each([
  { name: 'a colour code inside it', text: 'a hun\x1b[1mter2\x1b[0m', plain: 'a <sensitive>' },
  { name: 'a stray escape before it', text: 'a \x1bhunter2', plain: 'a <sensitive>' },
  { name: 'a place inside a link', text: '\x1b]8;;http://a/\x07hunter2', plain: '<sensitive>' },
])('a secret is masked despite $name', ({ text, plain }) => {
  const redactor = new Redactor(() => {});
  redactor.add('hunter2');
  expect(plainText(text, redactor)).toBe(plain);
});

describe("a program's output", () => {
  async function show(...chunks: string[]) {
    const log: string[] = [];
    const recent = new RecentOutput();
    const session = new Session({
      host: makeProject().host,
      signal: new AbortController().signal,
      onEvent: (event) => void (event.kind === 'message' && log.push(event.text)),
    });
    const ui = new SessionUi(session, {}, (lines) => recent.add(lines));
    ui.addSecret('hunter2');
    const output = ui.output('stdout');
    for (const chunk of chunks) output.write(chunk);
    await finished(output.end());
    return { log, kept: recent.plainLines(session.redactor) };
  }

  test('has its colours in the log, and none in the lines that are kept', async () => {
    expect(await show('\x1b[31mred\x1b[0m\n')).toEqual({ log: ['\x1b[31mred\x1b[0m'], kept: ['red'] });
  });

  test('shows no secret that a colour code divides', async () => {
    expect(await show('hun\x1b[', '1mter2\n')).toEqual({ log: ['<sensitive>'], kept: ['<sensitive>'] });
  });

  test('shows no such secret where a long line is cut', async () => {
    const { log } = await show(`${'x'.repeat(70_000)}hun\x1b[1m\x1b[31mte\x1b[`, '0mr2\n');
    expect(log.join('').replaceAll('x', '')).toBe('<sensitive>');
  });

  test('keeps a line that only a colour code is drawn over', async () => {
    expect((await show('done\r\x1b[0m\n')).kept).toEqual(['done']);
  });
});

test('each byte is judged rightly at each place, whatever stands beside it', () => {
  const isPlain = (byte: number) => /[ -~\t\n]/.test(String.fromCharCode(byte));
  const wrong: number[][] = [];
  for (const neighbour of Buffer.from(' ~\n')) {
    for (let place = 0; place < 10; place++) {
      for (let byte = 0; byte < 256; byte++) {
        const bytes = Buffer.alloc(11, neighbour).subarray(1);
        bytes[place] = byte;
        if (isPlainAscii(bytes) !== isPlain(byte)) wrong.push([...bytes]);
      }
    }
  }
  expect(wrong).toEqual([]);
});

test("a build's last lines hide the short lines of a secret too", () => {
  const redactor = new Redactor(() => {});
  redactor.add('long line\nab');
  const recent = new RecentOutput();
  recent.add('before\nlong line\nab\nafter');
  expect(recent.plainLines(redactor)).toEqual(['before', '<sensitive>', 'after']);
});

test.each([19, 20, 21])("a build's last lines are twenty, after a chunk of %i", (count) => {
  const lines = Array.from({ length: count + 2 }, (_, index) => `line ${index}`);
  const recent = new RecentOutput();
  recent.add(lines.slice(0, 2).join('\n'));
  recent.add(lines.slice(2).join('\n'));
  expect(recent.plainLines(new Redactor(() => {}))).toEqual(lines.slice(-20));
});
