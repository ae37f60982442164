import { SIDES, type Border, type CellStyle, type Font } from '../../workbook/sheet/style';
import { blend, BORDER_CODES, BUILT_IN_FORMATS, PALETTE, rotationOf, tinted } from '../foreign/excel-codes';
import { said } from '../foreign/said';
import { validStyle } from '../foreign/style-book';
import type { WorkbookDraft } from '../foreign/workbook-draft';
import { XmlElement } from '../foreign/xml-element';

const THEME = ['lt1', 'dk1', 'lt2', 'dk2', ...[1, 2, 3, 4, 5, 6].map((n) => `accent${n}`), 'hlink', 'folHlink'];
const ALIGNMENTS = new Map<string | undefined, CellStyle['align']>([
  ['left', 'left'],
  ['justify', 'left'],
  ['center', 'center'],
  ['distributed', 'center'],
  ['right', 'right'],
]);
const VERTICALS = new Map<string | undefined, CellStyle['valign']>([
  ['top', 'top'],
  ['justify', 'top'],
  ['center', 'middle'],
  ['distributed', 'middle'],
]);

const hexOf = (argb: string | undefined): string | undefined =>
  argb && /^([\da-f]{2})?[\da-f]{6}$/i.test(argb) ? `#${argb.slice(-6).toLowerCase()}` : undefined;

/** The style sheet of an .xlsx file. */
export class XlsxStyles {
  private readonly theme: (string | undefined)[];
  private readonly palette: readonly (string | undefined)[];
  private readonly formats = new Map(BUILT_IN_FORMATS);
  private readonly lists: Record<'fonts' | 'fills' | 'borders' | 'cellXfs' | 'dxfs', XmlElement[]>;
  private readonly known: (CellStyle | null | undefined)[] = [];

  constructor(
    sheet: XmlElement,
    theme: XmlElement,
    private readonly book: WorkbookDraft,
  ) {
    const scheme = theme.child('themeElements', 'clrScheme');
    this.theme = THEME.map((name) =>
      hexOf(scheme.child(name, 'srgbClr').get('val') ?? scheme.child(name, 'sysClr').get('lastClr')),
    );
    const own = sheet.child('colors', 'indexedColors').children();
    this.palette = own.length > 0 ? own.slice(0, PALETTE.length).map((colour) => hexOf(colour.get('rgb'))) : PALETTE;
    for (const format of sheet.child('numFmts').children())
      this.formats.set(format.number('numFmtId') ?? -1, format.get('formatCode') ?? '');
    // Some programs wrap an item in a choice of versions, and it keeps its number.
    const list = (name: string): XmlElement[] =>
      sheet
        .child(name)
        .children()
        .map((item) => (item.name === 'AlternateContent' ? (item.child('Fallback').children().at(0) ?? item) : item));
    const [fonts, fills, borders, cellXfs, dxfs] = ['fonts', 'fills', 'borders', 'cellXfs', 'dxfs'].map(list);
    this.lists = { fonts, fills, borders, cellXfs, dxfs };
    const { font, size } = this.fontOf(fonts.at(0) ?? XmlElement.NONE);
    book.styles.usualFont = validStyle({ font, size });
  }

  ofCell(index: number): CellStyle | undefined {
    if (!(index < this.lists.cellXfs.length)) return undefined;
    if (this.known[index] === undefined) this.known[index] = this.read(this.lists.cellXfs[index]) ?? null;
    return this.known[index] ?? undefined;
  }

  /** What a conditional format lays over a cell: its own, or the one of that number. */
  overlayOf(rule: XmlElement): CellStyle {
    const dxf = this.lists.dxfs[rule.number('dxfId') ?? -1] ?? rule.child('dxf');
    const pattern = dxf.child('fill', 'patternFill');
    const { color, bold, italic, underline, strike } = this.fontOf(dxf.child('font'));
    return validStyle({
      color,
      ...said({ bold, italic, underline, strike }),
      fill: this.colourOf(pattern.child('bgColor')) ?? this.fillOf(dxf.child('fill')),
      borders: said(this.bordersOf(dxf.child('border'))),
      format: dxf.child('numFmt').get('formatCode'),
    });
  }

  fontOf(font: XmlElement): Font {
    const isOn = (name: string): boolean =>
      font.child(name).exists && !['0', 'false', 'none'].includes(font.child(name).get('val') ?? '');
    const script = font.child('vertAlign').get('val');
    return {
      font: font.child('name').get('val') ?? font.child('rFont').get('val'),
      size: font.child('sz').number('val'),
      color: this.colourOf(font.child('color')),
      bold: isOn('b'),
      italic: isOn('i'),
      underline: isOn('u'),
      strike: isOn('strike'),
      script: script === 'subscript' ? 'sub' : script === 'superscript' ? 'super' : undefined,
    };
  }

  /** Nothing for the automatic colour. */
  colourOf(colour: XmlElement): string | undefined {
    const plain =
      this.theme[colour.number('theme') ?? -1] ??
      hexOf(colour.get('rgb')) ??
      this.palette[colour.number('indexed') ?? -1];
    const tint = colour.number('tint');
    return plain && tint ? tinted(plain, Math.max(-1, Math.min(tint, 1))) : plain;
  }

  private read(xf: XmlElement | undefined): CellStyle | undefined {
    const item = (list: XmlElement[], id: string): XmlElement => list[xf?.number(id) ?? 0] ?? XmlElement.NONE;
    const alignment = xf?.child('alignment') ?? XmlElement.NONE;
    const [horizontal, vertical] = [alignment.get('horizontal'), alignment.get('vertical')];
    const border = item(this.lists.borders, 'borderId');
    if (border.flag('diagonalUp') || border.flag('diagonalDown')) this.book.leaveOut('diagonal borders', 0);
    if (horizontal === 'centerContinuous') this.book.leaveOut('centring across a selection', 0);
    return this.book.styles.keep({
      ...this.fontOf(item(this.lists.fonts, 'fontId')),
      fill: this.fillOf(item(this.lists.fills, 'fillId')),
      borders: this.bordersOf(border),
      align: ALIGNMENTS.get(horizontal),
      valign: VERTICALS.get(vertical),
      wrap: alignment.flag('wrapText') || horizontal === 'justify' || vertical === 'justify',
      indent: alignment.number('indent'),
      rotation: rotationOf(alignment.number('textRotation') ?? 0),
      format: this.formats.get(xf?.number('numFmtId') ?? 0),
    });
  }

  private fillOf(fill: XmlElement): string | undefined {
    const stops = fill.all('stop').flatMap((stop) => this.colourOf(stop.child('color')) ?? []);
    if (stops.length > 1) return blend(stops[0], stops[1], 0.5);
    const pattern = fill.child('patternFill');
    const [ink, ground] = ['fgColor', 'bgColor'].map((name) => this.colourOf(pattern.child(name)));
    const type = pattern.get('patternType') ?? 'none';
    if (type === 'none' || type === 'solid') return type === 'solid' ? ink : undefined;
    return blend(ink ?? '#000000', ground ?? '#ffffff', /^(dark|medium)/.test(type) ? 0.5 : 0.2);
  }

  private bordersOf(border: XmlElement): NonNullable<CellStyle['borders']> {
    const strictNames: Record<string, string> = { left: 'start', right: 'end' };
    const sides = SIDES.flatMap((side): [string, Border][] => {
      const edge = border.child(side).exists ? border.child(side) : border.child(strictNames[side] ?? side);
      const [line, color] = [BORDER_CODES.get(edge.get('style') ?? ''), this.colourOf(edge.child('color'))];
      return line ? [[side, { line, ...(color && { color }) }]] : [];
    });
    return Object.fromEntries(sides);
  }
}
