import { expect, onTestFinished, test, vi } from 'vitest';
import { openLink } from '../../../src/communicators/ssh/link.js';
import { never, openSshServer, recordingContext, routeTo } from '../../support/ssh-route.js';

/** The clock moves only when told to, and no answer can arrive while it does, so the server seems frozen. */
async function frozenLink(options: object) {
  const { port } = await openSshServer();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const recording = recordingContext();
  const link = await openLink(routeTo(port, { ssh_username: 'me', ...options }, recording), never);
  onTestFinished(() => link.close());
  return { link, port, said: recording.said };
}

test.each([
  [{}, 900_000],
  [{ ssh_keep_alive_interval: 600_000 }, 1_200_000],
  [{ ssh_read_write_timeout: 30_000 }, 30_000],
])('with %j an idle link is dropped after %i ms of silence, without a word', async (options, limit) => {
  const { link, said } = await frozenLink(options);
  vi.advanceTimersByTime(limit - 1);
  expect(link.lost.aborted).toBe(false);
  vi.advanceTimersByTime(1);
  expect([link.lost.aborted, said]).toEqual([true, []]);
});

test('without keep-alive messages no silence drops the link', async () => {
  const { link } = await frozenLink({ ssh_keep_alive_interval: -1 });
  vi.advanceTimersByTime(86_400_000);
  expect(link.lost.aborted).toBe(false);
});

test('a link that a command waits on is dropped with a word', async () => {
  const { link, port, said } = await frozenLink({ ssh_read_write_timeout: 30_000 });
  link.client.exec('work', () => {});
  vi.advanceTimersByTime(30_000);
  expect(said).toEqual([
    `say: 127.0.0.1 port ${port} has sent nothing over SSH for 30s, so the connection counts as dropped.`,
  ]);
});
