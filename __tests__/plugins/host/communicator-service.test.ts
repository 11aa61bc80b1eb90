import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { communicatorService } from '../../../src/plugins/host/communicator-service.js';
import { decodeExitStatus } from '../../../src/plugins/wire/exit-status.js';

test("a plugin's provisioner is not told that a command succeeded when the link to Docker was cut", async () => {
  const response = new PassThrough();
  const answer = buffer(response);
  const errors: string[] = [];
  const context = {
    // With its socket cut, the Docker plugin gives no output and the status 0.
    communicator: { run: async () => 0 },
    generated: { ConnType: 'docker' },
    ui: { error: (text: string) => errors.push(text) },
    signal: new AbortController().signal,
  };
  const serve = communicatorService({ dial: async () => response } as never, context as never);
  await serve('Communicator.Start', { Command: 'true', ResponseStreamId: 1 });
  expect(decodeExitStatus(await answer)).not.toBe(0);
  expect(errors.join()).toContain('the connection to it was lost');
});
