import { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import type { RunEvent } from '../../../src/engine/session/events.js';
import { SessionUi } from '../../../src/engine/session/session-ui.js';
import { Session, type Front } from '../../../src/engine/session/session.js';
import { makeProject } from '../../support/project.js';

const { signal } = new AbortController();
const LONGEST_LINE = 64 * 1024;

function openUi(front: Partial<Front> = {}) {
  const events: RunEvent[] = [];
  const session = new Session({
    host: makeProject().host,
    signal,
    onEvent: (event) => void events.push(event),
    ...front,
  });
  const ui = new SessionUi(session);
  ui.addSecret('hunter2');
  const texts = () => events.flatMap((event) => (event.kind === 'message' ? [event.text] : []));
  return { ui, events, texts };
}

describe("a program's output", () => {
  const long = 'x'.repeat(LONGEST_LINE);
  test.each([
    { name: 'is shown in whole lines', chunks: ['a', 'b\nc\nd', 'e\n'], shown: ['ab\nc', 'de'] },
    { name: 'needs no last line end', chunks: ['a\nb'], shown: ['a', 'b'] },
    { name: 'keeps an empty line', chunks: ['\n'], shown: [''] },
    { name: 'joins a split character', chunks: [Buffer.of(0xc3), Buffer.of(0xa9)], shown: ['é'] },
    { name: 'marks a cut character', chunks: [Buffer.of(0xc3)], shown: ['\ufffd'] },
    { name: 'hides a split secret', chunks: ['a hun', 'te', 'r2 b\n'], shown: ['a <sensitive> b'] },
    {
      name: 'hides a secret with a colour in an earlier chunk',
      chunks: ['hun\x1b[0m', 'ter2\n'],
      shown: ['<sensitive>'],
    },
    { name: 'hides such a secret behind a line end', chunks: ['a\nhun\0', 'ter2\n'], shown: ['a', '<sensitive>'] },
    { name: 'hides such a secret after plain lines', chunks: ['a\nhun', '\x7fter2'], shown: ['a', '<sensitive>'] },
    { name: 'loses its carriage returns', chunks: ['a\r\n\r\nb\r\n'], shown: ['a\n\nb'] },
    { name: 'shows the last drawing of a bar', chunks: ['1%\r50%\r', '100%\r\n'], shown: ['100%'] },
    { name: 'keeps a line of the greatest length whole', chunks: [long, '\n'], shown: [long] },
    {
      name: 'cuts a longer line, but no secret',
      chunks: [`${long}hunt`, 'er2\n'],
      shown: [long.slice(3), 'xxx<sensitive>'],
    },
  ])('$name', async ({ chunks, shown }) => {
    const { ui, texts, events } = openUi();
    const output = ui.output('stderr');
    for (const chunk of chunks) output.write(chunk);
    await finished(output.end());
    expect(texts()).toEqual(shown);
    expect(events.at(-1)).toMatchObject({ level: 'stderr' });
  });

  test.each(['drains', 'breaks', 'is cancelled'])('waits for a full log until that %s', async (ending) => {
    const cancellation = new AbortController();
    let drain = () => {};
    const log = new Writable({ highWaterMark: 1, write: (_chunk, _encoding, done) => void (drain = done) });
    const { ui, texts } = openUi({ log, signal: cancellation.signal });
    log.write('full');
    const output = ui.output('stdout');
    output.write('one\n');
    output.end('two\n');
    await nextTurn();
    expect(texts()).toEqual(['one']);
    if (ending === 'drains') drain();
    else if (ending === 'breaks') log.destroy(new Error('Broken pipe.'));
    else cancellation.abort();
    await finished(output);
    expect(texts()).toEqual(['one', 'two']);
  });

  test('waits again each time that the log fills, with one listener for all programs', async () => {
    let drain = () => {};
    const log = new Writable({ highWaterMark: 1, write: (_chunk, _encoding, done) => void (drain = done) });
    const { ui } = openUi({ log });
    for (const round of ['first', 'second']) {
      log.write(round);
      const outputs = [ui.output('stdout').end('a\n'), ui.output('stderr').end('b\n')];
      expect(log.listenerCount('drain')).toBe(1);
      drain();
      await Promise.all(outputs.map((output) => finished(output)));
    }
  });
});

test('progress is sent five times a second at most, and at its end', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { ui, events } = openUi();
  const progress = ui.progress('disk', 9);
  for (const milliseconds of [199, 1, 199, 1, 0]) {
    vi.advanceTimersByTime(milliseconds);
    progress.add(1);
  }
  progress.close();
  const about = { kind: 'progress', speaker: {}, label: 'disk', totalBytes: 9 };
  expect(events.slice(1)).toEqual([
    { ...about, doneBytes: 2, finished: false },
    { ...about, doneBytes: 4, finished: false },
    { ...about, doneBytes: 5, finished: true },
  ]);
});

test('a front learns a secret before any text that holds it', () => {
  const { ui, events } = openUi();
  ui.say('hunter2');
  expect(events).toEqual([
    { kind: 'secret', value: 'hunter2' },
    { kind: 'message', speaker: {}, level: 'say', text: '<sensitive>' },
  ]);
});

test('questions are redacted and take turns, even after one that fails', async () => {
  const asked: string[] = [];
  let interrupt: (error: Error) => void = () => {};
  const ask = (question: string) =>
    asked.push(question) === 1
      ? new Promise<string>((_resolve, reject) => (interrupt = reject))
      : Promise.resolve('yes');
  const { ui } = openUi({ ask });
  const first = ui.ask('Is it hunter2?', signal);
  const second = ui.ask('Sure?', signal);
  await nextTurn();
  expect(asked).toEqual(['Is it <sensitive>?']);
  interrupt(new Error('Interrupted.'));
  await expect(first).rejects.toThrow('Interrupted.');
  expect(await second).toBe('yes');
});
