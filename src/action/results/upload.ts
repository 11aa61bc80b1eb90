import { createHash, randomBytes } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { Failure, messageOf } from '../../diagnostics/failure.js';
import { encodeRecords, RECORD_FILE, type RecordFile } from '../../engine/records/build-record.js';
import { manifestText } from '../../engine/records/run-manifest.js';
import type { BuildResult } from '../../engine/session/results.js';
import type { WorkflowArtifact } from '../artifact-service.js';
import { workspaceOf } from '../job-host.js';
import type { StepContext } from '../step.js';
import { withTemporaryFolder } from '../temporary-folder.js';

export const MANIFEST_PREFIX = 'packwright-manifest-';

/** An artifact that is ready to be uploaded, with the text of each of its files. */
export interface TextArtifact {
  readonly name: string;
  readonly files: Readonly<Record<string, string>>;
}

/** What an upload needs. `post` has these too. */
export type Uploader = Pick<StepContext, 'artifacts' | 'reporter' | 'inputs' | 'session' | 'warn'>;

/** Uploads what `collect` needs to know of this step, also of the builds that made no image. */
export async function uploadManifest(
  results: Pick<RecordFile, 'builds' | 'unfinished'>,
  step: StepContext,
): Promise<WorkflowArtifact | undefined> {
  // A step that has only failed has enough to say without a warning about the service.
  if (results.builds.length === 0 && !step.artifacts.isAvailable) return undefined;
  return uploadTexts(manifestArtifact(results, step), step);
}

export function manifestArtifact(
  results: Pick<RecordFile, 'builds' | 'unfinished'>,
  { inputs, runner, session }: StepContext,
): TextArtifact {
  const records = results.builds;
  const label = session.redacted(inputs.recording.label);
  const unfinished = (results.unfinished ?? []).map((build) => ({ ...build, label }));
  const { only, except, variables } = inputs.request;
  const openVariables = variables?.filter((source) => source.kind === 'file' || !source.sensitive);
  const identity = JSON.stringify([
    runner.env.GITHUB_JOB,
    runner.env.GITHUB_ACTION,
    runner.env.RUNNER_OS,
    runner.env.RUNNER_ARCH,
    path.relative(workspaceOf(runner.env), session.host.cwd),
    Object.entries(runner.env)
      .filter(([name]) => name.startsWith('PKR_VAR_'))
      .sort(),
    inputs.templates,
    only,
    except,
    openVariables,
    ...(label === undefined ? [] : [label]),
  ]);
  const origin = createHash('sha256').update(session.redacted(identity)).digest('hex').slice(0, 8);
  const names = [label ?? [], (records.length > 0 ? records : unfinished).map((build) => build.name)].flat();
  const wanted = inputs.artifactName ?? `${MANIFEST_PREFIX}${slug(names.join('-'))}-${origin}`;
  // With no image there is no manifest to download, so the name stays free for a later attempt.
  const name = records.length > 0 ? wanted : withRandomEnding(wanted);
  const attempt = Number(runner.env.GITHUB_RUN_ATTEMPT ?? 1);
  const files = { [RECORD_FILE]: encodeRecords({ builds: records, unfinished, origin, attempt }) };
  return { name, files: records.length > 0 ? { 'manifest.json': manifestText(records), ...files } : files };
}

export function uploadTexts({ name, files }: TextArtifact, step: Uploader): Promise<WorkflowArtifact | undefined> {
  return upload(name, step, async (folder) => {
    for (const [file, text] of Object.entries(files)) await fs.writeFile(path.join(folder, file), text);
  });
}

/** Uploads the files that explain a failure, such as the screen of a virtual machine that never answered. */
export async function uploadAttachments({ fullName, attachments }: BuildResult, step: StepContext): Promise<void> {
  if (attachments.length === 0) return;
  await upload(attachmentsName(fullName, step.session.redacted(step.inputs.recording.label)), step, async (folder) => {
    for (const attachment of attachments)
      await fs.copyFile(
        attachment.path,
        path.join(folder, slug(step.session.redacted(path.basename(attachment.path)))),
      );
  });
}

export function attachmentsName(build: string, label?: string): string {
  return `packwright-failure-${slug(label === undefined ? build : `${label}-${build}`)}`;
}

/** `collect` matches a name without this ending too. */
function withRandomEnding(name: string): string {
  return `${name}-${randomBytes(4).toString('hex')}`;
}

function slug(text: string): string {
  return text.replace(/[^\w.-]+/g, '-').slice(0, 80);
}

/** A service that is absent or failing is a warning. A name that is taken gets a random ending. */
async function upload(
  name: string,
  step: Uploader,
  fill: (folder: string) => Promise<void>,
): Promise<WorkflowArtifact | undefined> {
  const { artifacts, reporter, inputs, session, warn } = step;
  if (!artifacts.isAvailable) {
    warn(`This runner has no artifact service, so "${name}" is not uploaded.`);
    return undefined;
  }
  try {
    return await withTemporaryFolder(session.host.tempDir, 'upload', async (folder) => {
      await fill(folder);
      const id = await artifacts.upload(name, folder, inputs.retentionDays);
      if (id !== 'name-taken') return { name, id };
      const other = withRandomEnding(name);
      reporter.log(`This run already has an artifact called "${name}", so this one is "${other}".`);
      const otherId = await artifacts.upload(other, folder, inputs.retentionDays);
      if (otherId === 'name-taken') throw new Failure(`"${other}" is taken too.`);
      return { name: other, id: otherId };
    });
  } catch (error) {
    warn(`Cannot upload the artifact "${name}": ${messageOf(error)}`);
    return undefined;
  }
}
