import type { Cell } from '../graph/cell';
import { keyOf, type Target } from '../graph/reaches';
import type { References } from '../graph/references';
import { sheetOf } from '../graph/sheet';
import {
  uncomputable,
  wholeNumber,
  type Amount,
  type Area,
  type Failure,
  type Single,
  type Value,
} from '../values/values';
import type { Builder } from './builder';
import { toNumber } from './coercion';
import { compareNumbers } from './comparison';
import { BEYOND_LIMITS, forkOf, isFork, isUnion } from './open-references';
import type { Prospect } from './prospects';
import { plain, type Numeric } from './quantities';
import type { Choice, Question, Sighting, Sightings } from './sightings';

const MOST_PLACES = 2000;
const MOST_CASES = 20_000;
/** It stays only where a circular reference moves what the formula refers to at every attempt. */
const NOT_LINKED = uncomputable('The cells that this refers to depend on its own result, and never settle.');
const TOO_WIDE = uncomputable(
  `A place or size with a tolerance may take at most ${MOST_PLACES} values. Give the inputs behind it narrower limits.`,
);
const TOO_MANY = uncomputable('Tolerances leave too many combinations of ranges open here.');

const wholePartsOf = ([{ range }]: readonly Prospect[]): Choice =>
  range.isEmpty() ? [0, 0] : [Math.trunc(range.lo) + 0, Math.trunc(range.hi) + 0];

/** Lets one formula read cells that it does not name, and all of those that tolerances leave open. */
export class Reacher {
  readonly targets = new Map<string, Target>();
  sightings?: Sighting[];
  /** It has asked for cells that may not be compiled yet. It must be linked to them, and compiled again. */
  isWaiting = false;
  private readonly tests = new Map<string, Numeric>();
  /** The conditions of the case at hand, so that two references which move together are not crossed. */
  private readonly assumed = new Map<Amount, boolean>();
  private cases = 0;

  constructor(
    private readonly builder: Builder,
    private readonly cell: Cell,
    private readonly references: References,
    private readonly board: Sightings,
  ) {}

  /** Nothing if the target may be read. */
  link(target: Target): Failure | undefined {
    const key = keyOf(target);
    this.targets.set(key, target);
    if (this.references.reaches.of(this.cell).has(key)) return undefined;
    this.isWaiting = true;
    return NOT_LINKED;
  }

  reach(area: Area): Area | Failure {
    return this.link({ ...area, sheet: sheetOf(area) }) ?? area;
  }

  /** Makes a choice by what some values may be. The formula is compiled again whenever it would differ. */
  decide(question: Question): Choice {
    if (question.amounts.every((amount) => typeof amount !== 'number')) return this.board.choiceNow(question);
    const sightings = (this.sightings ??= []);
    const choice = this.board.answer(this.cell, sightings.length, question);
    sightings.push({ ...question, choice });
    return choice;
  }

  /** Applies a rule to each reference, array or single value that `value` may be. */
  forEachCase(value: Value, rule: (value: Value) => Value): Value {
    if (value === BEYOND_LIMITS) return value;
    if (!isFork(value) && value.kind !== 'either') return ++this.cases > MOST_CASES ? TOO_MANY : rule(value);
    return this.split(
      value.condition,
      () => this.forEachCase(value.whenTrue, rule),
      () => this.forEachCase(value.whenFalse, rule),
    );
  }

  /** Applies a rule to each number that the value may be, with its fraction cut off. */
  forEachWhole(value: Single, rule: (whole: number) => Value): Value {
    const given = toNumber(this.builder, value);
    const number = given.kind === 'error' ? given : plain(this.builder, given, 'A place or size');
    if (number.kind === 'error') return number;
    const { amount } = number;
    if (typeof amount !== 'number' && amount.exact) return rule(amount.exact.trunc().toNumber());
    const [least, most] = this.decide({ topic: 'whole', amounts: [amount], choose: wholePartsOf });
    if (!(most - least < MOST_PLACES) || !Number.isSafeInteger(2 * most)) return TOO_WIDE;
    const isBelow = (limit: number): Numeric => {
      const key = `${typeof amount === 'number' ? amount : `#${this.tests.size}`}<${limit}`;
      const [operator, bound] = limit > 0 ? (['<', limit] as const) : (['<=', limit - 1] as const);
      const test = this.tests.get(key) ?? compareNumbers(this.builder, operator, number, wholeNumber(bound));
      this.tests.set(key, test);
      return test;
    };
    const search = (from: number, to: number): Value => {
      if (from === to)
        return from < least || from > most ? BEYOND_LIMITS : ++this.cases > MOST_CASES ? TOO_MANY : rule(from);
      const middle = Math.ceil((from + to) / 2);
      const test = isBelow(middle);
      if (test.kind === 'error') return test;
      return this.split(
        test.amount,
        () => search(from, middle - 1),
        () => search(middle, to),
      );
    };
    return search(least - 1, most + 1);
  }

  private split(condition: Amount, whenTrue: () => Value, whenFalse: () => Value): Value {
    const { assumed } = this;
    const known = assumed.get(condition);
    if (known !== undefined) return known ? whenTrue() : whenFalse();
    assumed.set(condition, true);
    const first = whenTrue();
    assumed.set(condition, false);
    const second = whenFalse();
    assumed.delete(condition);
    const other = first === BEYOND_LIMITS ? second : second === BEYOND_LIMITS ? first : undefined;
    if (other?.kind === 'error' && !isFork(other) && !isUnion(other)) return other;
    return forkOf(this.builder, condition, first, second);
  }
}
