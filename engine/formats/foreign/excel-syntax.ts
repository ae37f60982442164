/** Formulas as Excel writes them. Every reader puts its file's formulas in this form. */
import { columnLetters, MAX_COLUMNS, MAX_ROWS, parseColumn } from '../../language/address';

const STRING = `"(?:[^"]|"")*"`;
const LETTER = String.raw`[\w.\\?\u00a1-\uffff]`;
const [COLUMN, ROW] = [String.raw`\$?[A-Za-z]{1,3}`, String.raw`\$?\d+`];
const CELL = COLUMN + ROW;
const BRACKETS = String.raw`\[(?:'.|\[(?:'.|[^\]'])*\]|[^\]['])*\]`;
const SHEETS = String.raw`'(?:[^']|'')*'|(?:\[[^\][]*\])?(?:(?!${CELL}:)${LETTER}+(?::${LETTER}+)?)?`;
const KINDS = {
  reference: String.raw`(?:${CELL}(?::${CELL})?|${COLUMN}:${COLUMN}|${ROW}:${ROW})(?!${LETTER}|[(![])`,
  literal: String.raw`${STRING}|#[\w/]+[!?]?|(?:\d+\.?\d*|\.\d+)(?:[Ee][-+]?\d+)?`,
  function: String.raw`${LETTER}+(?=\()`,
  table: `${LETTER}*${BRACKETS}`,
  name: `${LETTER}+`,
  symbol: '[^]',
};
const KIND_NAMES = Object.keys(KINDS) as (keyof typeof KINDS)[];
const TOKEN = new RegExp(`(?:(${SHEETS})!)?(?:${KIND_NAMES.map((kind) => `(${KINDS[kind]})`).join('|')})`, 'g');

export interface ExcelToken {
  readonly kind: keyof typeof KINDS;
  readonly written: string;
  /** What stands before its `!`, out of its quotes: a sheet, a span of them, or another file. */
  readonly sheet?: string;
  /** The rest. */
  readonly body: string;
}

/** Every character is in one token, whatever the formula holds. */
export function excelTokens(formula: string): ExcelToken[] {
  return Array.from(formula.matchAll(TOKEN), ([written, sheet, ...bodies]: (string | undefined)[]) => {
    const kind = bodies.findIndex((body) => body !== undefined);
    return {
      kind: KIND_NAMES[kind],
      written: written ?? '',
      sheet: sheet?.replace(/^'(.*)'$/s, (_, inside: string) => inside.replaceAll("''", "'")),
      body: bodies[kind] ?? '',
    };
  });
}

/** In place of a damaged formula, or of one with Excel 97's labels. Its cell shows an error, and the summary names it. */
export const UNREADABLE = 'a_formula_that_could_not_be_read';

export const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

const wrapped = (place: number, count: number): number => ((place % count) + count) % count;

/** A formula that is written for one cell and serves many. As in Excel, a reference that leaves the grid wraps round. */
export class MovingFormula {
  /** What stays the same: one piece before each row or column that moves, and one at the end. */
  private readonly pieces = [''];
  private readonly places: { isRow: boolean; place: number }[] = [];

  constructor(formula: string) {
    const keep = (text: string): void => void (this.pieces[this.places.length] += text);
    for (const { kind, written, body } of excelTokens(formula)) {
      const parts = kind === 'reference' ? [...body.matchAll(/(:?)(\$?)(?:(\d+)|([a-z]+))/gi)] : [];
      const places = parts.map(([, , , digits, letters]) =>
        digits ? Number(digits) - 1 : (parseColumn(letters) ?? -1),
      );
      // ZZZ1 is a name.
      if (parts.length === 0 || places.some((place) => place < 0 || place >= MAX_ROWS)) keep(written);
      else {
        keep(written.slice(0, -body.length));
        parts.forEach(([part, colon, fixed, digits], i) => {
          keep(fixed ? part : colon);
          if (fixed) return;
          this.places.push({ isRow: Boolean(digits), place: places[i] });
          this.pieces.push('');
        });
      }
    }
  }

  get moves(): boolean {
    return this.places.length > 0;
  }

  movedBy(rows: number, columns: number): string {
    const written = [this.pieces[0]];
    this.places.forEach(({ isRow, place }, i) =>
      written.push(
        isRow ? String(wrapped(place + rows, MAX_ROWS) + 1) : columnLetters(wrapped(place + columns, MAX_COLUMNS)),
        this.pieces[i + 1],
      ),
    );
    return written.join('');
  }
}
