import path from 'node:path';
import { PassThrough, type Duplex, type Readable } from 'node:stream';
import { runOnGuest } from '../../communicators/guest/plugin-shell.js';
import { messageOf } from '../../diagnostics/failure.js';
import { Disconnected } from '../../sdk/communicator.js';
import type { ProvisionerContext } from '../../sdk/component.js';
import { portableMode } from '../../system/fs/file-mode.js';
import { hostPath } from '../../sdk/host.js';
import { writeOutputFolder } from '../../system/fs/output-folder.js';
import { finishStream, type Broker } from '../wire/broker.js';
import { DISCONNECTED_STATUS, encodeExitStatus, UNKNOWN_STATUS } from '../wire/exit-status.js';
import { Fields } from '../wire/fields.js';
import { unknownMethod, type Handler } from '../wire/rpc.js';

/** Serves any communicator to a plugin's provisioner. */
export function communicatorService(broker: Broker, context: ProvisionerContext): Handler {
  const { communicator, host, signal } = context;
  const onHost = (file: string): string => hostPath(host, file) + (/[/\\]$/.test(file) ? path.sep : '');
  const withStream = async (id: number, use: (stream: Duplex) => Promise<void>): Promise<void> => {
    const stream = await broker.dial(id);
    await use(stream).finally(() => finishStream(stream));
  };
  return async (method, argument) => {
    const fields = new Fields(argument);
    const folders = { signal, exclude: fields.texts('Exclude') };
    switch (method) {
      case 'Communicator.Start':
        await start(fields, broker, context);
        return null;
      case 'Communicator.Upload': {
        const info = fields.get('FileInfo') ? new Fields(fields.get('FileInfo')) : undefined;
        const about = info && { size: info.number('S'), mode: portableMode(info.number('M'), false) };
        await withStream(fields.number('ReaderStreamId'), (stream) =>
          communicator.upload(fields.text('Path'), { ...about, content: readingHalf(stream) }, signal),
        );
        return null;
      }
      case 'Communicator.Download':
        await withStream(fields.number('WriterStreamId'), (stream) =>
          communicator.download(fields.text('Path'), stream, signal),
        );
        return null;
      case 'Communicator.UploadDir':
        await communicator.uploadDirectory(fields.text('Dst'), onHost(fields.text('Src')), folders);
        return null;
      case 'Communicator.DownloadDir':
        await writeOutputFolder(fields.text('Dst'), context, (draft) =>
          communicator.downloadDirectory(fields.text('Src'), draft, folders),
        );
        return null;
      default:
        return unknownMethod(method);
    }
  };
}

/** A reader may destroy what it is given, which must not reset the stream. */
function readingHalf(stream: Duplex): Readable {
  const half = new PassThrough().on('error', () => undefined);
  return stream.on('error', (error) => half.destroy(error)).pipe(half);
}

/** Resolves once the command is under way. Its status follows its output, on a stream of its own. */
async function start(fields: Fields, broker: Broker, context: ProvisionerContext): Promise<void> {
  const { ui, signal } = context;
  const streams = await Promise.all(
    ['Stdin', 'Stdout', 'Stderr', 'Response'].map(async (name) => {
      const id = fields.number(`${name}StreamId`);
      return id === 0 ? undefined : broker.dial(id);
    }),
  );
  const [stdin, stdout, stderr, response] = streams;
  const finish = (status: number): void => {
    response?.write(encodeExitStatus(status));
    for (const stream of streams) if (stream) finishStream(stream);
  };
  runOnGuest(fields.text('Command'), { stdin: stdin && readingHalf(stdin), stdout, stderr, signal }, context).then(
    finish,
    (error: unknown) => {
      if (!signal.aborted && !(error instanceof Disconnected)) ui.error(messageOf(error));
      finish(error instanceof Disconnected ? DISCONNECTED_STATUS : UNKNOWN_STATUS);
    },
  );
}
