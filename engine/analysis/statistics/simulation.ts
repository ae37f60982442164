import { readingOrder } from '../../language/address';
import { formatNumber } from '../../language/display';
import { linearFormOf } from '../../solver/symbolic/linear-form';
import type { CellRef } from '../../workbook/data';
import type { Engine } from '../../workbook/engine';
import type { Cell } from '../../workbook/graph/cell';
import { isCondition } from '../../workbook/graph/condition';
import { numberNodeOf } from '../../workbook/refine/cell-work';
import { keyOf } from '../../workbook/refine/proofs';
import type { Amount } from '../../workbook/values/values';
import type { Correlations } from '../../workbook/variation/correlation';
import { Deadline } from '../deadline';
import { heldValuesOf, holdFor, holdText, NO_HOLD, type Hold } from './conditions';
import { correlationsIn } from './correlations';
import { Experiment } from './experiment';
import { Linearisation } from './linearisation';
import { BLOCK, Sampler } from './sampler';
import { findSecondRoot, outliersOf, type Point } from './second-root';
import { findStart } from './start';
import { summarise } from './summary';
import {
  addFates,
  addValues,
  addVerdicts,
  emptyTally,
  frameAround,
  merged,
  SOLVED,
  type Frame,
  type Tally,
} from './tally';
import type { CellStats, StatsOptions } from './types';

const BLOCKS_PER_CHUNK = 16;
/** Results are sampled together in groups of at most this many, which bounds the memory. */
const LARGEST_GROUP = 500;
/** The rest is left for the first-order figures. */
const SHARE_FOR_SAMPLES = 0.8;
const OUT_OF_TIME = 'Time ran out before it was sampled.';
const IN_CONFLICT = 'It is connected to a conflict, so there is nothing to sample.';

interface Subject {
  readonly cell: Cell;
  readonly value?: Amount;
  readonly condition?: Amount;
  readonly hold: Hold;
}

interface Group {
  readonly experiment: Experiment;
  readonly linearisation: Linearisation;
  readonly isSolvedAtMeans: boolean;
  readonly subjects: readonly Subject[];
  pilot?: Pilot;
}

/** What the first block shows. Every worker draws it, so all agree. */
interface Pilot {
  readonly frames: readonly Frame[];
  readonly outliers: readonly Point[];
}

function subjectOf(cell: Cell, hold: Hold): Subject {
  const node = numberNodeOf(cell);
  return cell.notes?.check
    ? { cell, value: cell.notes.check.subject?.amount, condition: node, hold }
    : { cell, value: node, hold };
}

/**
 * RSS and Monte Carlo for some cells. The samples are cut into chunks that can be tallied in any order, on any core,
 * and that give the same figures however they were shared out.
 */
export class Simulation {
  readonly chunks: number;
  /** Why no cell can be sampled. */
  readonly obstacle?: string;
  private readonly groups: Group[] = [];
  /** Cells that cannot be sampled, and why. */
  private readonly refused: CellStats[] = [];
  private current?: { group: Group; sampler: Sampler };

  /** With no `cells`, every one that a tolerance reaches. */
  constructor(
    private readonly engine: Engine,
    readonly options: StatsOptions,
    cells?: readonly CellRef[],
    private readonly hasHistograms = false,
    private readonly deadline = Deadline.NEVER,
  ) {
    const { model } = engine;
    this.chunks = Math.ceil(options.samples / (BLOCK * BLOCKS_PER_CHUNK));
    const setUpBy = deadline.share(0.5);
    const hasConditions = model.cells(isCondition).length > 0;
    const correlations = correlationsIn(engine);
    if (typeof correlations === 'string') this.obstacle = correlations;
    const byAssumptions = new Map<string, { assumptions: number[]; subjects: Subject[] }>();
    for (const cell of cells ? cells.flatMap((ref) => model.cellAt(ref) ?? []) : model.filledCells()) {
      const node = numberNodeOf(cell);
      if (node === undefined) continue;
      const warning = this.obstacle ?? (model.survey.isInConflict(node) && IN_CONFLICT);
      if (warning) {
        this.refused.push({ cell: cell.ref, warning });
        continue;
      }
      const components = model.survey.componentsUnder([node]).filter(({ assumptions }) => assumptions.length > 0);
      const assumptions = components.flatMap((component) => component.assumptions);
      const hold = hasConditions ? setUpBy.finish(holdFor(model, cell, node, assumptions)) : NO_HOLD;
      if (!hold) {
        this.refused.push({ cell: cell.ref, warning: OUT_OF_TIME });
        continue;
      }
      const nodes = [...components.map(keyOf), ...(components.length === 0 ? model.survey.unknownsUnder(node) : [])];
      const key = `${nodes.sort((a, b) => a - b).join()} at ${[...hold.values].sort(([a], [b]) => a - b).join()}`;
      const found = byAssumptions.get(key) ?? { assumptions, subjects: [] };
      found.subjects.push(subjectOf(cell, hold));
      byAssumptions.set(key, found);
    }
    if (typeof correlations === 'string') return;
    for (const { assumptions, subjects } of byAssumptions.values()) {
      for (let from = 0; from < subjects.length; from += LARGEST_GROUP)
        this.addGroup(assumptions, subjects.slice(from, from + LARGEST_GROUP), correlations, setUpBy);
    }
  }

  /** One tally for each cell, over the samples of one chunk. */
  tally(chunk: number): Tally[] {
    return this.groups.flatMap((group) => {
      const tallies = this.emptyTallies(group);
      this.addBlocks(group, tallies, chunk * BLOCKS_PER_CHUNK, (chunk + 1) * BLOCKS_PER_CHUNK, this.deadline);
      return tallies;
    });
  }

  /** The figures, from the tallies of all chunks in order. */
  summarise(chunks: readonly (readonly Tally[])[]): CellStats[] {
    let place = 0;
    const sampled = this.groups.flatMap((group) => {
      const { experiment, linearisation, subjects } = group;
      const pilot = this.pilotOf(group, this.deadline);
      const secondRoot = this.secondRootIn(experiment, pilot);
      return subjects.map(({ cell, value, condition, hold }, i) => {
        const at = place++;
        const tally = chunks.map((tallies) => tallies[at]).reduce(merged);
        if (tally.drawn === 0 || this.deadline.isPast) return { cell: cell.ref, warning: OUT_OF_TIME };
        const term = value === undefined ? undefined : experiment.termOf(value);
        const linear =
          value === undefined || !group.isSolvedAtMeans ? {} : linearisation.estimate(experiment.slotOf(value));
        const isLinear = term && linearFormOf(term).parts.every(([part]) => part.variable?.leaf.role === 'input');
        const hasUnknown = experiment.degrees[experiment.slotOf(condition ?? value ?? 0)] > 0;
        const warning = [hasUnknown && secondRoot, holdText(this.engine, hold)].filter(Boolean).join(' ');
        const held = hold.values.size > 0 ? heldValuesOf(this.engine.model, hold) : undefined;
        const known = { cell: cell.ref, ...linear, isLinear, held, warning };
        return summarise(known, tally, pilot.frames[i], this.options.samples, this.engine.result(cell.ref)?.limits);
      });
    });
    return [...sampled, ...this.refused].sort(({ cell: a }, { cell: b }) => readingOrder(a, b));
  }

  /** Every group has its first block before any has a second, so that each has figures if time runs out. */
  run(): CellStats[] {
    const until = this.deadline.share(SHARE_FOR_SAMPLES);
    const first = this.groups.map((group) => this.emptyTallies(group));
    this.groups.forEach((group, i) => this.addBlocks(group, first[i], 0, 1, until));
    const chunks: Tally[][] = [];
    for (let chunk = 0; chunk === 0 || (chunk < this.chunks && !until.isPast); chunk++) {
      const tallies = chunk === 0 ? first : this.groups.map((group) => this.emptyTallies(group));
      const [from, to] = [Math.max(1, chunk * BLOCKS_PER_CHUNK), (chunk + 1) * BLOCKS_PER_CHUNK];
      this.groups.forEach((group, i) => this.addBlocks(group, tallies[i], from, to, until));
      chunks.push(tallies.flat());
    }
    return this.summarise(chunks);
  }

  /** The samples of one block, as a column for each cell and each input under it. NaN marks no solution. */
  rawSamples(block: number, deadline: Deadline): Map<Cell, Float64Array> {
    const table = new Map<Cell, Float64Array>();
    for (const group of this.groups) {
      const { experiment, subjects } = group;
      const count = this.draw(group, block, deadline);
      if (count === 0 || count < this.sizeOf(block)) return new Map();
      const { batch, fates } = this.samplerOf(group);
      for (const { cell, slot } of experiment.inputs) {
        const shown = cell.notes?.variations ? experiment.slotOf(cell.output) : slot;
        const [values, known] = [batch.columns[shown].slice(0, count), table.get(cell)];
        // Results may hold a condition at different values, and then no one value is the sample's.
        table.set(cell, known && isCondition(cell) && known[0] !== values[0] ? values.fill(NaN) : values);
      }
      for (const { cell, value, condition } of subjects.filter((subject) => !table.has(subject.cell))) {
        const values = batch.columns[experiment.slotOf(condition ?? value ?? 0)].subarray(0, count);
        table.set(
          cell,
          values.map((each, i) => (fates[i] === SOLVED ? each : NaN)),
        );
      }
    }
    return table;
  }

  private addGroup(
    assumptions: readonly number[],
    subjects: readonly Subject[],
    correlations: Correlations,
    deadline: Deadline,
  ): void {
    const amounts = subjects
      .flatMap(({ value, condition }) => [value, condition])
      .filter((amount) => amount !== undefined);
    const experiment =
      !deadline.isPast &&
      new Experiment(this.engine.model, assumptions, amounts, this.options, subjects[0].hold.values, correlations);
    const isSolvedAtMeans = experiment ? deadline.finish(findStart(this.engine.model, experiment)) : undefined;
    if (!experiment || isSolvedAtMeans === undefined) {
      this.refused.push(...subjects.map(({ cell }) => ({ cell: cell.ref, warning: OUT_OF_TIME })));
      return;
    }
    const linearisation = new Linearisation(experiment);
    const unbounded = new Set(experiment.inputs.filter(({ spread }) => !spread).map(({ slot }) => slot));
    const obstacleTo = ({ value, condition }: Subject): string | undefined => {
      if (!linearisation.isDetermined)
        return 'The equations do not fix each unknown at the mean inputs, so it cannot be sampled.';
      const roots = [experiment.slotOf(condition ?? value ?? 0), ...experiment.tests.map(({ slot }) => slot)];
      const isUnbounded =
        unbounded.size > 0 && roots.some((root) => experiment.tape.coneOf(root).some((slot) => unbounded.has(slot)));
      return isUnbounded ? 'It rests on an input with an infinite limit, which has no distribution.' : undefined;
    };
    const usable = subjects.filter((subject) => {
      const warning = obstacleTo(subject);
      if (warning) this.refused.push({ cell: subject.cell.ref, warning });
      return !warning;
    });
    if (usable.length > 0) this.groups.push({ experiment, linearisation, isSolvedAtMeans, subjects: usable });
  }

  private samplerOf(group: Group): Sampler {
    if (this.current?.group !== group)
      this.current = { group, sampler: new Sampler(group.experiment, group.linearisation, this.options.seed) };
    return this.current.sampler;
  }

  private sizeOf(block: number): number {
    return Math.max(0, Math.min(BLOCK, this.options.samples - block * BLOCK));
  }

  /** Returns the number of samples drawn. */
  private draw(group: Group, block: number, deadline: Deadline): number {
    const size = deadline.isPast ? 0 : this.sizeOf(block);
    return size && this.samplerOf(group).draw(block, size, deadline);
  }

  private emptyTallies({ subjects }: Group): Tally[] {
    return subjects.map(() => emptyTally(this.hasHistograms));
  }

  private addBlocks(group: Group, tallies: readonly Tally[], from: number, to: number, deadline: Deadline): void {
    const { experiment, subjects } = group;
    if (from > 0) this.pilotOf(group, deadline);
    for (let block = from; block < to; block++) {
      const count = this.draw(group, block, deadline);
      if (count === 0) return;
      const { frames } = (group.pilot ??= this.readPilot(group, count));
      const { batch, fates } = this.samplerOf(group);
      addFates(tallies, fates, count);
      subjects.forEach(({ value, condition }, i) => {
        if (value !== undefined)
          addValues(tallies[i], frames[i], batch.columns[experiment.slotOf(value)], fates, count);
        if (condition !== undefined) addVerdicts(tallies[i], batch.columns[experiment.slotOf(condition)], fates, count);
      });
    }
  }

  private pilotOf(group: Group, deadline: Deadline): Pilot {
    if (group.pilot) return group.pilot;
    const count = this.draw(group, 0, deadline);
    return count > 0 ? (group.pilot = this.readPilot(group, count)) : { frames: [], outliers: [] };
  }

  /** From the block just drawn. */
  private readPilot(group: Group, count: number): Pilot {
    const { experiment, subjects } = group;
    const sampler = this.samplerOf(group);
    const frames = subjects.map(({ value }) =>
      frameAround(
        value === undefined ? undefined : sampler.batch.columns[experiment.slotOf(value)],
        sampler.fates,
        count,
      ),
    );
    return { frames, outliers: outliersOf(experiment, sampler, count) };
  }

  private secondRootIn(experiment: Experiment, { outliers }: Pilot): string | undefined {
    const { engine, deadline } = this;
    const found = deadline.share(0.25).finish(findSecondRoot(engine.model, experiment, outliers));
    if (!found) return undefined;
    const [first, second] = found.values.map((value) => formatNumber(value, 4));
    const unit = engine.result(found.cell)?.unit;
    return `The equations have a second root: for one part, ${engine.labelOf(found.cell)} can be ${first} or ${[second, unit].join(' ').trim()}. The samples follow only one. Give it limits that leave only the root you mean.`;
  }
}
