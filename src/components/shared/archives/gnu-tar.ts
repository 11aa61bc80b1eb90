import { END_OF_ARCHIVE, paddingAfter, tarHeader } from '../../../system/fs/tar-header.js';
import type { Member } from './member.js';

const ROOT = { uid: 0, gid: 0 };

/**
 * A tar archive in GNU's format, which is what Packer writes. Tar libraries describe a file of 8 GiB or more with a
 * PAX header instead, and importers of disk images do not all read those.
 */
export async function* gnuTar(members: readonly Member[]): AsyncGenerator<Uint8Array> {
  for (const member of members) {
    const { name, mode, modified, size } = member;
    yield tarHeader({ type: 'file', name: Buffer.from(name), mode, owner: ROOT, modified, size });
    yield* member.read();
    yield paddingAfter(size);
  }
  yield END_OF_ARCHIVE;
}
