import type { Bounds } from '../../workbook/sheet/places';
import { MAX_COLUMNS, MAX_ROWS } from '../../language/address';
import { damaged } from '../foreign/refusals';

export const BOF = 0x809;
export const EOF = 0x0a;
const CONTINUE = 0x3c;
export const [LAST_ROW, LAST_COLUMN] = [0xffff, 0xff];

const NO_BREAKS: readonly number[] = [];

/** The fields of one record, read in turn. Reading past its end throws. */
export class BiffRecord {
  at = 0;

  constructor(
    readonly id: number,
    readonly bytes: Uint8Array,
    /** Where each of the records that continued it begins. */
    readonly breaks = NO_BREAKS,
  ) {}

  get left(): number {
    return this.bytes.length - this.at;
  }

  skip(count: number): this {
    this.at += count;
    return this;
  }

  from(at: number): this {
    this.at = at;
    return this;
  }

  byte(): number {
    if (this.at >= this.bytes.length || this.at < 0) throw damaged();
    return this.bytes[this.at++];
  }

  short(): number {
    return this.byte() | (this.byte() << 8);
  }

  long(): number {
    return (this.short() | (this.short() << 16)) >>> 0;
  }

  double(): number {
    return doubleOf(this.long(), this.long());
  }

  take(count: number): Uint8Array {
    if (count > this.left) throw damaged();
    return this.bytes.subarray(this.at, (this.at += count));
  }

  /** Text has one byte a letter or two. It says which at its start, and again wherever its record is continued. */
  letters(count: number, isWide = count > 0 || this.left > 0 ? this.byte() & 1 : 0): string {
    let text = '';
    let end = this.nextBreak();
    for (let wide = isWide, i = 0; i < count; i++) {
      if (this.at === end) [wide, end] = [this.byte() & 1, this.nextBreak()];
      text += String.fromCharCode(wide ? this.short() : this.byte());
    }
    return text;
  }

  shortText(): string {
    return this.letters(this.byte());
  }

  text(): string {
    return this.letters(this.short());
  }

  /** One that spans the old grid spans the new. */
  bounds(): Bounds {
    const [top, bottom, left, right] = [this.short(), this.short(), this.short(), this.short()];
    return {
      top,
      left,
      bottom: top === 0 && bottom === LAST_ROW ? MAX_ROWS - 1 : bottom,
      right: left === 0 && right >= LAST_COLUMN ? MAX_COLUMNS - 1 : right,
    };
  }

  list<T>(item: () => T): T[] {
    return Array.from({ length: this.short() }, item);
  }

  private nextBreak(): number {
    let [low, high] = [0, this.breaks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.breaks[middle] < this.at) low = middle + 1;
      else high = middle;
    }
    return this.breaks[low] ?? -1;
  }
}

const scratch = new DataView(new ArrayBuffer(8));

export function doubleOf(low: number, high: number): number {
  scratch.setUint32(0, high);
  scratch.setUint32(4, low);
  return scratch.getFloat64(0);
}

export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
}

/** The records of a workbook's stream, from some place on. */
export class Records {
  constructor(
    private readonly stream: Uint8Array,
    public at = 0,
  ) {}

  next(): BiffRecord {
    const id = this.nextId;
    const first = this.piece();
    if (this.nextId !== CONTINUE) return new BiffRecord(id, first);
    const [pieces, breaks] = [[first], [first.length]];
    while (this.nextId === CONTINUE)
      breaks.push(breaks[breaks.length - 1] + pieces[pieces.push(this.piece()) - 1].length);
    return new BiffRecord(id, joinBytes(pieces), breaks.slice(0, -1));
  }

  nextIf(id: number): BiffRecord | undefined {
    return this.nextId === id ? this.next() : undefined;
  }

  /** The records up to the end of the part that has just begun, but for those of any part within it. */
  restOfPart(): BiffRecord[] {
    const records: BiffRecord[] = [];
    for (let depth = 1; depth > 0;) {
      const record = this.next();
      depth += Number(record.id === BOF) - Number(record.id === EOF);
      if (depth === 1) records.push(record);
    }
    return records;
  }

  private get nextId(): number {
    return this.stream[this.at] | (this.stream[this.at + 1] << 8);
  }

  private piece(): Uint8Array {
    const { stream, at } = this;
    this.at += 4 + (stream[at + 2] | (stream[at + 3] << 8));
    if (this.at > stream.length) throw damaged();
    return stream.subarray(at + 4, this.at);
  }
}

/** Records by their kind. */
export class RecordSet {
  private readonly byId = new Map<number, BiffRecord[]>();

  constructor(records: readonly BiffRecord[] = []) {
    for (const record of records) this.add(record);
  }

  add(record: BiffRecord): void {
    const others = this.byId.get(record.id);
    if (others) others.push(record);
    else this.byId.set(record.id, [record]);
  }

  all(id: number): readonly BiffRecord[] {
    return this.byId.get(id) ?? [];
  }

  /** The first of a kind, from its start, unless it is empty. */
  one(id: number): BiffRecord | undefined {
    const record = this.all(id).at(0)?.from(0);
    return record?.left ? record : undefined;
  }
}
