import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { Builder, BuildInfo } from '../../sdk/component.js';
import type { Settings } from '../../sdk/schema/settings.js';
import type { Build, BuildValues, PostProcessorUse, Template } from '../../template/model/template.js';
import type { PlanRequest } from '../commands/requests.js';
import { selectBuilds, type SelectedBuild } from './selection.js';
import type { Workspace } from './workspace.js';

/** A build whose every block has been decoded and checked. */
export interface PlannedBuild {
  readonly build: SelectedBuild;
  readonly info: BuildInfo;
  readonly builder: Builder;
  readonly builderSettings: Settings;
  /** Whether the builder is a built-in. A plugin's builder handles `-debug` and `-on-error=ask` itself. */
  readonly isBuiltIn: boolean;
}

export interface Plan {
  readonly selected: readonly Build[];
  /** The selected builds, without those whose builder has an error or is missing. */
  readonly builds: readonly PlannedBuild[];
}

export async function plan(
  template: Template,
  request: PlanRequest,
  workspace: Workspace,
  diagnostics: Diagnostics,
): Promise<Plan> {
  if (template.groups.length === 0 && !diagnostics.hasErrors) {
    const missing = template.format === 'legacy' ? 'entry under "builders"' : 'build block';
    diagnostics.error(
      'nothing-to-build',
      'Nothing to build',
      `"${template.path}" has no ${missing}. Add one.`,
      undefined,
    );
  }
  const selected = selectBuilds(template, request, diagnostics);
  const builds: PlannedBuild[] = [];
  for (const build of selected) {
    const planned = await planBuild(build, workspace, diagnostics);
    if (planned !== undefined) builds.push(planned);
  }
  return { selected, builds };
}

async function planBuild(
  build: SelectedBuild,
  workspace: Workspace,
  diagnostics: Diagnostics,
): Promise<PlannedBuild | undefined> {
  const info = workspace.buildInfo(build);
  const source = await workspace.configure('builder', build.builder, {
    build: info,
    values: { known: false, names: [] },
    diagnostics,
  });
  const builder = source.configured;
  const values: BuildValues = { known: false, names: builder?.generatedNames };
  const request = { build: info, values, diagnostics };

  for (const use of [...build.provisioners, build.errorCleanupProvisioner]) {
    if (use !== undefined) await workspace.configure('provisioner', use, request);
  }
  for (const chain of build.postProcessorChains) {
    const otherChains = build.postProcessorChains.flatMap((other) => (other === chain ? [] : other.map(typeOf)));
    let builderId = builder?.yields ?? workspace.expectedBuilderId(build.builder);
    let madeBy = build.builder.type;
    for (const use of chain) {
      const input = builderId === undefined ? undefined : { builderId, madeBy, otherChains };
      const { configured } = await workspace.configure('post-processor', use, { ...request, input });
      const refusal = input && configured?.refusal(input);
      if (refusal !== undefined)
        diagnostics.error('artifact-refused', `"${use.type}" cannot take this artifact`, refusal, use.range);
      builderId = configured?.yields(builderId);
      madeBy = use.type;
    }
  }
  return builder && { build, info, builder, builderSettings: source.settings, isBuiltIn: source.isBuiltIn };
}

function typeOf(use: PostProcessorUse): string {
  return use.type;
}
