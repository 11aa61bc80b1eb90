import type ssh2 from 'ssh2';

/** The private parts of ssh2 1.17 that queue SFTP packets while the server's window is full. */
interface SendQueue {
  readonly outgoing: { window: number };
  readonly _buffer: Buffer[];
  readonly _chunkcb: (() => void) | undefined;
}

/** A request's length, type and id, and the length of its path, come before the path. */
const PATH_OFFSET = 4 + 1 + 4 + 4;

/**
 * Makes a request whose first field is a path, which may be bytes that are not UTF-8. ssh2 takes only text, so it gets
 * a placeholder of the same length and is made to queue the packet. The real bytes are written in before it is sent.
 */
export function sendWithPath(sftp: ssh2.SFTPWrapper, path: string | Buffer, send: (path: string) => void): void {
  if (typeof path === 'string') {
    send(path);
    return;
  }
  const queue = sftp as unknown as SendQueue;
  const { window } = queue.outgoing;
  const position = queue._buffer.length;
  queue.outgoing.window = 0;
  try {
    send('_'.repeat(path.length));
  } finally {
    queue.outgoing.window = window;
  }
  queue._buffer[position]?.set(path, PATH_OFFSET);
  if (window > 0) queue._chunkcb?.();
}
