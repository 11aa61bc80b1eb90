import { Diagnostics } from '../../src/diagnostics/diagnostic.js';
import { textOf } from '../../src/diagnostics/source-file.js';
import { toPlain } from '../../src/hcl/values/plain.js';
import { evaluateProject } from '../../src/project/evaluate.js';
import { loadProject } from '../../src/project/load.js';
import { makeProject } from '../support/project.js';
import { FIXED_ENTROPY, recordingSecrets } from '../support/template-report.js';

/** Evaluates a project file without the engine. No template is read, so none has to exist. */
export async function evaluated(
  text: string,
  { file = 'packwright.hcl', files = {}, variables = [], context = {} } = {},
) {
  const folder = makeProject({ [file]: text, ...files });
  const diagnostics = new Diagnostics();
  const secrets = recordingSecrets();
  const base = { host: folder.host, diagnostics, secrets };
  const parsed = loadProject({ path: file, variables }, base);
  const defaults = { entropy: FIXED_ENTROPY, mayBeUnset: 'none', warnOnUndeclared: 'all' };
  const project = parsed && (await evaluateProject(parsed, { ...base, ...defaults, ...context }));
  const images = project?.images ?? [];
  const image = (name: string) => images.find((each) => each.name === name)!;

  /** `results` maps each image to its builds, and each of those to its output. */
  const assignments = (name: string, results = {}) =>
    image(name).variables((other) => results[other] && new Map(Object.entries(results[other])), diagnostics);
  return {
    folder,
    secrets,
    images,
    image,
    assignments,
    names: images.map(({ name }) => name),
    needs: (name: string) => image(name).needs.map((need) => need.name),
    async vars(name: string, results = {}) {
      const given = await assignments(name, results);
      return given && Object.fromEntries(given.map((each) => [each.name, toPlain(each.value)]));
    },
    problems: () =>
      diagnostics.all.map(({ code, detail, subject }) => ({
        code,
        detail,
        line: subject?.file.position(subject.start).line,
        at: subject && textOf(subject),
      })),
  };
}

/** An image block with a template and these further lines. */
export const image = (name: string, ...lines: string[]) =>
  [`image "${name}" {`, '  template = "t"', ...lines.map((line) => `  ${line}`), '}', ''].join('\n');
