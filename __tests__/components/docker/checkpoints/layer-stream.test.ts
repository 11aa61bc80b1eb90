import { setTimeout as delay } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { layerStream } from '../../../../src/components/docker/checkpoints/layer-stream.js';
import { makeProject } from '../../../support/project.js';

test.each([0, 5, 20])('a gzipped layer that is cut off fails its reader, who pauses for %i ms', async (pause) => {
  const project = makeProject({ layer: gzipSync('the top layer').subarray(0, 15) });
  const read = async () => {
    for await (const chunk of layerStream(project.path('layer'))) await delay(pause, chunk);
  };
  const outcomes = await Promise.allSettled(Array.from({ length: 20 }, read));
  for (const outcome of outcomes) expect(outcome).toMatchObject({ reason: { code: 'Z_BUF_ERROR' } });
});
