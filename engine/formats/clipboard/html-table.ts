/** The table that a spreadsheet puts on the clipboard as HTML. It is only read, and never made into a page. */
import { Parser } from 'htmlparser2';
import { MAX_COLUMNS } from '../../language/address';
import { parseDeclarations, parseRules, type Declarations } from './css';

export interface HtmlCell {
  row: number;
  col: number;
  rows: number;
  columns: number;
  attributes: Record<string, string>;
  /** What it says of its look, beyond what every cell of the table does. */
  css: Declarations;
  text: string;
}

const FROM_SPREADSHEET = /office:excel|Excel\.Sheet|LibreOffice|OpenOffice|google-sheets-html-origin|data-sheets-/;
/** Beyond this, spans are not followed. */
const LARGEST_MERGE = 20_000;
/** The points of `<font size>`. LibreOffice's usual size, 2, is left unsaid. */
const FONT_SIZES: Partial<Record<string, string>> = { 1: '8pt', 3: '12pt', 4: '14pt', 5: '18pt', 6: '24pt', 7: '36pt' };

const TAG_LOOKS = new Map<string, Declarations>([
  ['b', { 'font-weight': 'bold' }],
  ['i', { 'font-style': 'italic' }],
  ['u', { 'text-decoration': 'underline' }],
  ['s', { 'text-decoration': 'line-through' }],
]);

/** Nothing for the HTML of any other program. */
export function readHtmlTable(html: string): HtmlCell[] | undefined {
  if (!FROM_SPREADSHEET.test(html)) return undefined;
  const reader = new TableReader();
  new Parser(reader).end(html);
  return reader.cells.length > 0 ? reader.cells : undefined;
}

class TableReader {
  readonly cells: HtmlCell[] = [];
  private readonly rules = new Map<string, Declarations>();
  private readonly covered = new Set<number>();
  private next = { row: -1, col: 0 };
  private styleSheet?: string;
  /** The open cell, the looks of the elements that are open inside it, and the look that all its text so far shares. */
  private open?: { cell: HtmlCell; inner: Declarations[]; shared?: Declarations };

  onopentag(tag: string, attributes: Record<string, string>): void {
    if (this.open) this.open.inner.push(tag === 'comment' ? { display: 'none' } : this.lookOf(tag, attributes));
    else if (tag === 'style') this.styleSheet = '';
    else if (tag === 'tr') this.next = { row: this.next.row + 1, col: 0 };
    // Google Sheets writes a lone cell as a span.
    else if (tag === 'td' || tag === 'th' || (tag === 'span' && 'data-sheets-root' in attributes))
      this.openCell(tag, attributes);
  }

  ontext(text: string): void {
    if (this.styleSheet !== undefined) this.styleSheet += text;
    if (!this.open) return;
    const look = Object.assign({}, ...this.open.inner) as Declarations;
    if (look.display === 'none') return;
    this.open.cell.text += text;
    if (text.trim() === '') return;
    const before = this.open.shared ?? look;
    this.open.shared = Object.fromEntries(Object.entries(look).filter(([name, value]) => before[name] === value));
  }

  onclosetag(): void {
    if (this.styleSheet !== undefined) {
      for (const [selector, declarations] of parseRules(this.styleSheet)) this.rules.set(selector, declarations);
      this.styleSheet = undefined;
    } else if (this.open && !this.open.inner.pop()) {
      const { cell, shared } = this.open;
      const usual = this.rules.get('td') ?? {};
      const css = Object.entries({ ...cell.css, ...shared }).filter(([name, value]) => usual[name] !== value);
      this.cells.push({ ...cell, css: Object.fromEntries(css), text: cell.text.trim() });
      this.open = undefined;
    }
  }

  private openCell(tag: string, attributes: Record<string, string>): void {
    const row = Math.max(this.next.row, 0);
    while (this.covered.has(row * MAX_COLUMNS + this.next.col)) this.next.col++;
    const { col } = this.next;
    const spans = [attributes.rowspan, attributes.colspan].map((span) => Math.max(1, Math.trunc(Number(span)) || 1));
    const [rows, columns] = spans[0] * spans[1] > LARGEST_MERGE ? [1, 1] : spans;
    for (let down = 1; down < rows; down++) {
      for (let across = 0; across < columns; across++) this.covered.add((row + down) * MAX_COLUMNS + col + across);
    }
    this.next.col += columns;
    const css = this.lookOf(tag, attributes);
    // Excel spans the blanks that a long text runs over, though they are not merged.
    const merged = css['mso-ignore']?.includes('colspan') ? 1 : columns;
    this.open = { cell: { row, col, rows, columns: merged, attributes, css, text: '' }, inner: [] };
  }

  private lookOf(tag: string, attributes: Partial<Record<string, string>>): Declarations {
    const { bgcolor, color, face, size = '', align, valign, style = '' } = attributes;
    const old = {
      'background-color': bgcolor,
      color,
      'font-family': face,
      'font-size': FONT_SIZES[Number(size)],
      // Left and right are written here also for text and numbers that take those sides of themselves.
      'text-align': align === 'center' ? align : undefined,
      'vertical-align': valign,
    };
    return {
      ...TAG_LOOKS.get(tag),
      ...Object.fromEntries(Object.entries(old).filter(([, value]) => value !== undefined)),
      ...this.rules.get(`.${attributes.class}`),
      ...parseDeclarations(style),
    };
  }
}
