// A command's exit status travels as the gob of `CommandFinished{ExitStatus}`, in protobuf mode too.
import { decodeGob, gobField } from './gob.js';

/** The status that stands for a dropped connection. */
export const DISCONNECTED_STATUS = 2300218;

/** The status of a command whose real one was lost. */
export const UNKNOWN_STATUS = 123;

const TYPE_DEFINITION = Buffer.from(
  '2cff810301010f436f6d6d616e6446696e697368656401ff82000101010a457869745374617475730104000000',
  'hex',
);
const TYPE_ID = [0xff, 0x82];

export function encodeExitStatus(status: number): Buffer {
  const field = status === 0 ? [] : [1, ...signed(status)];
  const message = [...TYPE_ID, ...field, 0];
  return Buffer.concat([TYPE_DEFINITION, Buffer.from([message.length, ...message])]);
}

export function decodeExitStatus(bytes: Uint8Array): number {
  const status = gobField(decodeGob(bytes), 'ExitStatus');
  return typeof status === 'number' ? status : 0;
}

function signed(value: number): number[] {
  const bits = value < 0 ? -2 * value - 1 : 2 * value;
  if (bits < 0x80) return [bits];
  const bytes: number[] = [];
  for (let rest = bits; rest > 0; rest = Math.floor(rest / 256)) bytes.unshift(rest % 256);
  return [256 - bytes.length, ...bytes];
}
