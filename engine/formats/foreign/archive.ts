import { MAX_FILE_BYTES } from '../../workbook/document/limits';
import { damaged, encrypted, tooLarge } from './refusals';

const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64 = 0xffffffff;
const [UNCOMPRESSED, DEFLATED] = [0, 8];
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0xff);
const LONGEST_BLOCK = 0xffff;
const MOST_PARTS = 50_000;
/** Small enough that one piece of a hostile archive cannot fill the memory. */
const PIECE = 65_536;

interface Entry {
  readonly name: string;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packed: Uint8Array;
}

/** The unzipped parts, by their names in lower case. One that was not wanted is there, but empty. */
export type Archive = ReadonlyMap<string, Uint8Array>;

function* entriesOf(bytes: Uint8Array): Generator<Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const huge = (at: number): number => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (long(end) !== END_OF_DIRECTORY) end--;
  const isZip64 = end >= 20 && long(end - 20) === ZIP64_LOCATOR;
  const count = isZip64 ? huge(huge(end - 12) + 32) : short(end + 10);
  let at = isZip64 ? huge(huge(end - 12) + 48) : long(end + 16);
  for (let i = 0; i < count; i++) {
    if (long(at) !== DIRECTORY_ENTRY || count > MOST_PARTS) throw damaged();
    if (short(at + 8) & 1) throw encrypted();
    const nameEnd = at + 46 + short(at + 28);
    // What does not fit in four bytes is in the extra field numbered 1, in this order.
    let extra = nameEnd;
    const [size, length, local] = [24, 20, 42].map((field) => {
      if (long(at + field) !== IN_ZIP64) return long(at + field);
      if (extra === nameEnd) for (extra += 4; short(extra - 4) !== 1;) extra += 4 + short(extra - 2);
      return huge((extra += 8) - 8);
    });
    const start = local + 30 + short(local + 26) + short(local + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd));
    yield {
      name,
      method: short(at + 10),
      checksum: long(at + 16),
      size,
      packed: bytes.subarray(start, start + length),
    };
    at = nameEnd + short(at + 30) + short(at + 32);
  }
}

/** An entry in gzip's frame, so that the platform both unzips it and checks its sum. */
function* asGzip({ method, checksum, size, packed }: Entry): Generator<Uint8Array> {
  yield GZIP_HEADER;
  if (method === DEFLATED) for (let at = 0; at < packed.length; at += PIECE) yield packed.subarray(at, at + PIECE);
  else if (method === UNCOMPRESSED) {
    for (let at = 0; at <= packed.length; at += LONGEST_BLOCK) {
      const block = packed.subarray(at, at + LONGEST_BLOCK);
      const { length } = block;
      yield Uint8Array.of(Number(length < LONGEST_BLOCK), length, length >> 8, ~length, ~length >> 8);
      yield block;
    }
  }
  yield Uint8Array.from([checksum, size].flatMap((x) => [x, x >> 8, x >> 16, x >> 24]));
}

async function unzip(entry: Entry): Promise<Uint8Array> {
  const pieces = asGzip(entry);
  const source = new ReadableStream<BufferSource>({
    pull(stream) {
      const piece = pieces.next();
      if (piece.done) stream.close();
      else stream.enqueue(piece.value.slice());
    },
  });
  const reader = source.pipeThrough(new DecompressionStream('gzip')).getReader();
  const whole = new Uint8Array(entry.size);
  for (let at = 0; ;) {
    const { done, value } = await reader.read();
    if (done) return whole;
    // The directory may lie.
    if (at + value.length > whole.length) {
      await reader.cancel();
      throw damaged();
    }
    whole.set(value, at);
    at += value.length;
  }
}

/** Refuses an archive beyond the limit before any of it is unzipped. */
export async function openArchive(bytes: Uint8Array, unwanted: RegExp): Promise<Archive> {
  const entries = [...entriesOf(bytes)];
  if (entries.reduce((total, { size }) => total + size, 0) > MAX_FILE_BYTES) throw tooLarge();
  const parts = new Map<string, Uint8Array>();
  for (const entry of entries) {
    const name = entry.name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
    parts.set(name, unwanted.test(name) || entry.size === 0 ? new Uint8Array() : await unzip(entry));
  }
  return parts;
}
