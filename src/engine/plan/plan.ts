import { Diagnostics, type Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Builder, BuildInfo } from '../../sdk/component.js';
import type { Settings } from '../../sdk/schema/settings.js';
import type { Build, BuildValues, PostProcessorUse, Template } from '../../template/model/template.js';
import type { PlanRequest } from '../commands/requests.js';
import { selectBuilds, type SelectedBuild } from './selection.js';
import type { ConfiguredBlock, Workspace } from './workspace.js';

/** A build whose every block has been decoded and checked. */
export interface PlannedBuild {
  readonly build: SelectedBuild;
  readonly info: BuildInfo;
  readonly builder: Builder;
  readonly builderSettings: Settings;
  /** Whether the builder is a built-in. A plugin's builder handles `-debug` and `-on-error=ask` itself. */
  readonly isBuiltIn: boolean;
  /**
   * The builder's errors that `force` would lift, such as an output folder that exists. They are put off where the build
   * may be skipped. If there are any, the builder was configured with `force`, so it must never run.
   */
  readonly errorsIfRun: readonly Diagnostic[];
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
  const { info, source, problems, errorsIfRun } = await checkBuilder(build, workspace);
  diagnostics.addAll(problems);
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
  const { settings: builderSettings, isBuiltIn } = source;
  return builder && { build, info, builder, builderSettings, isBuiltIn, errorsIfRun };
}

interface CheckedBuilder extends Pick<PlannedBuild, 'info' | 'errorsIfRun'> {
  readonly source: ConfiguredBlock<'builder'>;
  readonly problems: readonly Diagnostic[];
}

/** A plugin's errors have no codes, so the only way to learn whether `force` would lift one is to ask again with it. */
async function checkBuilder(build: SelectedBuild, workspace: Workspace): Promise<CheckedBuilder> {
  const attempt = async (info: BuildInfo): Promise<CheckedBuilder> => {
    const diagnostics = new Diagnostics();
    const request = { build: info, values: { known: false, names: [] }, diagnostics } as const;
    const source = await workspace.configure('builder', build.builder, request);
    return { info, source, problems: diagnostics.all, errorsIfRun: [] };
  };
  const asAsked = await attempt(workspace.buildInfo(build));
  const errorsIfRun = asAsked.problems.filter(({ severity }) => severity === 'error');
  if (errorsIfRun.length === 0 || !workspace.maySkipBuilds) return asAsked;
  const forced = await attempt({ ...asAsked.info, force: true });
  return forced.source.configured === undefined ? asAsked : { ...forced, errorsIfRun };
}

function typeOf(use: PostProcessorUse): string {
  return use.type;
}
