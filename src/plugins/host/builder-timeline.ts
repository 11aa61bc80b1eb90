import { Failure } from '../../diagnostics/failure.js';
import type { BuilderContext } from '../../sdk/component.js';

/** A plugin's builder does not report its steps, so the timeline shows the time before and after the provisioners. */
export class BuilderTimeline {
  readonly #context: BuilderContext;
  #current: { readonly finish: (succeeded: boolean) => void; readonly recorded: Promise<void> } | undefined;

  constructor(context: BuilderContext) {
    this.#context = context;
  }

  begin(title: string): void {
    const { step, build } = this.#context;
    // The plugin pauses and asks by itself. A step of ours must not do so a second time.
    if (build.debug) return;
    let finish: (succeeded: boolean) => void = () => undefined;
    const outcome = new Promise<boolean>((resolve) => {
      finish = resolve;
    });
    const recorded = step(title, async () => {
      const succeeded = await outcome;
      if (!succeeded && build.onError !== 'ask') throw new Failure('The builder failed.');
    });
    this.#current = { finish, recorded: recorded.catch(() => undefined) };
  }

  async end(succeeded: boolean): Promise<void> {
    const current = this.#current;
    this.#current = undefined;
    current?.finish(succeeded);
    await current?.recorded;
  }
}
