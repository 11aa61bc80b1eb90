import { describe, expect, test } from 'vitest';
import { fingerprintIn } from '../../support/fingerprints.js';
import { makeProject, type Files } from '../../support/project.js';
import { skippingProject } from '../../support/skipping.js';
import { block, oneBuild, shellLocal } from '../../support/templates.js';

const afterwards = (...inline: string[]) => block('post-processor "shell-local"', { inline });
const chain = (...steps: string[]) => block('post-processors', {}, steps.join(''));
/** The disk differs on each run, and so does all that is made from it. */
const templateOf = (steps: string, target = 'out/a.img') => oneBuild('file', { content: '${uuidv4()}', target }, steps);

interface Case {
  name: string;
  steps: string;
  target?: string;
  files?: Files;
  edit?: string;
}

async function built({ steps, target, files }: Omit<Case, 'name'>) {
  const project = skippingProject({ 'main.pkr.hcl': templateOf(steps, target), 'out/.keep': '', ...files });
  await project.build();
  return project;
}

describe('a shell-local post-processor', () => {
  test.each<Case>([
    { name: 'a file', steps: afterwards('cat notes >> out/a.img') },
    { name: 'a pattern', steps: afterwards('cat conf/*.conf out/a.img > all'), edit: 'conf/a.conf' },
    { name: 'a file beside the artifact', steps: afterwards('tar czf all.tgz out'), edit: 'out/README' },
    { name: 'a file beside a build value', steps: afterwards('cp notes "out/${build.PackerRunUUID}"') },
    { name: "a file with the build's name", steps: afterwards('cat $PACKER_BUILD_NAME.txt'), edit: 'a.txt' },
    { name: 'a file that it reads and then replaces', steps: afterwards('cat notes > new', 'mv new notes') },
    { name: 'a file that a later step replaces', steps: afterwards('cp notes old') + afterwards('mv old notes') },
    { name: 'a file that it makes only if absent', steps: afterwards('[ -f notes ] || date > notes', 'cat notes') },
    { name: 'a pattern after a subshell', steps: afterwards('(cd out; ls)', 'cat note*') },
    { name: 'a pattern after a branch', steps: afterwards('if false; then cd out; fi', 'cat note*') },
    { name: 'a pattern in the next branch', steps: afterwards('if false; then cd out; else cat note*; fi') },
    { name: 'a file that it touches', steps: afterwards('touch notes', 'cat notes') },
    { name: 'matches that it edits', steps: afterwards('for f in note*; do cat $f > new; mv new $f; done') },
    {
      name: 'a file with the ending of an unknown output',
      steps: afterwards('date > "$(date +%N).txt"') + afterwards('cat notes.txt'),
      edit: 'notes.txt',
    },
    {
      name: 'a file that is named like a checksum file',
      steps: block('post-processor "checksum"', { output: 'a.{{.ChecksumType}}' }) + afterwards('cat a.md'),
      edit: 'a.md',
    },
    {
      name: 'a match in a folder that it copies into',
      steps: afterwards('cp out/* box/', 'cat box/*'),
      edit: 'box/metadata.json',
    },
    { name: 'a file that it uploads', steps: afterwards('true || curl -F file=@notes -T out/a.img "$URL"') },
    {
      name: 'a file in a folder that it copies into',
      steps: afterwards('cp out/*.img box/', 'tar cf a.box -C box .'),
      edit: 'box/metadata.json',
    },
    ...['aws s3 sync site s3://b', 'scp -r site h:', 'rclone copy site r:', 'gcloud storage cp site gs://b'].map(
      (line) => ({ name: `the folder in ${line}`, steps: afterwards(`true || ${line}`), edit: 'site/index.html' }),
    ),
    { name: 'the source of rsync -t', steps: afterwards('true || rsync -r -t site/ copy'), edit: 'site/index.html' },
    {
      name: 'a file in a folder that cp merges with another',
      steps: afterwards('cp -r overlay/etc root/', 'tar cf root.tar root'),
      files: { 'overlay/etc/motd': '' },
      edit: 'root/etc/hosts',
    },
    {
      name: "a script's argument",
      steps: afterwards('sh pack.sh notes all.tgz'),
      files: { 'pack.sh': 'tar czf "$2" "$1" out/a.img' },
    },
  ])('is rebuilt for $name', async ({ edit = 'notes', files, ...setup }) => {
    const project = await built({ ...setup, files: { ...files, [edit]: '1' } });
    expect(await project.reasons()).toEqual([]);
    project.write({ [edit]: '2' });
    expect(await project.reasons()).toEqual([`${edit} changed`]);
  });

  test.each<Case>([
    { name: 'the artifact', steps: afterwards('sha256sum out/a.img > sums', 'cat sums') },
    { name: 'the manifest', steps: chain(block('post-processor "manifest"'), afterwards('cat packer-manifest.json')) },
    { name: 'a checksum file', steps: chain(block('post-processor "checksum"'), afterwards('cat *.checksum')) },
    {
      name: 'outputs with {{ }} in their names',
      steps: chain(
        block('post-processor "checksum"', { output: '{{.BuildName}}.{{.ChecksumType}}' }),
        block('post-processor "compress"', { output: 'dist/{{.BuilderType}}.tar.gz', keep_input_artifact: true }),
        afterwards('cat a.md5', 'tar cf all.tar dist'),
      ),
    },
    { name: 'artifacts of earlier runs', target: 'disk-${uuidv4()}.img', steps: afterwards('cat *.img') },
    { name: "a provisioner's file", steps: shellLocal('date +%N > stamp') + afterwards('cat stamp') },
    { name: "another post-processor's file", steps: afterwards('cp out/a.img b.img') + afterwards('cat b.img') },
    { name: 'a compressed copy', steps: afterwards('gzip -kf out/a.img', 'cat out/a.img.gz > /dev/null') },
    { name: 'the output of dd', steps: afterwards('dd if=out/a.img of=b.img', 'cat b.img') },
    { name: 'a pattern after cd', steps: afterwards('cd out', 'sha256sum * > SUMS') },
    { name: 'what a pattern will match later', steps: afterwards('cat out/* > sums', 'mv sums out/') },
    { name: 'a folder that tar enters', steps: afterwards('tar -C out -czf all.tgz .', 'wc all.tgz') },
    { name: 'a folder that it fills', steps: afterwards('mkdir -p dist', 'mv out/* dist', 'tar cf all.tar dist') },
    { name: 'a folder that it leaves empty', steps: afterwards('mkdir -p dist', 'tar cf all.tar dist') },
    {
      name: 'a folder that it unpacks into',
      steps: afterwards('tar cf a.tar out/a.img', 'mkdir -p x', 'tar xf a.tar -C x', 'tar cf b.tar x'),
    },
    { name: 'copies with the time in their names', steps: afterwards('cp out/a.img "b-$(date +%N).img"', 'cat b-*') },
    { name: 'a temporary folder', steps: afterwards('t=$(mktemp -d)', 'cp out/a.img "$t"', 'cat "$t/a.img"') },
    { name: 'a file that it picks among its results', steps: afterwards('cat "out/$(ls out | head -1)"') },
    { name: 'an archive of tar cvfz', steps: afterwards('tar cvfz a.tgz out/a.img', 'wc a.tgz') },
    {
      name: 'the output of qemu-img before its options',
      steps: afterwards('true || qemu-img convert out/a.img b.vmdk -o subformat=streamOptimized'),
      edit: 'b.vmdk',
    },
    { name: 'sizes', steps: afterwards('du -h out/a.img', 'stat out/a.img', 'df .', 'true || file out/a.img') },
    { name: 'a value for jq', steps: afterwards('true || jq --arg id "$(date)" .id out/a.img') },
    { name: "Docker's lists", steps: afterwards('true || { docker images; docker inspect a; docker image push a; }') },
    ...['gh release create v1', 'gcloud compute images create a', 'az image create --name a'].map((line) => ({
      name: `no folder that is named like a command of ${line}`,
      steps: afterwards(`true || ${line}`),
      edit: 'create/notes',
    })),
    { name: 'an upload', steps: afterwards('true || scp -i key out/a.img "$HOST:"'), files: { key: '' }, edit: 'key' },
  ])('keeps one fingerprint although it reads $name', async ({ edit = 'unrelated', files, steps, target }) => {
    // Git keeps no empty folder, so a fresh checkout has none of the outputs.
    const project = skippingProject({ 'main.pkr.hcl': templateOf(steps, target), ...files });
    await project.build();
    project.write({ [edit]: 'new' });
    expect(await project.reasons()).toEqual([]);
  });

  test('that reads only results has the fingerprint that its released records hold', async () => {
    const steps = afterwards('sha256sum out/a.img > sums', 'aws s3 cp out/a.img "s3://$BUCKET"');
    const project = makeProject({ 'main.pkr.hcl': templateOf(steps), 'out/a.img': '', sums: '' });
    expect(await fingerprintIn(project)).toEqual({
      digest: '3ecf3e772abd6b978b8758089d51afce952129fd3e8f9b8aad3978244fb111a4',
      blindSpots: [],
    });
  });

  test('lets "watch" take away a file that it mistakes for an input', async () => {
    const project = await built({ steps: afterwards('cat log', 'date +%N >> log'), files: { log: '' } });
    expect(await project.reasons()).toEqual(['log changed']);
    await project.build('-watch=!log');
    expect(await project.reasons('-watch=!log')).toEqual([]);
  });
});

test('a provisioner is rebuilt for a file in a folder that it copies into, and not for the copy', async () => {
  const steps = shellLocal('date +%N > stamp', 'cp stamp app/', 'tar cf app.tar app');
  const project = await built({ steps, files: { 'app/main': '1' } });
  expect(await project.reasons()).toEqual([]);
  project.write({ 'app/main': '2' });
  expect(await project.reasons()).toEqual(['app/main changed']);
});

describe.each([
  { role: 'post-processor', stepOf: afterwards },
  { role: 'provisioner', stepOf: shellLocal },
])('a shell-local $role', ({ role, stepOf }) => {
  const blindSpotsOf = async (step: string) =>
    (await fingerprintIn(makeProject({ 'main.pkr.hcl': templateOf(step) }))).blindSpots;

  test.each([
    { lines: ['virt-customize -a out/a.img'], says: 'runs "virt-customize"' },
    { lines: ['docker build .'], says: 'runs "docker"' },
    { lines: ['docker image build .'], says: 'runs "docker"' },
    { lines: ['cat "$(ls -t | head -1)"'], says: 'known only when it runs' },
    { lines: ['echo "$FLAVOR" > flavor'], says: 'writes the inherited variable FLAVOR' },
    { lines: ['f=$FLAVOR', 'echo "$f" | sort | tee flavor'], says: 'writes the inherited variable FLAVOR' },
    { lines: ['cat > flavor <<END', '$FLAVOR', 'END'], says: 'writes the inherited variable FLAVOR' },
    { lines: ['sed -i "s/a/$FLAVOR/" flavor'], says: 'writes the inherited variable FLAVOR' },
  ])('has a blind spot for $lines', async ({ lines, says }) => {
    expect(await blindSpotsOf(stepOf(...lines))).toEqual([expect.stringContaining(says)]);
  });

  test.each([
    { lines: ['echo "$FLAVOR"', 'echo "$FLAVOR" >&2', 'echo done > log'] },
    { lines: ['echo "a=$FLAVOR" >> "$GITHUB_OUTPUT"'] },
    { lines: [`awk '{ print $NF }' out/a.img > last`] },
    { lines: ['FLAVOR=a', 'echo "$FLAVOR $HOME $PACKER_RUN_UUID" > flavor'] },
    { lines: ['while read -r LINE; do echo "$LINE" >> copy; done < out/a.img'] },
    { lines: ["cat > script <<'END'", '$FLAVOR', 'END'] },
  ])('has none for $lines', async ({ lines }) => {
    expect(await blindSpotsOf(stepOf(...lines))).toEqual([]);
  });

  test('has none for a variable that the template sets to a build value', async () => {
    const step = block(`${role} "shell-local"`, { inline: ['echo "$ID" > id'], env: { ID: '${build.ID}' } });
    expect(await blindSpotsOf(step)).toEqual([]);
  });
});
