import type { Build, ComponentUse } from '../../../template/model/template.js';

export type BuildStepKind = 'builder' | 'provisioner' | 'post-processor';

/** A block of a build that can shape its image. */
export interface BuildStep {
  readonly kind: BuildStepKind;
  readonly use: ComponentUse;
  /** As reasons name it: `provisioner "shell"`, and `provisioner "shell" no. 2` for the next of that type. */
  readonly title: string;
  /** The option that the engine handles for it, with its value. */
  readonly handling?: readonly [name: string, value: boolean | undefined];
  readonly startsChain?: boolean;
}

/** The builder, the provisioners and the post-processors, in the order in which they run. */
export function stepsOf({ builder, provisioners, postProcessorChains }: Build): BuildStep[] {
  const steps: Omit<BuildStep, 'title'>[] = [{ kind: 'builder', use: builder }];
  for (const use of provisioners) {
    steps.push({ kind: 'provisioner', use, handling: ['continue_on_error', use.continueOnError] });
  }
  for (const [index, use] of postProcessorChains.flatMap((chain) => [...chain.entries()])) {
    const handling = ['keep_input_artifact', use.keepInputArtifact] as const;
    steps.push({ kind: 'post-processor', use, handling, startsChain: index === 0 });
  }
  const counts = new Map<string, number>();
  return steps.map((step) => {
    const title = `${step.kind} "${step.use.type}"`;
    const count = (counts.get(title) ?? 0) + 1;
    counts.set(title, count);
    return { ...step, title: count === 1 ? title : `${title} no. ${count}` };
  });
}
