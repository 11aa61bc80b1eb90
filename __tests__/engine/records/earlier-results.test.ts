import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checksOfOfficialPlugin } from '../../../src/components/published.js';
import { build } from '../../../src/engine/commands/build.js';
import { planTemplate } from '../../../src/engine/commands/plan-template.js';
import type { Need } from '../../../src/engine/commands/requests.js';
import { FolderStore } from '../../../src/engine/records/folder-store.js';
import { rememberBuilds } from '../../../src/engine/records/record-store.js';
import { identityOfResults } from '../../../src/engine/records/result-identity.js';
import type { RunContext } from '../../../src/sdk/component.js';
import type { PluginBlock } from '../../../src/sdk/official-plugin.js';
import { makeProject } from '../../support/project.js';
import { listeningSession, record } from '../../support/records.js';
import { oneBuild } from '../../support/templates.js';

function image() {
  const project = makeProject();
  const setContent = (content: string) =>
    project.write({ 'main.pkr.hcl': oneBuild('file', { target: 'out', content }) });
  setContent('A');
  const { session } = listeningSession(project);
  const store = new FolderStore(session, '.');
  const request = (needs: Need[], needsLocalResults = false) => ({
    path: '.',
    namePrefix: 'web/',
    recording: { needs, skipUnchanged: { store, needsLocalResults } },
  });
  return {
    ...project,
    setContent,
    build: async (needs: Need[] = []) => rememberBuilds(await build(request(needs), session), store),
    plan: async (needs: Need[], local?: boolean) => (await planTemplate(request(needs, local), session)).builds[0],
  };
}

describe('an image among others', () => {
  it.each([
    { identity: 'first', reasons: [] },
    { identity: 'second', reasons: ['base is rebuilt'] },
    { identity: undefined, reasons: ['base is rebuilt'] },
  ])('with a base that is $identity gives $reasons', async ({ identity, reasons }) => {
    const web = image();
    await web.build([{ name: 'base', identity: 'first' }]);
    expect(await web.plan([{ name: 'base', identity }])).toMatchObject({ name: 'web/file.a', reasons });
  });

  it('has another identity once it is rebuilt, and the same while it is skipped', () => {
    const identities = [record(), record({ skipped: true }), record({ builtAt: 2000 })].map((each) =>
      identityOfResults([each]),
    );
    expect(identities.map((each) => each === identities[0])).toEqual([true, true, false]);
  });

  it('is built for a dependant if its file is gone', async () => {
    const base = image();
    await base.build();
    expect(await base.plan([], true)).toMatchObject({ action: 'skip' });
    fs.rmSync(base.path('out'));
    expect(await base.plan([], true)).toMatchObject({ reasons: ['its result out is gone'] });
    expect(await base.plan([], false)).toMatchObject({ action: 'skip' });
  });

  it('is built for a dependant if a later build has written its file, even if the time of the file hides that', async () => {
    const base = image();
    await base.build();
    base.setContent('B');
    await base.build();
    fs.utimesSync(base.path('out'), 1, 1);
    base.setContent('A');
    expect(await base.plan([], true)).toMatchObject({
      reasons: ['"content" of builder "file" changed', expect.stringContaining('may have replaced its result')],
    });
  });
});

describe("the official Docker plugin's push", () => {
  const pushed = {
    id: 'r.example/app:1',
    builderId: 'packer.post-processor.docker-import',
    files: [],
    digest: 'sha256:1',
  };

  /** `answer` is the shell command with which a stand-in for Docker answers for the tag. */
  async function check(answer: string, artifact: object = {}, source = 'github.com/hashicorp/docker') {
    const project = makeProject({
      'bin/docker': `#!/bin/sh\ncase "$*" in *app@sha256:1) echo pushed;; *) ${answer};; esac\n`,
    });
    fs.chmodSync(project.path('bin/docker'), 0o755);
    project.host.env.PATH = `${project.path('bin')}:${process.env.PATH}`;
    const context = { host: project.host, signal: new AbortController().signal } as RunContext;
    const interpolator = { render: (text: string) => text };
    const block = { settings: { entries: new Map() }, context: { interpolator } } as unknown as PluginBlock;
    const checks = await checksOfOfficialPlugin(source, 'alias-push', block);
    return checks.checkPublished?.({ ...pushed, ...artifact }, context);
  }

  it.each([
    { answer: 'echo pushed', verdict: { holds: true } },
    {
      answer: 'echo other',
      verdict: { holds: false, reason: 'r.example/app:1 now holds another image than sha256:1' },
    },
    {
      answer: 'echo no such manifest >&2; exit 1',
      verdict: { holds: false, reason: 'r.example/app:1 is no longer in its registry' },
    },
  ])('is checked: $answer', async ({ answer, verdict }) => {
    expect(await check(answer)).toEqual(verdict);
  });

  it('cannot be checked if the registry refuses, or the record has no digest', async () => {
    await expect(check('echo denied >&2; exit 1')).rejects.toThrow('denied');
    await expect(check('echo pushed', { digest: undefined })).rejects.toThrow('no digest');
  });

  it('says nothing of an image that was not pushed, or of a fork of the plugin', async () => {
    expect(await check('echo other', { id: 'sha256:2', digest: undefined })).toBeUndefined();
    expect(await check('echo other', {}, 'github.com/example/docker')).toBeUndefined();
  });
});
