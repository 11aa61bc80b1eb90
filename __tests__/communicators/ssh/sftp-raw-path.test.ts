import { expect, test, vi } from 'vitest';
import { sendWithPath } from '../../../src/communicators/ssh/sftp-raw-path.js';

const LATIN1_NAME = Buffer.from('café', 'latin1');
const channelWith = (window: number) => ({
  outgoing: { window },
  _buffer: [Buffer.from('earlier')],
  _chunkcb: vi.fn(),
});

test.each([
  [1, 1],
  [0, 0],
])('with a window of %i the bytes replace the placeholder, and the queue is flushed %i times', (window, flushes) => {
  const sftp = channelWith(window);
  sendWithPath(sftp, LATIN1_NAME, (path) => {
    expect([path, sftp.outgoing.window]).toEqual(['____', 0]);
    sftp._buffer.push(Buffer.from(`LLLLTIIIIPPPP${path}rest`));
  });
  expect(sftp._buffer.map((packet) => packet.toString('latin1'))).toEqual(['earlier', 'LLLLTIIIIPPPPcaférest']);
  expect([sftp.outgoing.window, sftp._chunkcb.mock.calls.length]).toEqual([window, flushes]);
});

test('the window is restored when the request throws', () => {
  const sftp = channelWith(9);
  const send = () => {
    throw new Error('not connected');
  };
  expect(() => sendWithPath(sftp, LATIN1_NAME, send)).toThrow('not connected');
  expect(sftp.outgoing.window).toBe(9);
});
