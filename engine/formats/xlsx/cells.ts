import { parseAddress } from '../../language/address';
import { parseRange } from '../../workbook/sheet/places';
import { serialOf } from '../foreign/dates';
import { PIXELS_PER_POINT } from '../foreign/excel-codes';
import { MovingFormula, UNREADABLE } from '../foreign/excel-syntax';
import { damaged, offTheGrid } from '../foreign/refusals';
import type { RichText, SheetDraft, SourceArray, SourceValue } from '../foreign/sheet-draft';
import type { XmlCursor } from '../foreign/xml-cursor';
import { isTrue } from '../foreign/xml-element';
import { readString, unescapeText } from './strings';
import type { XlsxStyles } from './styles';

interface Shared {
  readonly formula: MovingFormula;
  readonly row: number;
  readonly col: number;
}

interface Written {
  readonly text: string;
  readonly range?: string;
  readonly kind?: SourceArray['kind'];
}

/** Reads a sheet's `sheetData`. A row or a cell with no address follows the one before. */
export class CellReader {
  private row = -1;
  private col = -1;
  private readonly shared = new Map<string | undefined, Shared>();

  constructor(
    private readonly xml: XmlCursor,
    private readonly sheet: SheetDraft,
    private readonly styles: XlsxStyles,
    private readonly strings: readonly RichText[],
  ) {}

  read(): void {
    const { xml } = this;
    for (const { depth } = xml; xml.nextChild(depth);) {
      this.readRow();
      while (xml.nextChild(depth + 1)) if (xml.name === 'c') this.readCell();
    }
  }

  private readRow(): void {
    const { xml, sheet } = this;
    const row = (this.row = Number(xml.attribute('r') ?? this.row + 2) - 1);
    if (!Number.isInteger(row)) throw damaged();
    this.col = -1;
    const [points, isHidden] = [xml.attribute('ht'), isTrue(xml.attribute('hidden'))];
    if (points !== undefined || isHidden) {
      const pixels = points === undefined ? undefined : Math.round(Number(points) * PIXELS_PER_POINT);
      const isFitted = !isTrue(xml.attribute('customHeight'));
      sheet.geometry.rows.add({ first: row, last: row, pixels, isHidden, isFitted });
    }
    if (isTrue(xml.attribute('customFormat')))
      sheet.styles.ofRows(row, row, this.styles.ofCell(Number(xml.attribute('s') ?? 0)));
  }

  private readCell(): void {
    const { xml, sheet } = this;
    const address = xml.attribute('r');
    const at = address === undefined ? { row: this.row, col: this.col + 1 } : parseAddress(address);
    if (!at) throw offTheGrid();
    const { row, col } = at;
    this.col = col;
    const style = this.styles.ofCell(Number(xml.attribute('s') ?? 0));
    const type = xml.attribute('t');
    const isDynamic = xml.attribute('cm') !== undefined;
    let raw: string | undefined;
    let rich: RichText | undefined;
    let written: Written | undefined;
    for (const { depth } = xml; xml.nextChild(depth);) {
      if (xml.name === 'v') raw = xml.text();
      else if (xml.name === 'f') written = this.readFormula(row, col, isDynamic);
      else if (xml.name === 'is') rich = readString(xml, this.styles);
    }
    if (raw && !written && (type ?? 'n') === 'n' && sheet.addAsWritten(row, col, raw, style)) return;
    if (type === 's' && raw && !(rich = this.strings[Number(raw)])) throw damaged();
    const value = rich?.text ?? this.valueOf(raw, type);
    if (!written) return sheet.addValue(row, col, value, style, rich?.runs);
    const formula = sheet.addFormula(row, col, written.text, value, style);
    if (written.kind) sheet.makeArray(formula, parseRange(written.range ?? address ?? ''), written.kind);
  }

  private valueOf(raw: string | undefined, type: string | undefined): SourceValue | undefined {
    if (raw !== undefined && (type === 'str' || type === 'inlineStr')) return unescapeText(raw);
    if (!raw?.trim()) return undefined;
    if (type === 'b') return isTrue(raw.trim().toLowerCase());
    if (type === 'e') return { error: raw };
    if (type !== 'd') return Number(raw);
    return serialOf(raw, this.sheet.book.countsFrom1904 ? '1904-01-01' : undefined);
  }

  private readFormula(row: number, col: number, isDynamic: boolean): Written | undefined {
    const { xml } = this;
    const [type, range, group] = [xml.attribute('t'), xml.attribute('ref'), xml.attribute('si')];
    if (type === 'dataTable')
      return { text: `TABLE(${[xml.attribute('r1'), xml.attribute('r2')].join()})`, range, kind: 'table' };
    const text = unescapeText(xml.text()).replace(/^=/, '');
    if (type === 'shared' && text === '') {
      const first = this.shared.get(group);
      return { text: first?.formula.movedBy(row - first.row, col - first.col) ?? UNREADABLE };
    }
    if (text === '') return undefined;
    if (type === 'shared' && (range !== undefined || !this.shared.has(group)))
      this.shared.set(group, { formula: new MovingFormula(text), row, col });
    return type === 'array' ? { text, range, kind: isDynamic ? 'spill' : 'fixed' } : { text };
  }
}
