import type { ChartData } from './sheet/chart';
import type { ConditionalFormat } from './sheet/conditional-format';
import type { DropDown } from './sheet/drop-down';
import type { SheetImage } from './sheet/image';
import type { PrintSetup } from './sheet/print-setup';
import type { CellStyle, RangeDisplay, SheetDefaults, TextRun } from './sheet/style';

export type { CellStyle, RangeDisplay };

/** The workbook as plain data, in the shape of its file. Keys not listed here are kept as they are. */
export interface WorkbookData {
  sheets: SheetData[];
  /** A name's meaning, as a formula without its `=`: usually `Model!B1`. References in it never shift. */
  names: Record<string, string>;
  settings?: WorkbookSettings;
  about?: About;
}

/** Each key is defined in `sheet/sheet-keys.ts`. */
export interface SheetData {
  name: string;
  /** Entries as typed, by address (`B2`). */
  cells: Record<string, string>;
  /** Names of this sheet alone; they hide the workbook's. */
  names?: Record<string, string>;
  styles?: Record<string, CellStyle>;
  /** By address, the text of a cell that has several fonts. */
  runs?: Record<string, TextRun[]>;
  notes?: Record<string, string>;
  defaults?: SheetDefaults;
  /** Pixels, by column letters. */
  widths?: Record<string, number>;
  /** Pixels, by row number. A row with none grows to fit its text. */
  heights?: Record<string, number>;
  /** For cells with no style of their own, by column letters and by row number. A row's comes first. */
  columnStyles?: Record<string, CellStyle>;
  rowStyles?: Record<string, CellStyle>;
  /** Such as `B:C`. */
  hiddenColumns?: string[];
  /** Such as `2:5`. */
  hiddenRows?: string[];
  /** They are drawn unless this is `false`. */
  gridlines?: boolean;
  frozen?: { rows: number; columns: number };
  /** Such as `A1:D1`. */
  merges?: string[];
  /** Inputs whose tolerance allocation must leave alone, by address. */
  locked?: Record<string, true>;
  /** By address. */
  accepted?: Record<string, Acceptance>;
  dropDowns?: DropDown[];
  /** Where several set one thing, the first wins. */
  conditionalFormats?: ConditionalFormat[];
  charts?: ChartData[];
  images?: SheetImage[];
  /** The images' bytes, as `data:` addresses. */
  media?: Record<string, string>;
  print?: PrintSetup;
  hidden?: boolean;
}

/** The traps in a cell that the user has looked at and means as they stand. */
export interface Acceptance {
  /** The entry that was looked at. With any other in the cell, nothing is accepted. */
  entry: string;
  /** Their keys. */
  traps: string[];
}

/** For the head of a report or a printed page. */
export interface About {
  title?: string;
  project?: string;
  author?: string;
  revision?: string;
  date?: string;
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

export interface HidingEdit extends Pick<SheetData, 'hiddenRows'> {
  sheet: number;
}
