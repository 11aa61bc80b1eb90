import { Writable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { SessionUi } from '../../../src/engine/session/session-ui.js';
import { Session } from '../../../src/engine/session/session.js';
import { uiService } from '../../../src/plugins/host/ui-service.js';
import { makeProject } from '../../support/project.js';

describe.each(['Ui.Say', 'Ui.Message', 'Ui.Error', 'Ui.Machine'])('while the log is stuck, %s', (method) => {
  test.each(['the log goes on', 'the run is cancelled', 'the step is stopped'])(
    'is answered when %s',
    async (event) => {
      let finishWrite = () => {};
      const log = new Writable({ highWaterMark: 1, write: (_chunk, _encoding, done) => void (finishWrite = done) });
      const run = new AbortController();
      const step = new AbortController();
      const onEvent = () => void log.write('text');
      const session = new Session({ host: makeProject().host, signal: run.signal, log, onEvent });
      let isAnswered = false;
      const call = Promise.resolve(uiService(new SessionUi(session), step.signal)(method, 'hello'));
      void call.then(() => (isAnswered = true));
      await nextTurn();
      expect(isAnswered).toBe(false);

      if (event === 'the log goes on') finishWrite();
      else (event === 'the run is cancelled' ? run : step).abort();
      expect(await call).toBeNull();
    },
  );
});
