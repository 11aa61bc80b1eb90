// Where the options of a build say that it writes. What is there now is left from an earlier run.
import path from 'node:path';
import type { BuildInfo } from '../../../sdk/component.js';
import { hostPath, type Host } from '../../../sdk/host.js';
import { isWithin } from '../../../system/fs/is-within.js';
import { ANY_NUMBER, ANY_TEXT, endsInAnyName } from '../../../system/fs/path-set.js';
import type { EvaluatedUse } from '../../../template/model/template.js';
import type { ConfiguredStep } from '../configured-steps.js';
import { textsIn } from './material.js';
import { rendered } from './rendered-text.js';

const OUTPUT_OPTION = /^(?:output(?:_(?:dir|directory|file|filename|path))?|target|export_path)$/;
const FIELD = /\{\{\s*\.(\w+)\s*\}\}/g;
const CHECKSUM_TYPES = ['md5', 'sha1', 'sha224', 'sha256', 'sha384', 'sha512'];
/** What the post-processors of these types write if they have no `output`. */
const DEFAULT_OUTPUTS = new Map([
  ['checksum', 'packer_{{.BuildName}}_{{.BuilderType}}_{{.ChecksumType}}.checksum'],
  ['compress', 'packer_{{.BuildName}}_{{.BuilderType}}'],
  ['vagrant', 'packer_{{.BuildName}}_{{.Provider}}.box'],
]);

/** The paths are absolute, and may hold the placeholders of a `PathSet`. */
export function pathsMadeBy(steps: readonly ConfiguredStep[], build: BuildInfo, host: Host): string[] {
  const named = steps.flatMap((step) => {
    const pinned = outputsOf(step, step.pinned, build);
    // An earlier run has left its result under a name with another time or id in it.
    return outputsOf(step, step, build).flatMap((text, index) => [text, withAnyNumbers(text, pinned[index] ?? text)]);
  });
  const byDefault = [`output-${build.name}`, 'packer-manifest.json', 'packer_cache'];
  const paths = [...named, ...byDefault].map((file) => hostPath(host, file));
  return paths.filter((file) => !isWithin(file, host.cwd) && !endsInAnyName(file));
}

function outputsOf({ kind, use: { type } }: ConfiguredStep, evaluated: EvaluatedUse, build: BuildInfo): string[] {
  const { settings } = evaluated;
  const pathOf = (text: string): string[] =>
    withFieldsFilledIn(text, build).flatMap((filledIn) => rendered(filledIn, evaluated) ?? []);
  const valuesOf = (...names: string[]): string[] => {
    const entries = new Map(
      [...settings.entries].filter(([name, { kind }]) => names.includes(name) && kind === 'value'),
    );
    return textsIn({ ...settings, entries }).flatMap(pathOf);
  };

  const outputs = valuesOf(...[...settings.entries.keys()].filter((name) => OUTPUT_OPTION.test(name)));
  if (type === 'docker-save') return valuesOf('path');
  if (valuesOf('direction').includes('download')) {
    const sources = valuesOf('source', 'sources');
    return [...outputs, ...valuesOf('destination').flatMap((destination) => downloadsTo(destination, sources))];
  }
  const byDefault = kind === 'post-processor' ? DEFAULT_OUTPUTS.get(type) : undefined;
  return outputs.length === 0 && byDefault !== undefined ? pathOf(byDefault) : outputs;
}

function withFieldsFilledIn(text: string, { name, builderType }: BuildInfo): string[] {
  const texts = CHECKSUM_TYPES.map((ChecksumType) => {
    const fields = new Map(Object.entries({ BuildName: name, BuilderType: builderType, ChecksumType }));
    return text.replace(FIELD, (_call, field: string) => fields.get(field) ?? ANY_TEXT);
  });
  return [...new Set(texts)];
}

/** A folder that single files are downloaded to may hold files of the project as well. */
function downloadsTo(destination: string, sources: readonly string[]): string[] {
  const names = sources.map((source) => source.replace(/^.*[/\\]/, '').replace(/[*?]/g, ANY_TEXT));
  const areNamed = names.length > 0 && names.every((name) => name !== '' && !endsInAnyName(name));
  return /[/\\]$/.test(destination) && areNamed ? names.map((name) => path.join(destination, name)) : [destination];
}

/** Replaces the numbers in the part of `real` that differs from `pinned`. */
function withAnyNumbers(real: string, pinned: string): string {
  if (real === pinned) return real;
  let start = 0;
  while (start < real.length && real[start] === pinned[start]) start++;
  let shared = 0;
  while (shared < real.length - start && real.at(-1 - shared) === pinned.at(-1 - shared)) shared++;
  return real.replace(/[\da-f]*\d[\da-f]*|\b[a-f]{4,}\b/g, (number, at: number) => {
    const touchesDifference = at + number.length >= start && at <= real.length - shared;
    return touchesDifference ? ANY_NUMBER : number;
  });
}
