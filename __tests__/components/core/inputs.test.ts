import { describe, expect, it } from 'vitest';
import { afterEditing, fingerprintIn } from '../../support/fingerprints.js';
import { makeProject } from '../../support/project.js';
import { block, nullTemplate, oneBuild, shellLocal } from '../../support/templates.js';

const projectOf = ({ step = '', files = {} }) => makeProject({ 'main.pkr.hcl': nullTemplate(step), ...files });
const local = (options: object) => block('provisioner "shell-local"', { ...options });
const afterwards = (...inline: string[]) => block('post-processor "shell-local"', { inline });
const upload = (options: object) => block('provisioner "file"', { destination: '/tmp/', ...options });

describe('the fingerprint of commands on the host', () => {
  it.each([
    { name: 'a packed folder', step: shellLocal('tar czf app.tgz app'), edit: 'app/a' },
    { name: 'a folder that tar enters', step: shellLocal('tar -cf app.tar -C app .'), edit: 'app/a' },
    { name: 'a command that uses a build value', step: shellLocal('cp in out-${build.ID}'), edit: 'in' },
    { name: 'a pattern', step: shellLocal('cat conf/*.conf > all'), edit: 'conf/a.conf' },
    { name: 'standard input', step: shellLocal('sed "s/a/b/" < in > out'), edit: 'in' },
    { name: 'a command substitution', step: shellLocal('echo "v$(cat VERSION)" > out'), edit: 'VERSION' },
    { name: 'a file after cd', step: shellLocal('cd app && cp a ../out'), edit: 'app/a' },
    { name: 'a file in a loop', step: shellLocal('for f in a b; do cp "in/$f" out; done'), edit: 'in/b' },
    { name: 'a file that a variable names', step: local({ command: 'cp $FROM out', env: { FROM: 'in' } }), edit: 'in' },
    { name: 'a script that a command runs', step: shellLocal('bash -e ci/prepare'), edit: 'ci/prepare' },
    {
      name: "a script's neighbour",
      step: local({ script: 'ci/a.sh' }),
      files: { 'ci/a.sh': '. "$(dirname "$0")/lib"' },
      edit: 'ci/lib',
    },
    { name: 'a wrapper', step: local({ command: 'true', execute_command: ['./wrap', '{{.Script}}'] }), edit: 'wrap' },
    { name: "a post-processor's script", step: afterwards('./publish.sh'), edit: 'publish.sh' },
  ])('sees $name', async ({ edit, ...setup }) => {
    expect(await afterEditing(projectOf(setup), edit)).toEqual({ isSeen: true, blindSpots: [] });
  });

  it.each([
    { name: 'a log', step: shellLocal('date >> log 2>&1', 'cat log'), edit: 'log' },
    { name: 'an archive that it makes', step: shellLocal('tar czf app.tgz app'), edit: 'app.tgz' },
    { name: 'the filter of jq', step: shellLocal('jq . in > out'), edit: 'unread' },
    { name: 'a copy that it makes', step: shellLocal('cp in out'), edit: 'out' },
    { name: 'a here-document', step: shellLocal('cat > out <<END', 'make notes', 'END'), edit: 'notes' },
    {
      name: 'the patterns of a case',
      step: shellLocal('case $A in', 'a|b) echo 1 ;;', '*) exit 1 ;;', 'esac'),
      edit: 'a',
    },
    {
      name: 'a result that a post-processor reads',
      step: afterwards('aws s3 cp output-a/disk s3://b', 'cat output-a/disk'),
      edit: 'output-a/disk',
    },
  ])('is neither changed nor blinded by $name', async ({ edit, ...setup }) => {
    expect(await afterEditing(projectOf(setup), edit)).toEqual({ isSeen: false, blindSpots: [] });
  });
});

describe('a blind spot is named for', () => {
  it.each([
    { name: 'a build tool', step: shellLocal('cd app; make all'), says: 'runs "make"' },
    {
      name: 'a script in another language',
      step: local({ script: 'a.py' }),
      files: { 'a.py': '' },
      says: '"a.py" is not a shell script',
    },
    {
      name: 'a path that a command works out',
      step: shellLocal('cp "$(ls -t | head -1)" out'),
      says: 'known only when it runs',
    },
    { name: 'a generated upload', step: upload({ source: 'a', generated: true }), says: '"a" is made during' },
    {
      name: 'a generated upload that is left from an earlier build',
      step: upload({ source: 'a', generated: true }),
      files: { a: '' },
      says: '"a" is made during',
    },
    {
      name: 'an upload named after the machine',
      step: upload({ source: '${build.ID}.tar', generated: true }),
      says: 'during the build',
    },
    {
      name: 'an absent file for artifice',
      step: block('post-processor "artifice"', { files: ['*.img'] }),
      says: '"*.img" does not exist',
    },
  ])('$name', async ({ says, ...setup }) => {
    const { blindSpots } = await fingerprintIn(projectOf(setup));
    expect(blindSpots).toEqual([expect.stringContaining(says)]);
  });

  it("the file builder's absent source", async () => {
    const { blindSpots } = await fingerprintIn(
      makeProject({ 'main.pkr.hcl': oneBuild('file', { source: 'a', target: 'b' }) }),
    );
    expect(blindSpots).toEqual([expect.stringContaining('"a" does not exist')]);
  });
});
