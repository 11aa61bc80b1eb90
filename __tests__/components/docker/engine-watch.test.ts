import { expect, test } from 'vitest';
import { whileEngineAnswers } from '../../../src/components/docker/engine-watch.js';
import { sleep } from '../../../src/system/waiting.js';

const signal = new AbortController().signal;
const timing = { intervalMilliseconds: 2, timeoutMilliseconds: 10 };
const forEver = (limited: AbortSignal) => sleep(Infinity, limited).then(() => true);

test('slow work goes on far beyond the silence allowed, while the engine answers', async () => {
  let answered = 0;
  const answers = () => Promise.resolve(++answered > 0);
  const work = async (limited: AbortSignal) => {
    while (answered < 25) await sleep(1, limited);
    return 'done';
  };
  expect(await whileEngineAnswers({ signal, timing, answers }, work)).toBe('done');
});

test.each([
  { name: 'is frozen', answers: forEver },
  { name: 'cannot be reached', answers: () => Promise.resolve(false) },
])('work ends when the engine $name', async ({ answers }) => {
  await expect(whileEngineAnswers({ signal, timing, answers }, forEver)).rejects.toThrow('has not answered for 10ms');
});
