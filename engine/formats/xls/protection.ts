/**
 * Protecting a workbook's structure scrambles an .xls file with one fixed, published password, so that it opens with none.
 * A file with a password of its own is refused.
 */
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { encrypted } from '../foreign/refusals';
import { BOF, joinBytes, type BiffRecord } from './records';

const NO_PASSWORD = Uint8Array.from('VelvetSweatshop'.replace(/./g, '$&\0'), (letter) => letter.charCodeAt(0));
const BLOCK = 1024;
const SHEET = 0x85;
const NEVER_SCRAMBLED = new Set([BOF, 0x2f, 0xe1, 0x138, 0x194, 0x195, 0x196]);

function rc4(key: Uint8Array, bytes: Uint8Array): Uint8Array {
  const state = Uint8Array.from({ length: 256 }, (_, i) => i);
  const swap = (a: number, b: number): void => void ([state[a], state[b]] = [state[b], state[a]]);
  for (let i = 0, j = 0; i < 256; i++) swap(i, (j = (j + state[i] + key[i % key.length]) & 255));
  let [i, j] = [0, 0];
  return bytes.map((byte) => {
    swap((i = (i + 1) & 255), (j = (j + state[i]) & 255));
    return byte ^ state[(state[i] + state[j]) & 255];
  });
}

const numbered = (secret: Uint8Array, block: number): Uint8Array =>
  joinBytes([secret, Uint8Array.of(block, block >> 8, block >> 16, 0)]);

/** The key of each block, by either of the two schemes that use RC4. */
function keysOf(lock: BiffRecord): (block: number) => Uint8Array {
  if (lock.short() !== 1) throw encrypted();
  const isOlder = lock.skip(2).short() === 1;
  const bits = isOlder ? 0 : lock.from(30).long() || 40;
  if (!isOlder) lock.from(14 + lock.from(10).long() + 4);
  const [salt, sample] = [lock.take(16), lock.take(16)];
  const hash = isOlder ? md5 : sha1;
  const secret = isOlder
    ? md5(joinBytes(Array.from({ length: 16 }, () => [md5(NO_PASSWORD).subarray(0, 5), salt]).flat())).subarray(0, 5)
    : sha1(joinBytes([salt, NO_PASSWORD]));
  const keyOf = (block: number): Uint8Array => {
    const key = hash(numbered(secret, block));
    return isOlder ? key : bits === 40 ? key.subarray(0, 16).fill(0, 5) : key.subarray(0, bits / 8);
  };
  const proof = rc4(keyOf(0), joinBytes([sample, lock.skip(isOlder ? 0 : 4).take(hash.outputLen)]));
  if (hash(proof.subarray(0, 16)).some((byte, i) => byte !== proof[16 + i])) throw encrypted();
  return keyOf;
}

export function unscrambled(stream: Uint8Array, lock: BiffRecord): Uint8Array {
  const keyOf = keysOf(lock);
  const plain = new Uint8Array(stream.length);
  for (let at = 0; at < stream.length; at += BLOCK)
    plain.set(rc4(keyOf(at / BLOCK), stream.subarray(at, at + BLOCK)), at);
  for (let at = 0; at + 4 <= stream.length;) {
    const [id, length] = [stream[at] | (stream[at + 1] << 8), stream[at + 2] | (stream[at + 3] << 8)];
    plain.set(stream.subarray(at, at + 4 + (NEVER_SCRAMBLED.has(id) ? length : id === SHEET ? 4 : 0)), at);
    at += 4 + length;
  }
  return plain;
}
