import { isDigit, MAX_ROWS } from './address';
import type { Formula } from './syntax';
import { tokenize } from './tokens';

/** At the start of a reference, or again after its colon. */
const SHEET = /(?:'(?:[^']|'')+'|^[^!]+|[^!:]+)!/g;

/** A formula as one cell has it. The cells filled down from it share its tree, which saves most of a large load. */
export class Template {
  /** Where each row number that is not fixed begins in the text. */
  private rowsAt?: number[];

  constructor(
    readonly formula: Formula,
    private readonly text: string,
    readonly row: number,
  ) {}

  /** Whether `text` is this formula filled down to `row`. It must be as long, so that the tree's spans fit it too. */
  matches(text: string, row: number): boolean {
    const own = this.text;
    if (text.length !== own.length || row <= this.row) return false;
    const rowsAt = (this.rowsAt ??= this.findRows());
    for (let at = 0, next = 0; at < own.length;) {
      if (next < rowsAt.length && at === rowsAt[next]) {
        let before = 0;
        let after = 0;
        for (; isDigit(own.charCodeAt(at)); at++) {
          if (!isDigit(text.charCodeAt(at))) return false;
          before = 10 * before + own.charCodeAt(at) - 48;
          after = 10 * after + text.charCodeAt(at) - 48;
        }
        if (after - before !== row - this.row || after > MAX_ROWS) return false;
        next++;
      } else if (own.charCodeAt(at) !== text.charCodeAt(at++)) return false;
    }
    return true;
  }

  private findRows(): number[] {
    return tokenize(this.text).flatMap(({ kind, start, end }) => {
      if (kind !== 'reference') return [];
      const addresses = this.text.slice(start, end).replace(SHEET, (sheet) => ' '.repeat(sheet.length));
      return Array.from(addresses.matchAll(/(?<![$\d])\d/g), ({ index }) => start + index);
    });
  }
}
