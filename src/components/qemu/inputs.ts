import type { BuildInfo, Inputs, RunContext } from '../../sdk/component.js';
import { hostPath } from '../../sdk/host.js';
import { mediaFiles } from '../shared/boot/media.js';
import { FoundInputs, isWithin } from '../shared/inputs/found-inputs.js';
import { isoInputs } from '../shared/iso/obtain.js';
import { isoUrls } from '../shared/iso/options.js';
import { localPath, parseSource } from '../shared/iso/source.js';
import { examineFetchedSource, isFetched } from './fetched-source.js';
import { isAddress, linkedFiles } from './linked-files.js';
import { propertiesOf } from './option-lists.js';
import { machineName, outputDirectory, type QemuConfig } from './options.js';

/** Flags whose whole value is a file that QEMU reads. */
const FILE_FLAG = /^--?(?:cdrom|hd[a-d]|fd[ab]|kernel|initrd|dtb|bios|pflash|mtdblock|sd|option-rom|readconfig|L)$/;
/** Flags whose value is a list of `name=value`, with the names under which a path stands. */
const LIST_FLAG = /^--?(?:drive|blockdev|fw_cfg|smbios|acpitable|virtfs|fsdev|device|netdev|nic|net|boot)$/;
const PATH_PROPERTY = /^(?:(?:\w+\.)*(?:file|filename)|path|dir|romfile|tftp|smb|splash)=(.+)$/s;

export async function qemuInputs(config: QemuConfig, context: RunContext): Promise<Inputs> {
  const { host } = context;
  const found = new FoundInputs(host);
  const { base, files = [] } = await isoInputs(config, context);
  // Several places may be listed for the image, and one is enough.
  for (const file of files) found.addIfPresent(file);
  const images = config.disk_image ? isoUrls(config).map(parseSource) : [];
  for (const source of images) if (source.protocol === 'file') addLinkedFiles(localPath(source, host), found);
  const media = await mediaFiles(config, host);
  for (const file of [config.http_directory, ...media, config.efi_firmware_code, config.efi_firmware_vars])
    if (file !== undefined) found.add(file);
  if (config.firmware !== undefined) addFirmware(config.firmware, found);
  if (config.qemuargs.length > 0) addQemuArguments(config, context.build, found);
  for (const args of [config.qemu_img_args?.create, config.qemu_img_args?.convert])
    for (const file of backingFilesIn(args ?? [])) addImage(file, found);
  // Without a base, the whole image is a blind spot already.
  if (base === undefined || !images.some(isFetched)) return { ...found.inputs, base };
  return { ...found.inputs, base, findLateBlindSpots: () => examineFetchedSource(config, base.split(' '), host) };
}

function addQemuArguments(config: QemuConfig, build: BuildInfo, found: FoundInputs): void {
  const output = outputDirectory(config, build);
  const data = {
    OutputDir: output,
    HTTPDir: config.http_directory ?? '',
    Name: machineName(config, build),
  };
  const placeholders = { HTTPIP: '', HTTPPort: 0, HTTPContent: {}, SSHHostPort: 0, SSHPublicKey: '' };
  for (const row of config.qemuargs) {
    const [flag = '', ...parts] = row.map((part) => part.render({ ...data, ...placeholders }));
    for (const file of pathsIn(flag, parts.join(''))) {
      const isOwn =
        isWithin(hostPath(found.host, output), hostPath(found.host, file)) || file === config.iso_target_path;
      if (isAddress(file)) found.addBlindSpot('"qemuargs" names a disk on the network');
      else if (flag.endsWith('-bios')) addFirmware(file, found);
      else if (!isOwn) addImage(file, found);
    }
  }
}

function addImage(file: string, found: FoundInputs): void {
  found.add(file);
  addLinkedFiles(file, found);
}

/** An image's checksum or content says nothing about its backing file, which makes up the rest of the disk. */
function addLinkedFiles(image: string, found: FoundInputs): void {
  for (const file of linkedFiles(hostPath(found.host, image), found.host.cwd)) {
    if (isAddress(file)) found.addBlindSpot(`"${found.nameOf(image)}" has a backing file on the network`);
    else found.add(file);
  }
}

function backingFilesIn(args: readonly string[]): string[] {
  return args.flatMap((word, index) =>
    /^-[bB]$/.test(args[index - 1] ?? '') ? word : (/backing_file=([^,]+)/.exec(word)?.[1] ?? []),
  );
}

/** QEMU looks for a bare name among the firmware that comes with it. */
function addFirmware(file: string, found: FoundInputs): void {
  if (/[/\\]/.test(file)) found.add(file);
  else found.addIfPresent(file);
}

/** The host paths in one of QEMU's arguments. Those of logs, sockets and serial ports are outputs, and are left out. */
function pathsIn(flag: string, value: string): string[] {
  if (FILE_FLAG.test(flag)) return [value];
  if (!LIST_FLAG.test(flag)) return [];
  if (value.startsWith('{')) return Array.from(value.matchAll(/"filename"\s*:\s*"([^"]+)"/g), ([, file = '']) => file);
  return propertiesOf(value).flatMap((property) => {
    // In a block device, `file` names another node.
    if (flag.endsWith('blockdev') && property.startsWith('file=')) return [];
    const file = PATH_PROPERTY.exec(property)?.[1];
    return file?.replace(/^fat:(?:(?:rw|ro|floppy|12|16|32):)*/, '') ?? [];
  });
}
