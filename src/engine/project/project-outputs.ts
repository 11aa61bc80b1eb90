import path from 'node:path';
import { decodeManifest, encodeManifest } from '../../components/core/post-processors/manifest/format.js';
import { hostPath, type Host } from '../../sdk/host.js';
import type { ManifestEntry } from '../../sdk/manifest-entry.js';
import type { TemplateRun } from '../commands/build-template.js';
import type { BuildRequest } from '../commands/requests.js';
import type { BuildRecord } from '../records/build-record.js';
import { manifestText, readManifestEntries } from '../records/run-manifest.js';
import type { BuildResult } from '../session/results.js';
import type { CheckedProject } from './check-project.js';
import { finalArtifact } from './image-results.js';
import type { ImageRun } from './image-runner.js';

/** A manifest entry has its source's name, which many images share, so this key of `custom_data` names the image. */
const IMAGE_KEY = 'packwright_image';

/** Joins the runs of a project's images into one, whose paths start at the user's folder. */
export async function combineRuns(
  runs: readonly ImageRun[],
  project: CheckedProject,
  { recording }: BuildRequest,
  host: Host,
): Promise<Pick<TemplateRun, 'builds' | 'records' | 'manifest'>> {
  const runByImage = new Map(runs.map((run) => [run.target.image.name, run]));
  const builds: BuildResult[] = [];
  const records: BuildRecord[] = [];
  // The builds that are not selected are counted too, so that the positions from several jobs fit together.
  let offset = 0;
  for (const { image, template, options } of project.images) {
    const run = runByImage.get(image.name) ?? { builds: [], records: [] };
    const forUser = (file: string): string => pathFrom(host.cwd, options.workingDirectory, file);
    for (const build of run.builds) {
      const artifacts = build.artifacts.map((artifact) => ({ ...artifact, files: artifact.files.map(forUser) }));
      builds.push({ ...build, position: offset + build.position, artifacts });
    }
    for (const record of run.records) {
      records.push({ ...projectRecord(record, image.name, forUser), position: offset + record.position });
    }
    const written = template.groups.flatMap((group) => group.builds).length;
    offset += run.builds.reduce((count, { position }) => Math.max(count, position + 1), written);
  }
  if (recording?.manifest === undefined) return { builds, records };
  return { builds, records, manifest: await manifestOf(records, hostPath(host, recording.manifest)) };
}

function pathFrom(userFolder: string, workingDirectory: string, file: string): string {
  if (userFolder === workingDirectory || path.isAbsolute(file)) return file;
  return path.relative(userFolder, path.resolve(workingDirectory, file));
}

/** A skipped build's record was converted when it was made. `kept` tells which paths still start at the image's folder. */
function projectRecord(record: BuildRecord, image: string, forUser: (file: string) => string): BuildRecord {
  const artifact = finalArtifact(record);
  const ownFiles = new Set(record.kept?.flatMap(({ files }) => files));
  return {
    ...record,
    artifact: artifact && { ...artifact, files: artifact.files.map(forUser) },
    entries: record.entries.map((entry) => ({
      ...entry,
      files:
        entry.files?.map((file) => (ownFiles.has(file.name) ? { ...file, name: forUser(file.name) } : file)) ?? null,
      custom_data: { ...entry.custom_data, [IMAGE_KEY]: image },
    })),
  };
}

/** One manifest for all the images. If a template keeps that file itself, what it holds stays, and the rest is added. */
async function manifestOf(records: readonly BuildRecord[], file: string): Promise<string | undefined> {
  const text = manifestText(records);
  if (!records.some(({ templateWroteFile }) => templateWroteFile)) return text;
  const onDisk = await readManifestEntries(file).catch(() => undefined);
  // A build has put a file of its own there, which is no manifest and not ours to replace.
  if (onDisk === undefined) return undefined;
  const present = new Set(onDisk.map(identityOf));
  const added = records.flatMap(({ entries }) => entries).filter((entry) => !present.has(identityOf(entry)));
  return encodeManifest({ ...decodeManifest(Buffer.from(text)), builds: [...onDisk, ...added] });
}

function identityOf({ name, packer_run_uuid, build_time, artifact_id, files }: Partial<ManifestEntry>): string {
  const described = files?.map((file) => [path.basename(file.name), file.size]);
  return JSON.stringify([name, packer_run_uuid, build_time, artifact_id, described]);
}
