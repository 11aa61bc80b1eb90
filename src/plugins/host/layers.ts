import { toPlain } from '../../hcl/values/plain.js';
import { boolValue, nullValue, numberValue, objectValue, stringValue, type Value } from '../../hcl/values/value.js';
import type { ComponentKind, ConfigureContext } from '../../sdk/component.js';
import type { Interpolator } from '../../sdk/schema/interpolation.js';
import type { Settings } from '../../sdk/schema/settings.js';
import { PACKER_VERSION } from '../../system/version.js';
import { encodeTyped } from '../spec/cty-json.js';
import { decodeBlock } from '../spec/decode-block.js';
import type { BlockSpec } from '../spec/spec.js';

export const UNKNOWN_TEXT = '<unknown>';

/** A protocol constant: the SDK looks for this wording. */
const PLACEHOLDER = '. To set this dynamically in the Packer template, you must use the `build` function';

/** The layers of configuration that a component is sent, in Packer's order. Each overrides those before it. */
export function configurationLayers(
  kind: ComponentKind,
  spec: BlockSpec,
  settings: Settings,
  context: ConfigureContext,
): unknown[] {
  const { build, interpolator, generatedNames = [], diagnostics } = context;
  const typed = new Map(settings.entries);
  const loose = new Map<string, unknown>();
  for (const [name, setting] of settings.entries) {
    if (setting.kind !== 'value' || setting.notation !== 'loose') continue;
    typed.delete(name);
    loose.set(name, toPlain(sendable(setting.value, interpolator)));
  }
  const core = {
    packer_build_name: build.name,
    packer_builder_type: build.builderType,
    packer_core_version: PACKER_VERSION,
    packer_on_error: build.onError,
  };
  if (build.templateFormat === 'hcl2') {
    const decoded = encodeTyped(
      sendable(decodeBlock(spec, { ...settings, entries: typed }, diagnostics), interpolator),
    );
    if (kind === 'datasource') return [decoded];
    const sensitive = kind === 'builder' ? undefined : build.sensitiveVariables;
    const flags = {
      packer_debug: String(build.debug),
      packer_force: String(build.force),
      packer_sensitive_variables: sensitive,
    };
    return [{ ...core, ...flags }, decoded, ...(loose.size > 0 ? [loose] : [])];
  }
  const legacy = {
    packer_debug: build.debug,
    packer_force: build.force,
    packer_sensitive_variables: build.sensitiveVariables,
    packer_template_path: build.templatePath,
    packer_user_variables: interpolator.userVariables,
  };
  const placeholders = generatedNames.map(
    (name) => [name, name === 'WinRMPassword' ? '{{.WinRMPassword}}' : `Build_${name}${PLACEHOLDER}`] as const,
  );
  return [loose, { ...core, ...legacy }, ...(kind === 'builder' ? [] : [new Map(placeholders)])];
}

/** An unknown value cannot be sent, so it gets a stand-in. What a plugin then says about that is not passed on. */
function sendable(value: Value, interpolator: Interpolator): Value {
  if (value.kind === 'string') return { ...value, value: interpolator.forPlugin(value.value) };
  if (value.kind === 'sequence') return { ...value, items: value.items.map((item) => sendable(item, interpolator)) };
  if (value.kind === 'mapping') {
    const entries = new Map(Array.from(value.entries, ([key, entry]) => [key, sendable(entry, interpolator)]));
    return value.type.kind === 'object' ? objectValue(entries) : { ...value, entries };
  }
  if (value.kind !== 'unknown') return value;
  if (value.type.kind === 'string' || value.type.kind === 'dynamic') return stringValue(UNKNOWN_TEXT);
  if (value.type.kind === 'number') return numberValue(0);
  return value.type.kind === 'bool' ? boolValue(false) : nullValue(value.type);
}
