import { damaged } from '../foreign/refusals';

const LAST_SECTOR = 0xfffffffa;
const ENTRY_BYTES = 128;
const MINI_BYTES = 64;
const IN_HEADER = 109;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function joined(sectors: readonly number[], from: Uint8Array, size: number): Uint8Array {
  if (sectors.length * size > from.length + size) throw damaged();
  const whole = new Uint8Array(sectors.length * size);
  sectors.forEach((sector, i) => {
    if (sector * size >= from.length) throw damaged();
    whole.set(from.subarray(sector * size, (sector + 1) * size), i * size);
  });
  return whole;
}

/** The sectors from `first` on, where the table gives each one's next. */
function chain(first: number, table: DataView): number[] {
  const sectors: number[] = [];
  for (let sector = first; sector < LAST_SECTOR; sector = table.getUint32(4 * sector, true))
    if (4 * sectors.push(sector) > table.byteLength) throw damaged();
  return sectors;
}

/** The small file system that an .xls file is. Gives a way to read each entry of its top folder, by its name in lower case. */
export function openCompoundFile(bytes: Uint8Array): Map<string, () => Uint8Array> {
  const header = viewOf(bytes);
  const long = (at: number): number => header.getUint32(at, true);
  const size = 2 ** header.getUint16(30, true);
  if (size !== 512 && size !== 4096) throw damaged();
  const body = bytes.subarray(size);

  const tableSectors = Array.from({ length: IN_HEADER }, (_, i) => long(76 + 4 * i));
  for (let more = long(68); tableSectors.length < long(44); more = long((more + 2) * size - 4)) {
    if (tableSectors.length * size > bytes.length) throw damaged();
    for (let at = 0; at < size - 4; at += 4) tableSectors.push(long((more + 1) * size + at));
  }
  const table = viewOf(
    joined(
      tableSectors.slice(0, long(44)).filter((sector) => sector < LAST_SECTOR),
      body,
      size,
    ),
  );
  const stream = (first: number): Uint8Array => joined(chain(first, table), body, size);

  const directory = stream(long(48));
  const field = (entry: number, at: number): number => viewOf(directory).getUint32(entry * ENTRY_BYTES + at, true);
  function read(entry: number): Uint8Array {
    const [first, length] = [field(entry, 116), field(entry, 120)];
    const isSmall = length < long(56);
    const whole = isSmall
      ? joined(chain(first, viewOf(stream(long(60)))), stream(field(0, 116)), MINI_BYTES)
      : stream(first);
    return whole.subarray(0, length);
  }

  const entries = new Map<string, () => Uint8Array>();
  const siblings = new Set([field(0, 76)]);
  for (const entry of siblings) {
    if (entry >= LAST_SECTOR) continue;
    const name = directory.subarray(entry * ENTRY_BYTES).subarray(0, Math.min(field(entry, 64) & 0xffff, 64) - 2);
    entries.set(new TextDecoder('utf-16le').decode(name).toLowerCase(), () => read(entry));
    siblings.add(field(entry, 68)).add(field(entry, 72));
  }
  return entries;
}
