import fs from 'node:fs/promises';
import type { RunContext } from '../../sdk/component.js';
import { hostPath } from '../../sdk/host.js';
import { journalledOutput } from '../../system/process/service.js';
import type { QemuConfig } from './options.js';

export function withUnit(size: string): string {
  return size === '0' ? '40960M' : /^\d+$/.test(size) ? `${size}M` : size;
}

/** The paths of the disks, as the template would write them. `source` is the ISO or disk image. */
export async function createDisks(
  config: QemuConfig,
  main: string,
  source: string,
  context: RunContext,
): Promise<string[]> {
  const { format, qemu_img_args: extra } = config;
  const image = (...args: string[]): Promise<string> => journalledOutput('qemu-img', args, context);
  const create = (file: string, size: string, ...backing: string[]): Promise<string> =>
    image('create', '-f', format, ...backing, ...(extra?.create ?? []), file, ...(size === '' ? [] : [withUnit(size)]));

  if (config.use_backing_file)
    await create(main, config.skip_resize_disk ? '' : config.disk_size, '-b', source, '-F', 'qcow2');
  else if (!config.disk_image) await create(main, config.disk_size);
  else {
    await image('convert', ...(extra?.convert ?? []), '-O', format, source, main);
    if (!config.skip_resize_disk)
      await image('resize', '-f', format, ...(extra?.resize ?? []), main, withUnit(config.disk_size));
  }
  const others = config.disk_additional_size.map((size, index) => ({ size, file: `${main}-${index + 1}` }));
  for (const { file, size } of others) await create(file, size);
  return [main, ...others.map(({ file }) => file)];
}

export function wantsCompaction(config: QemuConfig): boolean {
  return config.format === 'qcow2' && (config.disk_compression || !(config.skip_compaction || config.use_backing_file));
}

/** Rewriting a disk drops the blocks that it no longer uses. */
export async function compactDisk(config: QemuConfig, disk: string, context: RunContext): Promise<void> {
  const draft = `${disk}.convert`;
  const args = [
    'convert',
    ...(config.disk_compression ? ['-c'] : []),
    ...(config.qemu_img_args?.convert ?? []),
    '-O',
    config.format,
    disk,
    draft,
  ];
  await journalledOutput('qemu-img', args, context);
  await fs.rename(hostPath(context.host, draft), hostPath(context.host, disk));
}
