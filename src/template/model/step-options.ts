import type { Diagnostics } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/suggestion.js';
import type { Interpolator } from '../../sdk/schema/interpolation.js';
import { decodeSettings } from '../../sdk/schema/decode.js';
import { field } from '../../sdk/schema/field.js';
import { ifKnown } from '../../sdk/schema/unknown-option.js';
import {
  overrideSettings,
  placeOfPart,
  rangeOfOption,
  settingsFromEntries,
  type Setting,
  type Settings,
} from '../../sdk/schema/settings.js';
import type { PostProcessorUse, ProvisionerUse } from './template.js';

const SELECTION = {
  only: field.strings({ doc: 'Runs the step for these sources alone.' }),
  except: field.strings({ doc: 'Runs the step for all sources but these.' }),
};

/** The options that the engine handles for every step of a kind. `applyOverride` handles `override` separately. */
export const STEP_SCHEMAS = {
  provisioner: {
    name: field.string({ doc: 'A name for the step in the log. `-except` does not skip provisioners.' }),
    ...SELECTION,
    pause_before: field.duration({ doc: 'How long to wait before the step.' }),
    timeout: field.duration({ doc: 'Ends the step, and what it started, after this long.' }),
    max_retries: field.integer({ doc: 'How often to run the step again when it fails.', default: 0 }),
    continue_on_error: field.bool({ doc: 'Goes on with the build when the step fails.', default: false }),
  },
  'post-processor': {
    name: field.string({ doc: 'A name for the step, for the log and for `-except`.' }),
    ...SELECTION,
    keep_input_artifact: field.bool({ doc: 'Keeps or removes the artifact that the step is given.' }),
  },
};

export type StepKind = keyof typeof STEP_SCHEMAS;

export interface StepOptionsContext {
  readonly diagnostics: Diagnostics;
  readonly interpolator: Interpolator;
  /** What `only` and `except` may name; undefined where that is not known. */
  readonly sourceNames: readonly string[] | undefined;
  /** How to report a name that matches no source. Packer refuses it in a legacy template, and ignores it in HCL2. */
  readonly strayNames: 'error' | 'warning';
}

export interface StepOptions
  extends
    Pick<ProvisionerUse, 'name' | 'pauseBeforeMilliseconds' | 'timeoutMilliseconds' | 'maxRetries' | 'continueOnError'>,
    Pick<PostProcessorUse, 'keepInputArtifact'> {
  readonly appliesTo: (sourceName: string) => boolean;
}

/** `settings` holds the options of `STEP_SCHEMAS[kind]` and no others. */
export function readStepOptions(kind: StepKind, settings: Settings, context: StepOptionsContext): StepOptions {
  const schema = { ...STEP_SCHEMAS.provisioner, ...STEP_SCHEMAS['post-processor'] };
  const options = decodeSettings(schema, settings, { ...context, addSecret: () => undefined });
  const only = ifKnown(() => options.only) ?? [];
  const except = ifKnown(() => options.except) ?? [];
  if (only.length > 0 && except.length > 0) {
    const detail = `A ${kind} takes "only" or "except", not both.`;
    context.diagnostics.error('invalid-option', 'Conflicting options', detail, rangeOfOption(settings, ['except']));
  }
  for (const [option, names] of Object.entries({ only, except })) {
    names.forEach((name, index) => reportStrayName(option, name, rangeOfOption(settings, [option, index]), context));
  }
  return {
    name: ifKnown(() => options.name),
    pauseBeforeMilliseconds: ifKnown(() => options.pause_before) ?? 0,
    timeoutMilliseconds: ifKnown(() => options.timeout) || undefined,
    maxRetries: ifKnown(() => options.max_retries) ?? 0,
    continueOnError: ifKnown(() => options.continue_on_error) ?? false,
    keepInputArtifact: ifKnown(() => options.keep_input_artifact),
    appliesTo: (source) => (only.length === 0 || only.includes(source)) && !except.includes(source),
  };
}

/** Removes `override` from a provisioner's settings, and applies its entry for this source to the other settings. */
export function applyOverride(
  settings: Settings,
  isThisSource: (key: string) => boolean,
  context: Omit<StepOptionsContext, 'interpolator'>,
): Settings {
  const entries = new Map(settings.entries);
  const override = entries.get('override');
  entries.delete('override');
  let result: Settings = { range: settings.range, entries };
  for (const [key, options] of override === undefined ? [] : overridesIn(override, context.diagnostics)) {
    if (isThisSource(key)) result = overrideSettings(result, options);
    else reportStrayName('override', key, options.range, context);
  }
  return result;
}

function overridesIn(setting: Setting, diagnostics: Diagnostics): [string, Settings][] {
  const refuse = (subject: Settings['range']): [] => {
    const detail = '"override" takes an object with an object of options for each source: { NAME = { … } }.';
    diagnostics.error('invalid-option', 'Invalid option "override"', detail, subject);
    return [];
  };
  if (setting.kind === 'blocks') return refuse(setting.nameRange);
  const { value, place } = setting;
  if (value.kind === 'null' || value.kind === 'unknown') return [];
  if (value.kind !== 'mapping') return refuse(place.range);
  return [...value.entries].flatMap(([key, options]): [string, Settings][] => {
    const part = placeOfPart(place, key);
    if (options.kind === 'mapping') return [[key, settingsFromEntries(options.entries, part, 'loose')]];
    return options.kind === 'unknown' ? [] : refuse(part.range);
  });
}

function reportStrayName(
  option: string,
  name: string,
  subject: Settings['range'],
  { sourceNames, strayNames, diagnostics }: Omit<StepOptionsContext, 'interpolator'>,
): void {
  if (sourceNames === undefined || sourceNames.includes(name)) return;
  const qualified = sourceNames.find((known) => known.endsWith(`.${name}`) || name.endsWith(`.${known}`));
  const hint = qualified === undefined ? didYouMean(name, sourceNames) : ` Did you mean "${qualified}"?`;
  const detail = `"${name}" is not one of this build's sources.${hint || ` They are: ${sourceNames.join(', ')}.`}`;
  diagnostics.add({
    severity: strayNames,
    code: 'unknown-source',
    summary: `Unknown name in "${option}"`,
    detail,
    subject,
  });
}
