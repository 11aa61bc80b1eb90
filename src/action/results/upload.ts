import { createHash, randomBytes } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { messageOf } from '../../diagnostics/failure.js';
import type { BuildResult } from '../../engine/session/results.js';
import { workspaceOf } from '../job-host.js';
import type { Step } from '../step.js';
import { encodeRecords, RECORD_FILE, type BuildRecord } from './build-record.js';
import { manifestText } from './run-manifest.js';

export const MANIFEST_PREFIX = 'packwright-manifest-';

export async function uploadManifest(records: readonly BuildRecord[], step: Step): Promise<void> {
  const { inputs, runner, session } = step;
  const { only, except, variables } = inputs.request;
  const open = variables?.filter((source) => source.kind === 'file' || !source.sensitive);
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
    open,
  ]);
  const origin = createHash('sha256').update(session.redactor.redact(identity)).digest('hex').slice(0, 8);
  const name =
    inputs.artifactName ?? `${MANIFEST_PREFIX}${slug(records.map((record) => record.name).join('-'))}-${origin}`;
  await upload(name, step, async (folder) => {
    const attempt = Number(runner.env.GITHUB_RUN_ATTEMPT ?? 1);
    await fs.writeFile(path.join(folder, 'manifest.json'), manifestText(records));
    await fs.writeFile(path.join(folder, RECORD_FILE), encodeRecords({ builds: records, origin, attempt }));
  });
}

/** Such as the screen of a virtual machine that never answered. */
export async function uploadAttachments({ fullName, attachments }: BuildResult, step: Step): Promise<void> {
  if (attachments.length === 0) return;
  await upload(attachmentsName(fullName), step, async (folder) => {
    for (const attachment of attachments)
      await fs.copyFile(
        attachment.path,
        path.join(folder, slug(step.session.redactor.redact(path.basename(attachment.path)))),
      );
  });
}

export function attachmentsName(build: string): string {
  return `packwright-failure-${slug(build)}`;
}

function slug(text: string): string {
  return text.replace(/[^\w.-]+/g, '-').slice(0, 80);
}

/** A service that is absent or failing is a warning. A name that is taken gets a random ending. */
async function upload(name: string, step: Step, fill: (folder: string) => Promise<void>): Promise<void> {
  const { runner, reporter, inputs, session } = step;
  if (!runner.env.ACTIONS_RUNTIME_TOKEN || !runner.env.ACTIONS_RESULTS_URL) {
    reporter.warn(`This runner has no artifact service, so "${name}" is not uploaded.`);
    return;
  }
  const folder = await fs.mkdtemp(path.join(session.host.tempDir, 'packwright-upload-'));
  try {
    await fill(folder);
    const { default: client } = await import('@actions/artifact');
    const files = (await fs.readdir(folder)).map((file) => path.join(folder, file));
    const send = (as: string): Promise<unknown> =>
      client.uploadArtifact(as, files, folder, { retentionDays: inputs.retentionDays });
    await send(name).catch((error: unknown) => {
      if (!/\b409\b|already exists/.test(messageOf(error))) throw error;
      const other = `${name}-${randomBytes(4).toString('hex')}`;
      reporter.log(`This run already has an artifact called "${name}", so this one is "${other}".`);
      return send(other);
    });
  } catch (error) {
    reporter.warn(`Cannot upload the artifact "${name}": ${session.redactor.redact(messageOf(error))}`);
  } finally {
    await fs.rm(folder, { recursive: true, force: true });
  }
}
