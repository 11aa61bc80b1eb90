import { onTestFinished, vi } from 'vitest';
import { core } from '../../src/components/core/catalog.js';
import { noCommunicator } from '../../src/communicators/none.js';
import { build } from '../../src/engine/commands/build.js';
import type { RunEvent } from '../../src/engine/session/events.js';
import { Session, type Front } from '../../src/engine/session/session.js';
import type { Artifact } from '../../src/sdk/artifact.js';
import type { BuilderContext, PostProcessorContext, ProvisionerContext, RunContext } from '../../src/sdk/component.js';
import { defineBuilder, definePostProcessor, defineProvisioner } from '../../src/sdk/define.js';
import { field } from '../../src/sdk/schema/field.js';
import { makeProject } from './project.js';
import { block } from './templates.js';

/** What each component does, by the `act` option of its block. A builder's act is its source's name. */
export type Acts = Record<string, (context: BuilderContext & ProvisionerContext & PostProcessorContext) => unknown>;

export const provisioner = (act: string, options = {}) => block('provisioner "sleep"', { act, ...options });
export const errorCleanup = (act: string) => block('error-cleanup-provisioner "sleep"', { act });
export const postProcessor = (act: string, options = {}) => block('post-processor "artifice"', { act, ...options });
export const chain = (...steps: string[]) => block('post-processors', {}, steps.join(''));

export function failWith(message: string) {
  return () => Promise.reject(new Error(message));
}

export function untilCancelled({ signal }: Pick<RunContext, 'signal'>) {
  return new Promise((_resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener('abort', () => reject(signal.reason as Error));
  });
}

interface RunOptions {
  sources?: string[];
  request?: object;
  ask?: Front['ask'];
}

/**
 * Runs the real engine on components whose behaviour the test writes. They take the names of three built-in ones.
 * `trace` lists, in order, each act that ran and each thing that was removed.
 */
export function scriptedEngine() {
  const project = makeProject();
  const trace: string[] = [];
  const events: RunEvent[] = [];
  const cancellation = new AbortController();

  const artifact = (id: string, more: Partial<Artifact> = {}): Artifact => ({
    id,
    builderId: 'test',
    description: `the ${id}`,
    files: [],
    state: () => Promise.resolve(undefined),
    destroy: () => Promise.resolve(void trace.push(`destroy ${id}`)),
    ...more,
  });
  const resource = ({ cleanups }: RunContext, id: string, options = {}) => {
    const remove = () => Promise.resolve(void trace.push(`remove ${id}`));
    return cleanups.add({ name: 'test', describe: () => id, remove }, { id }, options);
  };
  /** What a builder does unless the test says otherwise. */
  const usualBuilder = async (context: BuilderContext, generated = {}) => {
    await context.step('Start', () => resource(context, 'machine'));
    await context.provision(noCommunicator, generated);
    return artifact('image');
  };

  async function run(steps: string, acts: Acts = {}, { sources = ['a'], request, ask }: RunOptions = {}) {
    const perform = async (act: string, context, usual: () => unknown = () => undefined) => {
      trace.push(act);
      return (await (act in acts ? acts[act](context) : usual())) as never;
    };
    const common = { summary: '', schema: { act: field.string({ required: true, doc: '' }) }, yields: () => undefined };
    const { builder, provisioner: provisioners, 'post-processor': postProcessors } = core.components;
    const replacements = [
      vi
        .spyOn(builder, 'file')
        .mockResolvedValue(
          defineBuilder({ ...common, run: ({ act }, context) => perform(act, context, () => usualBuilder(context)) }),
        ),
      vi
        .spyOn(provisioners, 'sleep')
        .mockResolvedValue(defineProvisioner({ ...common, run: ({ act }, context) => perform(act, context) })),
      vi.spyOn(postProcessors, 'artifice').mockResolvedValue(
        definePostProcessor({
          ...common,
          run: ({ act }, context) => perform(act, context, () => ({ artifact: artifact(act), input: 'discard' })),
        }),
      ),
    ];
    onTestFinished(() => replacements.forEach((spy) => spy.mockRestore()));
    project.write({
      'main.pkr.hcl':
        sources.map((act) => block(`source "file" "${act}"`, { act })).join('') +
        block('build', { sources: sources.map((name) => `source.file.${name}`) }, steps),
    });
    const onEvent = (event: RunEvent) => void events.push(event);
    const session = new Session({ host: project.host, signal: cancellation.signal, onEvent, ask });
    const result = await build({ path: '.', variables: [], ...request }, session);
    return { ...result, first: result.builds[0], statuses: result.builds.map(({ status }) => status) };
  }

  const said = (level = 'say') =>
    events.flatMap((event) => (event.kind === 'message' && event.level === level ? [event.text] : []));
  return { project, trace, events, said, artifact, resource, usualBuilder, run, cancel: () => cancellation.abort() };
}
