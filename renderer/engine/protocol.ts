import type { Plot } from '../../engine/analysis/chart/plot';
import type { AcceptanceEdit, CellEdit, CellRef, HidingEdit, WorkbookData } from '../../engine/workbook/data';
import type { Timing, Witness } from '../../engine/workbook/results';
import type { ChartContent } from '../../engine/workbook/sheet/chart';
import type { ResultInShownUnit } from '../../engine/workbook/shown-unit';
import type { Standing } from '../../engine/workbook/wording';
import type { Answer, Detail, Question } from './questions';

/** A rectangle of cells on one sheet; all four edges are inside it. */
export interface Area {
  sheet: number;
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export interface NameEdit {
  name: string;
  meaning: string | undefined;
  sheet?: number;
}

export interface WatchedChart {
  sheet: number;
  chart: ChartContent;
}

/** A request that changes what the right results are. */
export type Revision =
  | { type: 'load'; data: WorkbookData; mayRefine: boolean }
  | { type: 'edit'; cells: CellEdit[]; names: NameEdit[]; acceptances?: AcceptanceEdit[]; hidings?: HidingEdit[] }
  | { type: 'case'; witness: Witness | undefined };

/** From the window to the worker. Revisions are numbered, and every report says which one it is true of. */
export type Request =
  | (Revision & { version: number })
  /** The first cells of the edit that follows. */
  | { type: 'cells'; cells: CellEdit[] }
  | { type: 'ask'; id: number; question: Question; areas: readonly Area[]; detail?: Detail<Question> }
  | { type: 'view'; areas: readonly Area[] }
  /** With no chart, it is no longer watched. */
  | { type: 'watch'; id: number; watched: WatchedChart | undefined }
  | { type: 'inspect'; cell: CellRef | undefined }
  | { type: 'refine' }
  | { type: 'pause' }
  | { type: 'hush' };

/** A result without its lists of cells, which can be long. */
export type BriefResult = Omit<ResultInShownUnit, 'witness' | 'excluded' | 'assumes'> & {
  assumptions?: number;
  /** An input that is an operating condition. */
  condition?: boolean;
  /** The first values of a check's failing case or excluded part, in words. */
  caseText?: string;
};

/** A result in view, with the entry that it belongs to. */
export type ViewedResult = BriefResult & { entry: string };

/** A cell as a panel mentions it. */
export interface Mention {
  cell: CellRef;
  /** Its name, else its address. */
  label: string;
  /** The headings of its row and column. */
  caption?: string;
  result?: BriefResult;
}

export interface CaseValue extends Mention {
  /** In full, with its unit. */
  text: string;
  /** Which of its entered limits it stands at, if either. */
  end?: 'min' | 'max';
}

/** A witness with its cells described. Only the first few hundred are listed. */
export interface Case {
  witness: Witness;
  values: CaseValue[];
  /** The sheet cannot be put at it, since it leaves an unknown without a value. */
  isUnsolved?: boolean;
}

export interface BoundReport {
  case?: Case;
  setBy: Mention[];
}

export interface Inspection extends Mention {
  failure?: Case;
  excluded?: Case;
  assumes: Mention[];
  traps: Mention[];
  conflicts: ConflictReport[];
  lo?: BoundReport;
  hi?: BoundReport;
  precedents: Mention[];
  dependents: Mention[];
}

export interface ConflictReport {
  cells: Mention[];
  message: string;
  minimal: boolean;
}

export type Category = 'conflict' | 'error' | 'warning' | Standing;

export interface Findings {
  /** Of the whole workbook, though the lists are cut short. */
  counts: Record<Category, number>;
  conflicts: ConflictReport[];
  cells: Record<Exclude<Category, 'conflict'>, Mention[]>;
}

export interface Progress {
  /** It pauses when its time is up, or when it is asked to. */
  state: 'running' | 'paused' | 'finished';
  done: number;
  total: number;
}

export interface LastWork extends Timing {
  of: 'load' | 'edit';
}

export type News =
  /** What differs from the results sent before. No result: the cell is blank or has left the view. */
  | { type: 'results'; changes: [CellRef, ViewedResult | undefined][]; progress: Progress; work: LastWork }
  | { type: 'answer'; id: number; answer: Answer<Question> }
  /** Every chart that is watched. No plot: it is as it was. */
  | { type: 'plots'; plots: [id: number, plot: Plot | undefined][] }
  | { type: 'inspection'; inspection: Inspection }
  | { type: 'findings'; findings: Findings };

/** From the worker to the window. */
export type Report = News & { version: number };

export function cellKey({ sheet, row, col }: CellRef): string {
  return `${sheet}:${row}:${col}`;
}

export function isSameCell(a: CellRef, b: CellRef): boolean {
  return a.sheet === b.sheet && a.row === b.row && a.col === b.col;
}
