import type { Interval } from '../../interval/interval';
import { subDown } from '../../interval/rounding';
import { isFree, isNarrowed } from '../../solver/leaf';
import type { Scalar } from '../../solver/scalar';
import { isOneNumber } from '../../solver/search/tightness';
import type { CellRef } from '../data';
import type { Cell } from '../graph/cell';
import type { Model } from '../model';
import type { Proofs } from '../refine/proofs';
import type { CellResult } from '../results';
import { shortRangesOf } from '../traps/short-range';
import { unheededFailuresOf } from '../traps/unheeded';
import type { Requirement } from '../values/statements';
import { nodesIn, textAt } from '../values/texts';
import type { Amount, Complex, Definite, Either, Phrase, Quantity } from '../values/values';
import { limitsOfMade } from '../variation/cases';
import { DoubtReader } from './doubt-reader';
import { alternativesOf, errorOf, Faults, kindOf, nominalAlternativeOf, objectionOf, type View } from './reading';
import { TextReader } from './text-reader';
import type { TrapReader } from './trap-reader';
import { unitHintOf } from './unit-hints';
import { VerdictReader } from './verdict-reader';

type Fields = Partial<CellResult>;

const isThin = (range: Interval): boolean =>
  range.isBounded() && range.width() <= 1e-9 * Math.max(1e-3, range.magnitude());

/** Says what is known of a cell now, from the network and from refinement's proofs. */
export class ResultReader implements View {
  private readonly doubts: DoubtReader;
  private readonly faults: Faults;
  private readonly texts: TextReader;
  private readonly verdicts: VerdictReader;

  constructor(
    private readonly model: Model,
    private readonly proofs: Proofs,
    labelOf: (cell: CellRef) => string,
    private readonly traps: TrapReader,
  ) {
    this.faults = new Faults(model.network);
    this.texts = new TextReader(model.network.graph, this);
    this.doubts = new DoubtReader(model, proofs, labelOf);
    this.verdicts = new VerdictReader(model, proofs, labelOf);
  }

  rangeOf(amount: Amount): Interval {
    return typeof amount === 'number' ? this.proofs.rangeOf(amount) : amount.range;
  }

  read(cell: Cell): CellResult {
    const result: CellResult = { kind: kindOf(cell), ...this.valueOf(cell) };
    if (cell.notes?.warning) result.warning = [cell.notes.warning, result.warning].join(' ').trim();
    if (cell.notes?.isHelper) result.helper = true;
    if (!result.warning) Object.assign(result, unitHintOf(cell));
    this.traps.amend(cell, result);
    return result;
  }

  /** Whether `read` may find a check, a warning or an error. Much quicker than it. */
  mayBeRemarkable(cell: Cell): boolean {
    const { value, notes } = cell;
    if (notes || value.kind === 'error' || shortRangesOf(cell).length > 0 || unitHintOf(cell) !== undefined)
      return true;
    if (unheededFailuresOf(this.model.network, cell).length > 0) return true;
    return value.kind === 'either' || nodesIn(value).some((node) => this.model.network.isDoubtful(node));
  }

  private valueOf(cell: Cell): Fields {
    const { value, notes } = cell;
    const broken = notes?.assumptions?.find(({ node }) => this.model.network.isVoid(node));
    if (broken) return this.errorAt(broken.node);
    const objection = objectionOf(cell);
    if (objection) return objection;
    switch (value.kind) {
      case 'blank':
        return {};
      case 'text':
        return { text: value.text };
      case 'complex':
      case 'phrase':
        return this.errorIn(value, cell) ?? this.written(value);
      case 'error':
        return errorOf(value, cell);
      case 'either':
        return this.choice(cell, value);
      case 'number':
        if (typeof value.amount === 'number' && this.rangeOf(value.amount).isEmpty()) return this.errorAt(value.amount);
        return notes?.check
          ? this.check(value.amount, notes.check)
          : { ...this.number(value), ...this.limitsOf(cell), ...this.doubtOf(value.amount) };
    }
  }

  private errorAt(node: number): Fields {
    const { code, message } = this.faults.behind(node);
    return { error: code, message };
  }

  private number({ amount, unit, logical }: Quantity): Fields {
    const fields = typeof amount === 'number' ? this.varying(amount) : constant(amount);
    if (unit.symbol !== '') fields.unit = unit.symbol;
    if (logical) fields.logical = true;
    return fields;
  }

  private nominalOf(node: number): number {
    const { network, survey } = this.model;
    return survey.hasUnknown(node) ? (this.proofs.nominals.get(node) ?? NaN) : network.nominalOf(node);
  }

  private varying(node: number): Fields {
    const { survey } = this.model;
    const range = this.rangeOf(node);
    const fact = this.proofs.factAbout(node);
    const fields: Fields = { lo: range.lo + 0, hi: range.hi + 0 };
    let nominal = this.nominalOf(node);
    if (Number.isNaN(nominal) && survey.hasUnknown(node) && isThin(range)) nominal = range.middle();
    if (Number.isFinite(nominal)) fields.nominal = nominal + 0;
    // What is left beside a pole can be one number, though the cell has no value in any solution.
    const mayBeNone = fact !== undefined && !fact.attained && this.proofs.isDoubtful(node);
    fields.tight = fact?.tight === true || this.proofs.isExact(node) || (isOneNumber(range) && !mayBeNone);
    if (!fields.tight && fact?.attained) fields.attained = [...fact.attained];
    if (!fields.tight && fact) Object.assign(fields, this.doubts.read(fact));
    if (survey.isInConflict(node)) fields.conflict = 'connected';
    return fields;
  }

  private limitsOf(cell: Cell): Fields {
    const { entry, output, notes } = cell;
    if (notes?.variations) return limitsOfMade(this.model, cell, (node) => this.rangeOf(node));
    const leaf = this.model.network.graph.leaves[output];
    if ((entry.kind !== 'input' && entry.kind !== 'unknown') || !isFree(leaf)) return {};
    const narrowed = isNarrowed(leaf, this.rangeOf(output));
    const entered: [number, number] = [leaf.min?.toNumber() ?? -Infinity, leaf.max?.toNumber() ?? Infinity];
    return narrowed ? { entered, narrowed } : { entered };
  }

  private doubtOf(amount: Amount): Fields {
    if (typeof amount !== 'number' || !this.proofs.isDoubtful(amount)) return {};
    const state = this.proofs.definedness.get(amount)?.state;
    if (this.traps.isExcused(amount)) return {};
    const { message } = this.faults.behind(amount);
    return {
      warning: `${state === 'undefined' ? 'Undefined' : 'May be undefined'} for some inputs; the range covers the rest. ${message}`,
    };
  }

  private check(condition: Amount, { subject, lo, hi }: Partial<Requirement>): Fields {
    if (typeof subject?.amount === 'number' && this.rangeOf(subject.amount).isEmpty())
      return this.errorAt(subject.amount);
    const verdict = this.traps.screened(condition, this.verdicts.read(condition));
    const fields: Fields = { ...(subject && this.number(subject)), ...this.doubtOf(condition), ...verdict };
    const own = typeof condition === 'number' ? this.varying(condition) : constant(condition);
    const { nominal } = own;
    fields.truth = [verdict.verdict === 'pass' ? 1 : Math.ceil(own.lo ?? 0), Math.floor(own.hi ?? 1)];
    if (nominal !== undefined) fields.holdsAtNominal = nominal > 0.5;
    if (!subject) return fields;
    const range = this.rangeOf(subject.amount);
    // The verdict decides ties exactly, and a margin must not contradict it by a rounding error.
    const margin = (high: number, low: number): number => {
      const room = subDown(high, low);
      return Number.isNaN(room) ? -Infinity : verdict.verdict === 'pass' ? Math.max(room, 0) : room;
    };
    const [min, max] = [lo && this.rangeOf(lo.amount), hi && this.rangeOf(hi.amount)];
    const shown = ({ amount }: Quantity, worst: number): number =>
      typeof amount === 'number' ? worst : amount.nearest;
    fields.limits = { ...(lo && min && { lo: shown(lo, min.hi) }), ...(hi && max && { hi: shown(hi, max.lo) }) };
    fields.margins = { ...(min && { lo: margin(range.lo, min.hi) }), ...(max && { hi: margin(max.lo, range.hi) }) };
    return fields;
  }

  private written(value: Complex | Phrase): Fields {
    const nodes = nodesIn(value);
    const texts = this.texts.textsOf(value);
    const fields: Fields = { text: this.nominalTextOf(value) ?? texts[0] };
    if (texts.length > 1 || texts[0] !== fields.text) fields.alternatives = texts;
    const numbers = nodes.map((node) => this.varying(node));
    if (numbers.some(({ tight }) => !tight)) fields.tight = false;
    if (numbers.some(({ conflict }) => conflict)) fields.conflict = 'connected';
    return Object.assign(fields, ...nodes.map((node) => this.doubtOf(node)));
  }

  private nominalTextOf(value: Definite | undefined): string | undefined {
    if (value?.kind !== 'complex' && value?.kind !== 'phrase') return value?.kind === 'text' ? value.text : undefined;
    const nominalOf = (amount: Amount): number =>
      typeof amount === 'number' ? (this.varying(amount).nominal ?? NaN) : amount.nearest;
    return nodesIn(value).map(nominalOf).some(Number.isNaN) ? undefined : textAt(value, nominalOf);
  }

  /** Of a value that is an error for all inputs. */
  private errorIn(value: Definite, cell: Cell): Fields | undefined {
    if (value.kind === 'error') return errorOf(value, cell);
    const node = nodesIn(value).find((each) => this.rangeOf(each).isEmpty());
    return node === undefined ? undefined : this.errorAt(node);
  }

  private choice(cell: Cell, value: Either): Fields {
    const open = alternativesOf(value, this);
    const errors = open.flatMap((each) => this.errorIn(each, cell) ?? []);
    const failed = errors.at(0);
    if (open.length === 0 && typeof value.condition === 'number') return this.errorAt(value.condition);
    if (failed && errors.length === open.length) return failed;
    const part = cell.notes?.numericPart;
    const hasNumber = part && open.some((each) => each.kind === 'number') && !this.rangeOf(part.amount).isEmpty();
    const fields = hasNumber ? this.number(part) : {};
    const texts = [...new Set(open.flatMap((each) => this.texts.textsOf(each)))];
    const nominal = nominalAlternativeOf(value, (node) => this.nominalOf(node));
    const nominalText = this.nominalTextOf(nominal);
    const mayOccur = nominal && (nominal.kind === 'text' ? texts.includes(nominal.text) : open.includes(nominal));
    if (nominalText !== undefined && mayOccur) fields.text = nominalText;
    else if (!hasNumber) fields.text = texts.at(0) ?? '';
    if (texts.length > (hasNumber || texts[0] !== fields.text ? 0 : 1)) fields.alternatives = texts;
    if (failed) fields.warning = `May be an error for some inputs. ${failed.message}`;
    return { ...this.doubtOf(cell.notes?.sentinel ?? value.condition), ...fields };
  }
}

function constant({ range, nearest }: Scalar): Fields {
  return {
    lo: range.lo + 0,
    hi: range.hi + 0,
    nominal: Number.isFinite(nearest) ? nearest + 0 : undefined,
    plain: true,
    // A difference of irrationals that may be zero is as near to it as rounding allows.
    tight: range.isBounded() && range.width() <= (range.contains(0) ? 1e-13 : 1e-9 * range.magnitude()),
  };
}
