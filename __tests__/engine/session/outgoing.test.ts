import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { Diagnostics } from '../../../src/diagnostics/diagnostic.js';
import { diagnosticReporter } from '../../../src/diagnostics/report.js';
import { SourceFile } from '../../../src/diagnostics/source-file.js';
import { build } from '../../../src/engine/commands/build.js';
import type { RunEvent } from '../../../src/engine/session/events.js';
import { Unredacted } from '../../../src/engine/session/unredacted.js';
import { makeProject } from '../../support/project.js';
import { listeningSession } from '../../support/records.js';
import { nullTemplate, shellLocal } from '../../support/templates.js';

const knowing = (...secrets: string[]) => listeningSession(makeProject(), secrets);

describe('what leaves a session', () => {
  it('is redacted in an event, whoever sends it, except in the event that announces the secret', () => {
    const { session, events } = knowing('error');
    session.emit({ kind: 'message', level: 'error', speaker: { build: 'error.a' }, text: 'an error' });
    expect(events).toEqual([
      { kind: 'secret', value: 'error' },
      { kind: 'message', level: 'error', speaker: { build: '<sensitive>.a' }, text: 'an <sensitive>' },
    ]);
  });

  it.each([
    'kind',
    'level',
    'severity',
    'code',
    'status',
    'format',
    'action',
    'reason',
    'fingerprint',
    'runUuid',
    'packer_run_uuid',
    'file',
    'path',
  ])('keeps its own "%s" whole, but not that of a user', (name) => {
    const whole = { [name]: 'abc123' };
    const masked = { [name]: '<sensitive>123' };
    const data = { ...whole, value: [whole], regions: whole, custom_data: whole, nested: { [name]: ['abc123'] } };
    expect(knowing('abc').session.redacted(data)).toEqual({
      ...whole,
      value: [masked],
      regions: masked,
      custom_data: masked,
      nested: { [name]: ['<sensitive>123'] },
    });
  });

  it('loses secrets in the keys of custom data, and in paths that are only shown', () => {
    const data = { custom_data: { abc: 'x' }, path: '/abc', kind: 'abc' };
    expect(knowing('abc').session.redacted(data, { redactsPaths: true })).toEqual({
      custom_data: { '<sensitive>': 'x' },
      path: '/<sensitive>',
      kind: 'abc',
    });
  });

  it.each(['sensitive', 'sit', '<sen', 'ive>'])('can be redacted twice when the secret is "%s"', (secret) => {
    const { session } = knowing(secret);
    expect(session.redacted(session.redacted(`a ${secret}${secret} b`))).toBe('a <sensitive><sensitive> b');
  });

  it('loses a secret that only overlaps a mask', () => {
    expect(knowing('ive>pw').session.redacted('<sensitive>pw')).toBe('<sensit<sensitive>');
  });

  it('stays whole inside Unredacted, which shows nothing when it is printed', () => {
    const { names } = knowing('hunter2').session.redacted({ names: new Unredacted(['hunter2']) });
    expect([names.reveal(), JSON.stringify(names), inspect(names)]).toEqual([['hunter2'], '{}', 'Unredacted {}']);
  });

  it("loses a secret in a build's result that became known after the build had ended", async () => {
    const project = makeProject({ 'main.pkr.hcl': nullTemplate(shellLocal('echo late-$((1+1))', 'false')) });
    const onEvent = ({ kind }: RunEvent) => {
      if (kind === 'build-finished') session.redactor.add('late-2');
    };
    const { session } = listeningSession(project, [], { onEvent });
    const { builds } = await build({ path: '.' }, session);
    expect(builds[0].failures[0].lastOutput.at(-1)).toBe('<sensitive>');
  });
});

it('the secrets for a recovery add up, and the store gets all of them each time', () => {
  const saved: object[] = [];
  const { session } = listeningSession(makeProject(), [], {
    recoverySecretStore: { save: (all) => void saved.push(all) },
  });
  session.keepForRecovery({ A: '1' });
  session.keepForRecovery({ B: '2' });
  expect([saved, session.recoverySecrets]).toEqual([[{ A: '1' }, { A: '1', B: '2' }], { A: '1', B: '2' }]);
});

it('a source line is redacted before it is cut, and once for all its diagnostics', () => {
  const long = new SourceFile('long', `${'x'.repeat(398)}hunter2\nsecond`);
  const diagnostics = new Diagnostics();
  for (const [file, start] of [
    [long, 0],
    [long, 9],
    [long, 407],
    [new SourceFile('other', 'other'), 0],
  ] as const) {
    diagnostics.error('invalid-input', 'Bad', '', { file, start, end: start + 1 });
  }
  let calls = 0;
  const report = diagnosticReporter((text) => {
    calls++;
    return text.replace('hunter2', '*******');
  });
  const cut = `${'x'.repeat(398)}**…`;
  expect([diagnostics.all.flatMap((each) => report(each).location?.lines), calls]).toEqual([
    [cut, cut, 'second', 'other'],
    3,
  ]);
});
