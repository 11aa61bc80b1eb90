// scrypt is slow on purpose, and a test of fingerprints asks for the same key in each of its runs.
import crypto from 'node:crypto';
import { syncBuiltinESMExports } from 'node:module';

const derive = crypto.scryptSync;
const keys = new Map<string, Buffer<ArrayBuffer>>();

function rememberedScrypt(...args: Parameters<typeof derive>) {
  const request = JSON.stringify(args);
  const key = keys.get(request) ?? derive(...args);
  keys.set(request, key);
  return Buffer.from(key);
}

crypto.scryptSync = rememberedScrypt;
syncBuiltinESMExports();
