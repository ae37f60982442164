/** The workbook as plain data, in the shape of its file. Keys not listed here are kept as they are. */
export interface WorkbookData {
  sheets: SheetData[];
  /** A name's meaning, as a formula without its `=`: usually `Model!B1`. References in it never shift. */
  names: Record<string, string>;
  settings?: WorkbookSettings;
}

export interface SheetData {
  name: string;
  /** Entries as typed, by address (`B2`). */
  cells: Record<string, string>;
  /** Names of this sheet alone; they hide the workbook's. */
  names?: Record<string, string>;
  styles?: Record<string, CellStyle>;
  notes?: Record<string, string>;
  /** Pixels, by column letters. */
  widths?: Record<string, number>;
  frozen?: { rows: number; columns: number };
  /** Such as `A1:D1`. */
  merges?: string[];
  /** Inputs whose tolerance allocation must leave alone, by address. */
  locked?: Record<string, true>;
  /** By address. */
  accepted?: Record<string, Acceptance>;
  hidden?: boolean;
}

/** The traps in a cell that the user has looked at and means as they stand. */
export interface Acceptance {
  /** The entry that was looked at. With any other in the cell, nothing is accepted. */
  entry: string;
  /** Their keys. */
  traps: string[];
}

export type RangeDisplay = 'limits' | 'deviations' | 'percent';

export interface CellStyle {
  bold?: boolean;
  italic?: boolean;
  /** `#rrggbb` */
  fill?: string;
  align?: 'left' | 'center' | 'right';
  /** An Excel number format. */
  format?: string;
  display?: RangeDisplay;
}

export type Consistency = '2b' | '3b' | 'range';

export interface WorkbookSettings {
  consistency?: Consistency;
  precision?: number;
  display?: RangeDisplay;
  /** Where the workbook came from, until the user has answered the offer to make values of its text. */
  offerValues?: 'version 1' | 'import';
}

/** Sheets, rows and columns count from zero. */
export interface CellRef {
  sheet: number;
  row: number;
  col: number;
}

/** With no acceptance, the cell's is withdrawn. */
export interface AcceptanceEdit extends CellRef {
  acceptance?: Acceptance;
}

/** A cell's new entry; the empty string clears it. */
export interface CellEdit extends CellRef {
  entry: string;
}
