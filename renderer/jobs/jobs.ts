/** Long pieces of work, each run in a worker of its own. What they need is loaded only when they are called. */
import type { Proposal } from '../../engine/analysis/allocation/proposal';
import type { ChangeTable } from '../../engine/analysis/compare/wording';
import type { TolerancedCells } from '../../engine/analysis/counted-twice';
import type { Design } from '../../engine/analysis/design/design';
import type { DesignMenu } from '../../engine/analysis/design/dialog/menu';
import type { StatsOptions } from '../../engine/analysis/statistics/types';
import type { ExportFormat } from '../../engine/formats/export';
import type { ImportSummary } from '../../engine/formats/import-summary';
import { writeLeeway } from '../../engine/formats/leeway';
import { Losses, type Loss } from '../../engine/formats/losses';
import { readWorkbook } from '../../engine/formats/open';
import type { CellEdit, CellRef, WorkbookData } from '../../engine/workbook/data';
import { writeEdits } from '../../engine/workbook/edits';
import { DEFAULT_SECONDS, Engine, refineFor } from '../../engine/workbook/engine';
import { version } from '../../package.json';
import type { Picture } from './chart-pictures';

export type Progress = (stage: string, share?: number) => void;

const encode = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);

export const JOBS = {
  async read(
    name: string,
    bytes: Uint8Array,
    progress: Progress,
  ): Promise<{ data: WorkbookData; summary?: ImportSummary }> {
    progress('Reading the file', 0.1);
    const { data, imported } = await readWorkbook(name, bytes);
    if (!imported) return { data };
    progress('Comparing the results with Excel’s', 0.6);
    const { summariseWorkbook } = await import('../../engine/formats/import-summary');
    return { data, summary: summariseWorkbook(data, imported) };
  },

  async export(
    data: WorkbookData,
    format: ExportFormat,
    sheet: number,
  ): Promise<{ bytes: Uint8Array; losses: Loss[] }> {
    const { exportWorkbook } = await import('../../engine/formats/export');
    const losses = new Losses();
    return { bytes: await exportWorkbook(data, format, sheet, undefined, losses), losses: losses.all() };
  },

  async chartPictures(data: WorkbookData, sheet: number): Promise<Picture[]> {
    return (await import('./chart-pictures')).chartPictures(data, sheet);
  },

  async designMenu(data: WorkbookData): Promise<DesignMenu> {
    return (await import('../../engine/analysis/design/dialog/menu')).designMenuOf(data);
  },

  /** The worker's `data` is a copy, so `statements` can be written into it. */
  async design(
    data: WorkbookData,
    statements: readonly CellEdit[],
    checks: readonly CellRef[],
    onBest: (found: Design) => void,
  ): Promise<Design> {
    writeEdits(data, statements);
    return (await import('../../engine/analysis/design/design')).design(data, { checks, onBest });
  },

  async allocate(data: WorkbookData, checks: readonly CellRef[], progress: Progress): Promise<Proposal> {
    const { proposalFor } = await import('../../engine/analysis/allocation/proposal');
    return proposalFor(data, checks, (share) => progress('Trying each input alone', share));
  },

  async countedTwice(data: WorkbookData, table: TolerancedCells): Promise<string | undefined> {
    return (await import('../../engine/analysis/counted-twice')).countedTwiceWarning(new Engine(data), table);
  },

  /** The hash is that of the file as Leeway saves this workbook. */
  async report(data: WorkbookData, fileName: string, options: StatsOptions, progress: Progress): Promise<Uint8Array> {
    progress('Proving the ranges', 0.1);
    const { refineForReport, writeReport } = await import('../../engine/analysis/report/report');
    const engine = new Engine(data);
    refineForReport(engine);
    progress('Sampling and drawing', 0.6);
    const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', encode(writeLeeway(data))));
    const hash = Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
    return encode(writeReport({ data, engine }, { fileName, hash, version, options }));
  },

  /** From an earlier file to the open workbook. */
  async compare(
    earlier: { name: string; bytes: Uint8Array },
    data: WorkbookData,
    progress: Progress,
  ): Promise<{ summary: string; tables: ChangeTable[] }> {
    const { compare } = await import('../../engine/analysis/compare/compare');
    const { changeTables, summaryOf } = await import('../../engine/analysis/compare/wording');
    const [old, now] = [(await readWorkbook(earlier.name, earlier.bytes)).data, data].map((each, i) => {
      progress(`Proving the ranges of ${i === 0 ? earlier.name : 'this workbook'}`, 0.1 + 0.4 * i);
      const engine = new Engine(each);
      refineFor(engine, DEFAULT_SECONDS);
      return { data: each, engine };
    });
    const comparison = compare(old, now);
    return { summary: summaryOf(comparison), tables: changeTables(comparison) };
  },

  async rawSamples(data: WorkbookData, cell: CellRef, options: StatsOptions): Promise<Uint8Array> {
    const [{ Simulation }, { rawSamplesCsv }] = await Promise.all([
      import('../../engine/analysis/statistics/simulation'),
      import('../../engine/analysis/statistics/raw-samples'),
    ]);
    const engine = new Engine(data);
    return new Uint8Array(
      await new Blob([...rawSamplesCsv(engine, new Simulation(engine, options, [cell]))]).arrayBuffer(),
    );
  },
};
