// An option such as `execute_command` is rendered only when its step runs, since it needs values like `{{.Path}}`.
import { Failure } from '../../../diagnostics/failure.js';
import type { Interpolator } from '../../../sdk/schema/interpolation.js';
import type { EvaluatedUse } from '../../../template/model/template.js';
import { sortedEntries, textsIn } from './material.js';

const ACTION = /\{\{.*?\}\}/gs;
/** Matches an action that uses a value of the running step or build. */
const USES_DATA = /[\s({$|]\.|\bbuild\s/;
/** Matches an action whose values can decide what becomes of a variable. */
const DECIDES = /\b(?:if|with|range|user)\s|\$\w+\s*:?=/;

/**
 * For a fingerprint: the legacy variables that a rendering without the step's values may not reach, as in
 * `{{if .Path}}{{user "a"}}{{end}}`. Those of any other text are in its rendering.
 */
export function variablesBehindData(text: string, interpolator: Interpolator): string[] {
  const actions = text.match(ACTION) ?? [];
  const isDecidedByData = actions.some((action) => USES_DATA.test(action) && DECIDES.test(action));
  return isDecidedByData ? variablesNamedIn(text, interpolator) : [];
}

/** For a checkpoint's key: all else that the late texts depend on, which is variables, the time and random values. */
export function valuesInLateTexts({ settings, interpolator }: EvaluatedUse, leftOut: ReadonlySet<string>): string[] {
  const entries = new Map(sortedEntries(settings).filter(([name]) => !leftOut.has(name)));
  return textsIn({ ...settings, entries })
    .filter((text) => text.includes('{{'))
    .flatMap((text) => [
      renderedWithoutData(text, interpolator),
      // The rest covers calls which that rendering did not reach, as under `{{if .Path}}`.
      interpolator.forPlugin(text),
      ...variablesNamedIn(text, interpolator),
    ]);
}

function renderedWithoutData(text: string, interpolator: Interpolator): string {
  try {
    return interpolator.compile(text).render();
  } catch (error) {
    if (error instanceof Failure) return '';
    throw error;
  }
}

function variablesNamedIn(text: string, { userVariables = new Map<string, string>() }: Interpolator): string[] {
  const isNamed = (name: string): boolean => text.includes(`\`${name}\``) || text.includes(`"${name}"`);
  return [...userVariables].filter(([name]) => isNamed(name)).map(([, value]) => value);
}
