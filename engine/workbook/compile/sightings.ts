import type { Graph } from '../../solver/network/graph';
import type { Compiled } from '../compiled';
import type { Cell } from '../graph/cell';
import type { Amount } from '../values/values';
import { eitherOf, Prospects, type Prospect } from './prospects';

export type Choice = readonly number[];

export interface Question {
  /** Tells one kind of question from another. */
  readonly topic: string;
  readonly amounts: readonly Amount[];
  /** Assumptions are left out of the prospects, since what they narrow could rest on the choice itself. */
  choose(prospects: readonly Prospect[]): Choice;
}

export interface Sighting extends Question {
  readonly choice: Choice;
}

interface Correction extends Sighting {
  readonly prospects: readonly Prospect[];
  /** How many there have been in this edit, with this one. */
  readonly count: number;
}

/** A choice within a cycle can move where that is cut, and so undo itself. After this many, its prospects only widen. */
const FREE_CORRECTIONS = 2;

/**
 * A formula may be compiled for what some of its values can be, as OFFSET is for the cells that it can reach. A new
 * tolerance compiles nothing again by itself, so each such choice is looked at after every edit.
 */
export class Sightings {
  private readonly byCell = new Map<Cell, { sightings: readonly Sighting[]; epoch: number }>();
  /** What was seen once the network had settled. Some values, such as that of LOWEST, are not known before. */
  private readonly corrections = new Map<Cell, readonly Correction[]>();
  private prospects?: Prospects;

  constructor(private readonly graph: Graph) {}

  /** `index` counts the questions that the cell's formula has asked so far. */
  answer(cell: Cell, index: number, question: Question): Choice {
    return this.correctionOf(cell, index, question)?.choice ?? this.choiceNow(question);
  }

  choiceNow(question: Question): Choice {
    return question.choose(this.prospectsOf(question));
  }

  note(cell: Cell, sightings: readonly Sighting[] | undefined): void {
    if (sightings) this.byCell.set(cell, { sightings, epoch: -1 });
    else if (this.byCell.size > 0) this.byCell.delete(cell);
  }

  /** The cells that would now choose otherwise. Call when the network has settled, until there are none. */
  outdated({ network, survey }: Compiled): Cell[] {
    const cells: Cell[] = [];
    this.prospects = undefined;
    for (const [cell, seen] of this.byCell) {
      const hasChanged = (amount: Amount): boolean =>
        typeof amount === 'number' && survey.changedIn(amount) > seen.epoch;
      if (!seen.sightings.some(({ amounts }) => amounts.some(hasChanged))) continue;
      seen.epoch = network.epoch;
      const now = seen.sightings.map((each, index) => this.correct(cell, index, each));
      if (now.every(({ choice }, i) => choice.join() === seen.sightings[i].choice.join())) continue;
      this.corrections.set(cell, now);
      cells.push(cell);
    }
    this.prospects = undefined;
    return cells;
  }

  /** Call when an edit is done. */
  finish(): void {
    this.corrections.clear();
    this.prospects = undefined;
  }

  private prospectsOf({ amounts }: Question): Prospect[] {
    const prospects = (this.prospects ??= new Prospects(this.graph));
    return amounts.map((amount) => prospects.of(amount));
  }

  private correctionOf(cell: Cell, index: number, { topic, amounts }: Question): Correction | undefined {
    const last = this.corrections.get(cell)?.at(index);
    return last?.topic === topic && last.amounts.length === amounts.length ? last : undefined;
  }

  private correct(cell: Cell, index: number, question: Question): Correction {
    const last = this.correctionOf(cell, index, question);
    const now = this.prospectsOf(question);
    const isWavering = last && cell.inCycle && last.count >= FREE_CORRECTIONS;
    const prospects = isWavering ? now.map((each, i) => eitherOf(each, last.prospects[i])) : now;
    return { ...question, prospects, choice: question.choose(prospects), count: (last?.count ?? 0) + 1 };
  }
}
