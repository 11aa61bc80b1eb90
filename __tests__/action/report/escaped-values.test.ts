import { describe, expect, it } from 'vitest';
import { actionStep } from '../../support/action.js';
import { makeProject } from '../../support/project.js';

const IN_A_TITLE = `
variable "word" { type = string }
source "file" "a" {
  source = "missing-\${var.word}.txt"
  target = "a.img"
}
build { sources = ["source.file.a"] }
`;

const IN_A_CELL = `
variable "word" { type = string }
source "file" "a" {
  content = "a"
  target  = "made-\${var.word}.img"
}
build { sources = ["source.file.a"] }
`;

/** What a reader sees, once the runner has masked the job's secret and the browser has decoded the escapes. */
function asSeen(summary: string, secret: string) {
  return summary.replaceAll(secret, '***').replace(/&#(\d+);/g, (_, code) => String.fromCharCode(Number(code)));
}

async function summaryOf(template: string, word: string) {
  const { summary } = await actionStep(makeProject({ 'main.pkr.hcl': template }), { vars: `word=${word}` });
  return summary;
}

describe.each([
  { place: 'a table cell', template: IN_A_CELL, before: 'made-' },
  { place: 'a step title and a chart', template: IN_A_TITLE, before: 'missing-' },
])("a job's secret that was passed in `vars` and stands in $place", ({ template, before }) => {
  it.each(['hunter&two', 'hunter$two*', '_hunter_two_', 'hunter[2] two'])('can be masked: %s', async (secret) => {
    const seen = asSeen(await summaryOf(template, secret), secret);
    expect(seen).toContain(before);
    expect(seen).not.toContain('hunter');
  });

  it.each(['hunter|two', 'hunter<b>two', 'hunter`two'])('is left out if it must be escaped: %s', async (secret) => {
    const seen = asSeen(await summaryOf(template, secret), secret);
    expect(seen).toContain(before);
    expect(seen).not.toContain('hunter');
  });
});

it('shows a value that is no secret', async () => {
  expect(await summaryOf(IN_A_CELL, 'salt&pepper')).toContain('made-`salt&pepper`.img');
});

it('keeps a secret maskable in the text of a diagnostic', async () => {
  const template = `
    variable "word" { type = string }
    locals { text = file("missing-\${var.word}") }
  `;
  const seen = asSeen(await summaryOf(template, 'hunter&two'), 'hunter&two');
  expect(seen).toContain('missing-`***`');
  expect(seen).not.toContain('hunter');
});
