import { Duplex } from 'node:stream';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeGob } from '../../../src/plugins/wire/gob.js';
import { ProtocolError } from '../../../src/plugins/wire/protocol-error.js';
import { YamuxSession } from '../../../src/plugins/wire/yamux.js';
import { mutated, refusedOnlyWith } from '../../support/mutations.js';

// Point{X: 22, Y: 33}, the example in the documentation of encoding/gob.
const POINT = Buffer.from('1fff8103010105506f696e7401ff82000102010158010400010159010400000007ff82012c014200', 'hex');

test('gob reads a struct', () => {
  expect(decodeGob(POINT)).toEqual(new Map(Object.entries({ X: 22, Y: 33 })));
});

test('damaged gob is read or refused', () => {
  const bytes = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code));
  fc.assert(
    fc.property(mutated([POINT.toString('latin1')], bytes), (text) =>
      refusedOnlyWith(ProtocolError, () => decodeGob(Buffer.from(text, 'latin1'))),
    ),
  );
});

test('a yamux session ends with its connection, whatever frames came', async () => {
  const length = fc.oneof(fc.nat(20), fc.nat(2 ** 32 - 1));
  const frame = fc
    .tuple(fc.nat(4), fc.nat(15), fc.nat(4), length, fc.boolean())
    .map(([type, flags, id, size, hasBody]) => {
      const header = Buffer.from([0, type, 0, flags, 0, 0, 0, id, 0, 0, 0, 0]);
      header.writeUInt32BE(size, 8);
      return Buffer.concat([header, Buffer.alloc(hasBody && type === 0 ? Math.min(size, 20) : 0)]);
    });
  await fc.assert(
    fc.asyncProperty(fc.array(frame), async (frames) => {
      const connection = new Duplex({ read() {}, write: (_chunk, _encoding, done) => done() });
      const session = new YamuxSession(connection, { role: 'client' }, (stream) =>
        stream.on('error', () => {}).resume(),
      );
      for (const each of frames) connection.emit('data', each);
      connection.destroy();
      expect(await session.ended).toBeInstanceOf(Error);
    }),
  );
});
