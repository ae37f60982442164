import type { Border, CellStyle, Font, TextRun } from '../../workbook/sheet/style';
import { blend, BORDER_CODES, BUILT_IN_FORMATS, colourOf, PALETTE, rotationOf } from '../foreign/excel-codes';
import { said } from '../foreign/said';
import type { RichText } from '../foreign/sheet-draft';
import { validStyle } from '../foreign/style-book';
import type { WorkbookDraft } from '../foreign/workbook-draft';
import type { BiffRecord, RecordSet } from './records';

const [FONT, COLOURS, CELL_FORMAT, NUMBER_FORMAT] = [0x31, 0x92, 0xe0, 0x41e];
const LINES = [undefined, ...BORDER_CODES.values()];
const ALIGNMENTS = [undefined, 'left', 'center', 'right', undefined, 'left', undefined, 'center'] as const;
const ACROSS_SELECTION = 6;
const VERTICALS = ['top', 'middle', undefined, 'top', 'middle'] as const;
const SCRIPTS = [undefined, 'super', 'sub'] as const;
const BOLD = 600;

/** So many bits of a number, from this one up. */
const bits = (flags: number, from: number, count = 1): number => (flags >>> from) & (2 ** count - 1);

export class XlsStyles {
  private readonly palette: (string | undefined)[] = [...PALETTE];
  private readonly fonts: Font[];
  private readonly formats = new Map(BUILT_IN_FORMATS);
  private readonly cellFormats: readonly BiffRecord[];
  private readonly known: (CellStyle | null | undefined)[] = [];

  constructor(
    globals: RecordSet,
    private readonly book: WorkbookDraft,
  ) {
    const colours = globals.one(COLOURS);
    if (colours)
      this.palette.splice(8, 56, ...colours.list(() => colourOf(colours.take(4).subarray(0, 3))).slice(0, 56));
    // No font has the number 4.
    this.fonts = globals
      .all(FONT)
      .map((record) => this.fontOf(record))
      .toSpliced(4, 0, {});
    for (const record of globals.all(NUMBER_FORMAT)) this.formats.set(record.short(), record.text());
    this.cellFormats = globals.all(CELL_FORMAT);
    book.styles.usualFont = validStyle({ font: this.fonts[0].font, size: this.fonts[0].size });
  }

  ofCell(index: number): CellStyle | undefined {
    if (this.known[index] === undefined && index < this.cellFormats.length)
      this.known[index] = this.read(this.cellFormats[index]) ?? null;
    return this.known[index] ?? undefined;
  }

  /** The record stands at the places where the text changes its font. */
  richText(text: string, record: BiffRecord, changes: number): RichText {
    if (changes === 0) return { text };
    const marks = [[0, -1], ...Array.from({ length: changes }, () => [record.short(), record.short()])];
    const runs = marks.map(([start, font], i): TextRun => ({
      ...this.fonts[font],
      text: text.slice(start, marks[i + 1]?.[0]),
    }));
    return runs.map((run) => run.text).join('') === text ? { text, runs } : { text };
  }

  /** What a conditional format lays over a cell. Its flags say which blocks follow, and which fields are left alone. */
  overlayOf(record: BiffRecord): CellStyle {
    const [flags, hasOwnFormat] = [record.long(), record.short() & 1];
    const style: CellStyle = {};
    if (bits(flags, 25)) record.skip(hasOwnFormat ? record.short() - 2 : 2);
    if (bits(flags, 26)) {
      const { at } = record;
      const [marks, weight, underline] = [record.from(at + 68).long(), record.short(), record.skip(2).byte()];
      const [colour, unset] = [record.from(at + 80).long(), record.from(at + 88).long()];
      style.color = this.palette[colour];
      style.italic = bits(marks & ~unset, 1) > 0;
      style.strike = bits(marks & ~unset, 7) > 0;
      style.underline = !record.from(at + 96).long() && underline > 0 && underline < 0xff;
      style.bold = weight >= BOLD && weight <= 1000;
      record.from(at + 118);
    }
    if (bits(flags, 27)) record.skip(8);
    if (bits(flags, 28)) style.borders = said(this.bordersOf(record.long(), record.long()));
    if (bits(flags, 29) && !bits(flags, 18)) style.fill = this.palette[bits(record.long(), 23, 7)];
    return validStyle(said(style) ?? {});
  }

  private fontOf(record: BiffRecord): Font {
    const [twips, flags, colour, weight, script] = Array.from({ length: 5 }, () => record.short());
    return {
      underline: record.byte() > 0,
      font: record.skip(3).shortText(),
      size: twips / 20,
      color: this.palette[colour],
      bold: weight >= BOLD,
      italic: bits(flags, 1) > 0,
      strike: bits(flags, 3) > 0,
      script: SCRIPTS[script],
    };
  }

  private read(record: BiffRecord): CellStyle | undefined {
    const [font, format, alignment] = [record.short(), record.short(), record.skip(2).long()];
    const [sides, more, colours] = [record.long(), record.long(), record.short()];
    const [pattern, ink, ground] = [
      bits(more, 26, 6),
      this.palette[bits(colours, 0, 7)],
      this.palette[bits(colours, 7, 7)],
    ];
    if (bits(sides, 30, 2) && bits(more, 21, 4)) this.book.leaveOut('diagonal borders', 0);
    if (bits(alignment, 0, 3) === ACROSS_SELECTION) this.book.leaveOut('centring across a selection', 0);
    return this.book.styles.keep({
      ...this.fonts[font],
      fill:
        pattern > 1
          ? blend(ink ?? '#000000', ground ?? '#ffffff', pattern < 11 ? 0.5 : 0.2)
          : pattern
            ? ink
            : undefined,
      borders: this.bordersOf(sides, more),
      align: ALIGNMENTS[bits(alignment, 0, 3)],
      valign: VERTICALS[bits(alignment, 4, 3)],
      wrap: bits(alignment, 3) > 0,
      indent: bits(alignment, 16, 4),
      rotation: rotationOf(bits(alignment, 8, 8)),
      format: this.formats.get(format),
    });
  }

  private bordersOf(sides: number, more: number): CellStyle['borders'] {
    const border = (side: number, colour: number): Border | undefined => {
      const line = LINES[bits(sides, 4 * side, 4)];
      return line && { line, ...said({ color: this.palette[colour] }) };
    };
    return {
      left: border(0, bits(sides, 16, 7)),
      right: border(1, bits(sides, 23, 7)),
      top: border(2, bits(more, 0, 7)),
      bottom: border(3, bits(more, 7, 7)),
    };
  }
}
