import { describe, expect, it } from 'vitest';
import { build } from '../../../../src/engine/commands/build.js';
import { makeProject, type Files } from '../../../support/project.js';
import { listeningSession, record } from '../../../support/records.js';
import { block, nullTemplate, oneBuild } from '../../../support/templates.js';

/** Nothing is built, since the store claims to have every record. */
async function fingerprintOf(template: string, files: Files = {}, path = 'main.pkr.hcl') {
  const { session, events } = listeningSession(makeProject({ [path]: template, ...files }));
  const store = {
    find: ({ fingerprint }: { fingerprint?: string }) => Promise.resolve(record({ fingerprint })),
    save: () => Promise.resolve(),
  };
  const result = await build({ path, recording: { skipUnchanged: { store, maxAgeMilliseconds: Infinity } } }, session);
  expect(result.diagnostics).toEqual([]);
  return {
    digest: result.records[0].fingerprint,
    blindSpots: events.find((event) => event.kind === 'skip-decided')?.blindSpots,
  };
}

const provisioner = (options: object) => block('provisioner "shell-local"', { inline: ['true'], ...options });
const manifest = (options = {}) => block('post-processor "manifest"', options);
const secret = (value: string) => block('variable "s"', { sensitive: true, default: value });
const content = (text: string) => oneBuild('file', { target: 'x', content: text });

describe('a fingerprint', () => {
  it('differs for each difference in the template', async () => {
    const templates = [
      nullTemplate(),
      nullTemplate('name = "named"'),
      ...[
        {},
        { inline: ['false'] },
        { inline: ['tr', 'ue'] },
        { inline: ['echo ${build.ID}'] },
        { inline: ['echo ${build.Host}'] },
        { inline: ['echo ${build.ID} more'] },
        { continue_on_error: true },
        { env: { A: '1' } },
        { env: { B: '1' } },
        { env: { A: '2' } },
        { valid_exit_codes: [0] },
        { valid_exit_codes: [1] },
      ].map((options) => nullTemplate(provisioner(options))),
      ...[{}, { keep_input_artifact: true }, { strip_path: true }, { strip_path: false }, { strip_time: true }].map(
        (options) => nullTemplate(manifest(options)),
      ),
      nullTemplate(manifest() + manifest()),
      nullTemplate(block('post-processors', {}, manifest() + manifest())),
      secret('first-secret') + content('${var.s}'),
      secret('other-secret') + content('${var.s}'),
    ];
    const fingerprints = await Promise.all(templates.map((template) => fingerprintOf(template)));
    expect(new Set(fingerprints.map(({ digest }) => digest)).size).toBe(templates.length);
    expect(fingerprints.flatMap(({ blindSpots }) => blindSpots)).toEqual([]);
  });

  it.each([
    {
      name: 'the clock and chance',
      first: content('${timestamp()} ${uuidv4()}'),
      second: content('${timestamp()} ${uuidv4()}'),
    },
    {
      name: 'comments and the order of options',
      first: content('a'),
      second: '# note\n' + oneBuild('file', { content: 'a', target: 'x' }),
    },
  ])('leaves out $name', async ({ first, second }) => {
    expect(await fingerprintOf(first)).toEqual(await fingerprintOf(second));
  });

  it('covers the content of a script', async () => {
    const template = nullTemplate(block('provisioner "shell-local"', { script: 's.sh' }));
    expect(await fingerprintOf(template, { 's.sh': 'a' })).not.toEqual(await fingerprintOf(template, { 's.sh': 'b' }));
  });

  it.each(['{{user `v`}}', '{{user `v`}} {{.Script}}'])(
    'covers the variable behind %s in a legacy template',
    async (command) => {
      const legacy = (v: string) => {
        const provisioners = [{ type: 'shell-local', inline: ['true'], execute_command: ['sh', command] }];
        return fingerprintOf(
          JSON.stringify({ variables: { v }, builders: [{ type: 'null', communicator: 'none' }], provisioners }),
          {},
          't.json',
        );
      };
      expect(await legacy('one')).not.toEqual(await legacy('two'));
    },
  );

  it('has a blind spot if the template fails under the pinned clock', async () => {
    const check = `locals {
  now = regex("^20(?:2[1-9]|[3-9])", timestamp())
}
`;
    expect(await fingerprintOf(check + content('${local.now}'))).toMatchObject({
      blindSpots: ['its configuration depends on the time or on chance'],
    });
  });
});
