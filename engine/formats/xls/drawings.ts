/** What floats over a sheet. The shapes are a tree of their own, cut in pieces between the records of their objects. */
import { formatAddress } from '../../language/address';
import { addChart } from '../foreign/charts';
import { frameWithin, type Box, type Frame, type Point } from '../foreign/geometry';
import type { SheetDraft } from '../foreign/sheet-draft';
import type { Globals } from './cells';
import { chartOf } from './chart';
import { BiffRecord, joinBytes } from './records';

const [NOTE, OBJECT, DRAWING, OBJECT_TEXT] = [0x1c, 0x5d, 0xec, 0x1b6];
const [PICTURE_STORE, GROUP, SHAPE, STORED_PICTURE, GROUP_SCALE] = [0xf001, 0xf003, 0xf004, 0xf007, 0xf009];
const [PROPERTIES, PLACE_IN_GROUP, PLACE, HAS_OBJECT] = [0xf00b, 0xf00f, 0xf010, 0xf011];
const PICTURE_NUMBER = 0x104;
const [A_GROUP, A_BUTTON, A_PICTURE, A_CHECK_BOX, A_LIST, A_NOTE] = [0, 7, 8, 11, 20, 25];
const IS_EXCELS_OWN = 0x100;

export const DRAWING_RECORDS = new Set([NOTE, OBJECT, DRAWING, OBJECT_TEXT]);

interface Atom {
  readonly kind: number;
  readonly instance: number;
  readonly bytes: Uint8Array;
}

interface SheetObject {
  readonly kind: number;
  readonly id: number;
  readonly flags: number;
  text?: string;
  chart?: readonly BiffRecord[];
}

function atomsIn(bytes: Uint8Array): Atom[] {
  const atoms: Atom[] = [];
  for (const record = new BiffRecord(0, bytes); record.left >= 8;) {
    const [instance, kind, length] = [record.short() >> 4, record.short(), record.long()];
    atoms.push({ kind, instance, bytes: record.take(Math.min(length, record.left)) });
  }
  return atoms;
}

const partOf = (owner: Atom | undefined, kind: number): Atom | undefined =>
  owner && atomsIn(owner.bytes).find((atom) => atom.kind === kind);

/** Each picture of the workbook lies behind a heading, one or two checksums and a tag. */
export function picturesIn(records: readonly BiffRecord[]): (Uint8Array | undefined)[] {
  const store = partOf(atomsIn(joinBytes(records.map(({ bytes }) => bytes))).at(0), PICTURE_STORE);
  return (store ? atomsIn(store.bytes) : []).map(({ kind, bytes }) => {
    const picture = kind === STORED_PICTURE ? atomsIn(bytes.subarray(36 + bytes[33])).at(0) : undefined;
    return picture?.bytes.subarray(picture.instance & 1 ? 33 : 17);
  });
}

function pictureNumberOf(shape: Atom): number {
  const { instance = 0, bytes = new Uint8Array() } = partOf(shape, PROPERTIES) ?? {};
  const record = new BiffRecord(0, bytes);
  const properties = Array.from({ length: instance }, () => [record.short() & 0x3fff, record.long()]);
  return properties.find(([id]) => id === PICTURE_NUMBER)?.[1] ?? 0;
}

function boxOf(atom: Atom | undefined): Box | undefined {
  const record = atom && new BiffRecord(0, atom.bytes);
  const [x, y, right, bottom] = Array.from({ length: 4 }, () => (record?.long() ?? 0) | 0);
  return record && { x, y, width: right - x, height: bottom - y };
}

export class DrawingReader {
  private readonly pieces: Uint8Array[] = [];
  private readonly objects: SheetObject[] = [];
  private readonly notes: BiffRecord[] = [];
  private placed = 0;

  constructor(
    private readonly sheet: SheetDraft,
    private readonly globals: Globals,
  ) {}

  /** In a long drawing, what continues an object or its text is more of the shapes. */
  add(record: BiffRecord): void {
    if (record.id === NOTE) this.notes.push(record);
    else if (record.id === DRAWING) this.pieces.push(record.bytes);
    else if (record.id === OBJECT) {
      this.objects.push({ kind: record.skip(4).short(), id: record.short(), flags: record.short() });
      this.pieces.push(record.bytes.subarray(record.breaks.at(0) ?? record.bytes.length));
    } else {
      const [letters, fonts] = [record.skip(10).short(), record.short()];
      record.from(record.breaks.at(0) ?? record.bytes.length);
      const text = letters > 0 ? record.letters(letters) : '';
      Object.assign(this.objects.at(-1) ?? {}, { text });
      this.pieces.push(record.bytes.subarray(record.at + fonts));
    }
  }

  addChart(chart: readonly BiffRecord[]): void {
    Object.assign(this.objects.at(-1) ?? {}, { chart });
  }

  /** Once the rows and columns have their sizes. */
  finish(): void {
    const texts = new Map(this.objects.map(({ id, text }) => [id, text]));
    for (const note of this.notes)
      this.sheet.addNote(formatAddress(note.short(), note.short()), texts.get(note.skip(2).short()) ?? '');
    for (const drawing of atomsIn(joinBytes(this.pieces))) this.placeAll(atomsIn(drawing.bytes), () => undefined);
  }

  /** A group's first shape is the group itself. */
  private placeAll(atoms: readonly Atom[], frameInGroup: (shape: Atom) => Frame | undefined): void {
    const frameOf = (shape: Atom): Frame | undefined => this.frameOnSheet(shape) ?? frameInGroup(shape);
    for (const atom of atoms) {
      if (atom.kind === SHAPE) this.place(atom, frameOf(atom));
      if (atom.kind !== GROUP) continue;
      const members = atomsIn(atom.bytes);
      const [outer, scale] = [frameOf(members[0]), boxOf(partOf(members[0], GROUP_SCALE))];
      this.placeAll(members, (shape) => outer && frameWithin(outer, scale, boxOf(partOf(shape, PLACE_IN_GROUP))));
    }
  }

  /** A corner lies so many 1024ths across its column, and 256ths down its row. */
  private frameOnSheet(shape: Atom): Frame | undefined {
    const { geometry } = this.sheet;
    const place = partOf(shape, PLACE);
    if (!place) return undefined;
    const record = new BiffRecord(0, place.bytes).skip(2);
    const [corner, far] = [0, 1].map((): Point => {
      const [col, across, row, down] = Array.from({ length: 4 }, () => record.short());
      return {
        row,
        col,
        x: (geometry.columns.sizeOf(col) * across) / 1024,
        y: (geometry.rows.sizeOf(row) * down) / 256,
      };
    });
    return geometry.frameBetween(corner, far);
  }

  private place(shape: Atom, frame: Frame | undefined): void {
    const { sheet } = this;
    const { book } = sheet;
    const object = partOf(shape, HAS_OBJECT) && this.objects.at(this.placed++);
    if (!object || !frame || object.kind === A_GROUP || object.kind === A_NOTE || object.flags & IS_EXCELS_OWN) return;
    const { kind, chart, text = '' } = object;
    const anchor = sheet.geometry.anchorOf(frame);
    if (chart) book.attempt('charts', () => addChart(sheet, { ...chartOf(chart, this.globals.links, book), anchor }));
    else if (kind === A_PICTURE) sheet.addImage(anchor, this.globals.pictures[pictureNumberOf(shape) - 1]);
    else if (kind === A_BUTTON || (kind >= A_CHECK_BOX && kind <= A_LIST)) book.leaveOut('buttons and other controls');
    else sheet.addShape(anchor, text);
  }
}
