import { outlineOf } from '../../language/outline';
import type { Expression } from '../../language/syntax';
import { NO_UNIT } from '../../language/units/unit';
import type { Builder } from '../compile/builder';
import type { Cell } from '../graph/cell';
import type { References } from '../graph/references';
import { withTraces, type Quantity, type Value } from '../values/values';
import { noteOrigins } from './array-origins';
import { OF_BLANKS, tracesOfBlanks } from './blank-traces';
import { marksOfStep } from './markers';
import { ANY_MARK } from './marks';
import { RULES } from './rules';
import { ANY_SHARE, tracesOfShare } from './share-traces';
import { isOfConversion, tracesOfConversions } from './traces';
import { MEASURE, MEETING, RANGE, RESULT, SPELLING, type Rule, type Site, type Suspicion } from './trap';

const RULES_AT = new Map<string, Rule[]>();
for (const rule of RULES) for (const step of rule.at) RULES_AT.set(step, [...(RULES_AT.get(step) ?? []), rule]);

/** Among bare numbers these leave no trace, and they are most of the steps of a large sheet. */
const ARITHMETIC = new Set(['+', '-', '*', '/', '^', RESULT]);

/** A plain number with no trace, and no constant that converts. */
function isBare(value: Value | undefined): boolean {
  if (value?.kind !== 'number' || value.unit !== NO_UNIT || value.traces) return false;
  return typeof value.amount === 'number' || !isOfConversion(value.amount.nearest);
}

/** The cells of a filled-down formula share its expression. */
const WELL_SPELT = new WeakSet<Expression>();

/** Shows the rules each step of one formula as it is compiled. */
export class Lookout {
  suspicions?: Suspicion[];
  private readonly hasTolerance: boolean;

  constructor(
    private readonly builder: Builder,
    private readonly cell: Cell,
    private readonly references: References,
  ) {
    this.hasTolerance = cell.entry.kind === 'formula' && outlineOf(cell.entry.expression).hasTolerance;
  }

  /** Returns the step's result, with any traces that it leaves. */
  see<Result extends Value>(
    step: string,
    expression: Expression,
    isInEntry: boolean,
    result: Result,
    operands: Site['operands'],
    wholes?: Site['wholes'],
  ): Result | Quantity {
    const { builder, cell, references } = this;
    const meetings = builder.takeMeetings();
    const isAllBare = ARITHMETIC.has(step) && isBare(result) && operands.every(isBare);
    const isUnread = step === RESULT && !(cell.shift > 0 && WELL_SPELT.has(expression));
    if (isAllBare && !isUnread && meetings.length === 0 && !this.hasTolerance) return result;

    const { network } = builder;
    const site: Site = { cell, references, network, step, expression, isInEntry, operands, wholes, result, meetings };
    if (isUnread) this.readSpelling(site);
    this.consult(step, site);
    if (meetings.length > 0) this.consult(MEETING, site);
    if (wholes) this.consult(RANGE, site);
    if (result.kind !== 'number' || result.logical) {
      if (result.kind === 'matrix') noteOrigins(site, result);
      return result;
    }
    if (isAllBare) return result;
    this.consult(MEASURE, site);
    const ofConversions = tracesOfConversions(site, result) & ~(ANY_SHARE | OF_BLANKS | ANY_MARK);
    const traces =
      ofConversions | tracesOfShare(site, result) | tracesOfBlanks(site) | marksOfStep(site, result) || undefined;
    return traces === result.traces ? result : withTraces(result, traces);
  }

  private readSpelling(site: Site): void {
    this.consult(SPELLING, site);
    if (this.cell.shift > 0 && !this.suspicions) WELL_SPELT.add(site.expression);
  }

  private consult(step: string, site: Site): void {
    const rules = RULES_AT.get(step);
    if (!rules) return;
    for (const rule of rules) {
      const found = rule.look(site);
      if (!found) continue;
      (this.suspicions ??= []).push(typeof found === 'function' ? found : () => [found]);
      this.cell.sheet.suspects.add(this.cell);
    }
  }
}
