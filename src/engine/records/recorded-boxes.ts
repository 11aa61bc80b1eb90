import { CLOUD_BOX } from '../../components/vagrant/cloud-box.js';
import { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { RecordedArtifact } from '../../sdk/component.js';
import type { EvaluatedUse } from '../../template/model/template.js';
import { MASK, type Redactor } from '../session/redactor.js';
import type { ArtifactResult } from '../session/results.js';
import type { ConfiguredStep } from './configured-steps.js';
import { rendered } from './fingerprint/rendered-text.js';

/** How the Vagrant plugin describes a box that it has published. */
const PLUGINS_DESCRIPTION = /^'([^'/]+)': (\S+)$/;

/** Adds the tag that the built-in would have given to a box which the Vagrant plugin has just published. */
export async function withBoxTag(artifact: ArtifactResult, blocks: readonly ConfiguredStep[]): Promise<ArtifactResult> {
  const [, provider, box] = PLUGINS_DESCRIPTION.exec(artifact.description) ?? [];
  if (artifact.builderId !== CLOUD_BOX || artifact.tags !== undefined || box === undefined) return artifact;
  const [block, ...others] = blocks.filter((each) => textOf('box_tag', each) === box);
  if (block === undefined || others.length > 0) return artifact;
  const version = textOf('version', block);
  // `timestamp()` is called anew for each evaluation. Only a version that is the same before and after the build is sure.
  const afterwards = await block.use.evaluate({ known: false, names: undefined }, new Diagnostics());
  if (version === undefined || version !== textOf('version', afterwards)) return artifact;
  const parts = [box, version, provider, textOf('architecture', block)].filter(Boolean);
  return { ...artifact, tags: [parts.join('/')] };
}

/**
 * Gives each published Vagrant box a tag that can be looked up. The recorded one may be masked or
 * absent. The options then name the box, and also the version unless that depends on the time or an ignored variable.
 */
export function withBoxesNamed(
  artifacts: readonly RecordedArtifact[],
  steps: readonly ConfiguredStep[],
  redactor: Redactor,
): RecordedArtifact[] {
  // A password such as "vagrant" masks a part of the kind.
  const isBox = ({ builderId }: RecordedArtifact): boolean =>
    builderId === CLOUD_BOX || builderId === redactor.redact(CLOUD_BOX);
  if (!artifacts.some(isBox)) return [...artifacts];
  const recordedTags = artifacts.filter(isBox).flatMap(({ tags = [] }) => tags);
  const tags = steps.flatMap((step) => {
    const box = textOf('box_tag', step);
    if (box === undefined) return [];
    const masked = redactor.redact(box);
    const rests = recordedTags.filter((tag) => tag.startsWith(`${masked}/`)).map((tag) => tag.slice(masked.length));
    if (rests.length > 0 && !rests.join().includes(MASK)) return rests.map((rest) => box + rest);
    const version = textOf('version', step);
    return version !== undefined && version === textOf('version', step.pinned) ? `${box}/${version}` : box;
  });
  const boxes = tags.map((tag) => ({ id: '', builderId: CLOUD_BOX, files: [], tags: [tag] }));
  return [...artifacts.filter((artifact) => !isBox(artifact)), ...boxes];
}

function textOf(option: string, use: EvaluatedUse): string | undefined {
  const setting = use.settings.entries.get(option);
  if (setting?.kind !== 'value') return undefined;
  const { value } = setting;
  return value.kind === 'string' || value.kind === 'number' ? rendered(value.value.toString(), use) : undefined;
}
