import { formatNumber } from '../../language/display';
import type { ChartContent, SeriesData } from '../../workbook/sheet/chart';
import type { CellRef, WorkbookData } from '../../workbook/data';
import { Engine } from '../../workbook/engine';
import type { CellResult } from '../../workbook/results';
import { captionOf } from '../../workbook/wording';
import { Deadline } from '../deadline';
import { assemble, type SampledSeries } from './assemble';
import type { Ends, Plot } from './plot';
import { cellsAt, checkedSampleAt, checksOn, nameOf, sampleAt, typedLimitOf, type Sample } from './sources';
import { SweptInput } from './swept-input';
import { worstCaseOf, type WorstCase } from './worst-case';

const FIRST_STEPS = 32;
const PARTS_OF_A_STEP = 8;
/** Refinement of one step stops after so many turns, and leaves its range sound but not tight. */
const TURNS_PER_STEP = 2000;
/** As a share of a step's height, which makes it less than a pixel or two. */
const PRECISION = 0.005;
const NO_SOLUTION: CellResult = { kind: 'formula', message: 'no solution' };

interface Step {
  readonly ends: Ends;
  readonly x: Sample;
  /** One for each result. */
  readonly ys: readonly Sample[];
}

/**
 * Some results over one input. In each step the input is a range, not a point, so the band holds between the steps too.
 * The steps cover the whole span from the start, and are then cut finer for as long as the caller likes.
 */
export class Sweep {
  private readonly engine: Engine;
  private readonly input?: SweptInput;
  private readonly x?: Sample;
  private readonly results: { data: SeriesData; name: string; cell: CellRef }[] = [];
  private readonly levels: SampledSeries[] = [];
  private readonly problems: string[] = [];
  private steps: Step[] = [];
  private coarse: Step[] = [];

  constructor(
    data: WorkbookData,
    sheet: number,
    private readonly chart: ChartContent,
    deadline = Deadline.NEVER,
  ) {
    const precision = Math.max(PRECISION, data.settings?.precision ?? 0);
    const engine = (this.engine = new Engine({ ...data, settings: { ...data.settings, precision } }));
    const cellAt = (reference: string): CellRef | undefined => {
      const cells = cellsAt(engine, sheet, reference);
      if (typeof cells !== 'string' && cells.length === 1) return cells[0];
      this.problems.push(`“${reference}” ${typeof cells === 'string' ? cells : 'is more than one cell'}.`);
      return undefined;
    };
    for (const series of chart.series) {
      const typed = typedLimitOf(series, sheet);
      if (typed) this.levels.push({ data: series, name: series.name || `Limit ${series.y}`, ys: [typed] });
      const cell = !typed && cellAt(series.y);
      if (cell) this.results.push({ data: series, name: nameOf(engine, sheet, series, [cell]), cell });
    }
    const swept = cellAt(chart.series.find(({ x }) => x)?.x ?? '');
    if (!swept) return;
    this.x = sampleAt(engine, swept);
    const isTied = engine.entryOf(swept).startsWith('=') && !this.x.result?.plain;
    const input = SweptInput.take(engine, swept, chart.xAxis);
    if (typeof input === 'string') {
      this.problems.push(input);
      return;
    }
    if (isTied) this.problems.push(`${this.x.label} is swept free of its formula, so the band may be too wide.`);
    this.input = input;
    this.steps = this.stepsIn(input.span, FIRST_STEPS, deadline);
    this.coarse = [...this.steps];
  }

  /** Cuts one more of the first steps finer. Returns true when none is left. */
  advance(deadline = Deadline.NEVER): boolean {
    const step = this.coarse.shift();
    const parts = step ? this.stepsIn(step.ends, PARTS_OF_A_STEP, deadline) : [];
    // Parts that were cut short may be looser than the whole.
    if (step && !deadline.isPast) this.steps.splice(this.steps.indexOf(step), 1, ...parts);
    return this.coarse.length === 0;
  }

  plot(): Plot {
    const { engine, steps, problems } = this;
    // With no steps, the input still gives the axis its unit.
    const xs = steps.length > 0 ? steps.map(({ x }) => x) : this.x && [this.x];
    const series = this.results.map(({ data, name }, i) => ({ data, name, xs, ys: steps.map(({ ys }) => ys[i]) }));
    const xTitle = this.x && captionOf(engine, this.x.cell);
    return assemble(engine, this.chart, { series: [...series, ...this.levels], xTitle, problems });
  }

  /** Of the step with this index in the latest plot. */
  worstCase(cell: CellRef, index: number): WorstCase {
    const step = this.steps.at(index);
    if (!step || !this.input) return {};
    this.input.confine(step.ends);
    this.refine([cell], Deadline.NEVER);
    return worstCaseOf(this.engine, cell);
  }

  private stepsIn(span: Ends, count: number, deadline: Deadline): Step[] {
    const { engine, input, x, results } = this;
    if (!input || !x) return [];
    const wanted = results.flatMap(({ cell }) => [cell, ...checksOn(engine, cell)]);
    return input.divide(span, count).map((ends) => {
      const nominal = input.confine(ends);
      this.refine(wanted, deadline);
      const label = `${x.label} ≈ ${formatNumber(nominal, 4)} ${x.result?.unit ?? ''}`.trim();
      const ys = results.map(({ cell }): Sample => {
        const sample = checkedSampleAt(engine, cell);
        return sample.result?.conflict ? { cell, label, result: NO_SOLUTION } : { ...sample, label };
      });
      return {
        ends,
        x: { ...x, result: { kind: 'input', lo: ends[0], hi: ends[1], nominal, unit: x.result?.unit } },
        ys,
      };
    });
  }

  private refine(only: readonly CellRef[], deadline: Deadline): void {
    const refinement = this.engine.refine({ only });
    let turns = 0;
    deadline.run(() => refinement.step(0) || ++turns === TURNS_PER_STEP);
    refinement.cancel();
  }
}
