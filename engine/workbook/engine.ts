import { formatAddress } from '../language/address';
import { finish, until } from '../solver/work';
import type { AcceptanceEdit, CellEdit, CellRef, Consistency, HidingEdit, WorkbookData } from './data';
import type { Cell } from './graph/cell';
import { Labels } from './labels';
import { Model } from './model';
import { CaseReader } from './read/case-reader';
import { ConflictReader } from './read/conflict-reader';
import { inspect } from './read/inspection';
import { ResultReader } from './read/result-reader';
import { TrapReader } from './read/trap-reader';
import { nominalsOf } from './refine/nominals';
import { Plan } from './refine/plan';
import { Proofs } from './refine/proofs';
import type {
  AcceptedTraps,
  CellDetail,
  CellResult,
  Conflict,
  Finding,
  Refinement,
  RefineOptions,
  Timing,
  Witness,
} from './results';
import { hiddenRuns } from './sheet/hidden-lines';
import { TrapRegister } from './traps/register';
import { GaugedRefinement } from './variation/gauged-refinement';

const DEFAULT_PRECISION = 1e-4;
/** How long refinement runs unless more is asked for. */
export const DEFAULT_SECONDS = 10;

function spillFieldsOf({ spill, anchor }: Cell): Pick<CellResult, 'spills' | 'spilledFrom'> {
  if (anchor) return { spilledFrom: anchor.ref };
  return spill && !spill.obstacle ? { spills: { rows: spill.height, columns: spill.width } } : {};
}

/** The one way in to the solver, for the window and the command line alike. */
export class Engine {
  readonly loadTiming: Timing;
  readonly consistency: Consistency;
  readonly precision: number;
  readonly model: Model;
  private readonly proofs: Proofs;
  private readonly labels: Labels;
  private readonly register: TrapRegister;
  private readonly traps: TrapReader;
  private readonly reader: ResultReader;
  private readonly conflictReader: ConflictReader;
  private refinement?: Refinement;

  constructor(data: WorkbookData) {
    const start = performance.now();
    this.consistency = data.settings?.consistency ?? 'range';
    this.precision = data.settings?.precision ?? DEFAULT_PRECISION;
    this.model = new Model(data, this.precision);
    this.proofs = new Proofs(this.model, this.precision);
    this.labels = new Labels(this.model);
    this.register = new TrapRegister(this.model, data);
    this.traps = new TrapReader(this.model, this.proofs, this.register);
    this.reader = new ResultReader(this.model, this.proofs, (ref) => this.labelOf(ref), this.traps);
    this.conflictReader = new ConflictReader(this.model, this.proofs, (cell) => this.labelOf(cell.ref));
    data.sheets.forEach(({ hiddenRows }, sheet) => this.hideRows({ sheet, hiddenRows }));
    this.loadTiming = this.settle(start);
  }

  /** With `eagerNodes`, it returns after evaluating so many. Results are the same, but are worked out as they are read. */
  edit(edits: readonly CellEdit[], eagerNodes?: number): Timing {
    const start = performance.now();
    this.register.expect(edits);
    for (const edit of edits) this.model.edit(edit);
    return this.settle(start, eagerNodes);
  }

  /** Whether such an edit has left nodes to evaluate. */
  get isBehind(): boolean {
    return this.model.network.isBehind;
  }

  catchUp(): Timing {
    const { network } = this.model;
    const [start, before] = [performance.now(), network.revisions];
    network.catchUp();
    return { ms: performance.now() - start, revisions: network.revisions - before };
  }

  /** Defines a name, or with no meaning removes it. With a sheet, the name is that sheet's alone. */
  defineName(name: string, meaning: string | undefined, sheet?: number): Timing {
    const start = performance.now();
    this.model.defineName(name, meaning, sheet);
    this.labels.forget();
    this.register.expect();
    return this.settle(start);
  }

  /** Accepts a cell's traps, or withdraws that. No range changes, so refinement goes on. */
  accept(edit: AcceptanceEdit): void {
    this.register.accept(edit);
  }

  /** Says which rows of a sheet are hidden now. That bears on traps alone. */
  hideRows(edit: HidingEdit): void {
    this.model.sheets[edit.sheet].hiddenRows = hiddenRuns(edit, 'row');
    this.register.revision++;
  }

  /** What the user has accepted, by position. */
  acceptedTraps(): AcceptedTraps[] {
    return this.traps.allAccepted();
  }

  /** Starts tightening, in place of any refinement under way. */
  refine(options: RefineOptions = {}): Refinement {
    const { model, proofs, consistency, precision } = this;
    this.refinement?.cancel();
    const labelOf = (cell: Cell): string => this.labelOf(cell.ref);
    const start = (): Refinement => new Plan(model, proofs, { consistency, precision, labelOf }, options).start();
    this.refinement = model.gauges.hasOpen ? new GaugedRefinement(model.gauges, start, options.largestSearch) : start();
    return this.refinement;
  }

  /** Finds the nominals of those cells that rest on unknowns, as far as time allows. */
  findNominals(refs: readonly CellRef[], seconds: number): void {
    const deadline = performance.now() + 1000 * seconds;
    const cells = refs.flatMap((ref) => this.model.cellAt(ref) ?? []);
    finish(until(nominalsOf(cells, this.model, this.proofs, this.precision), () => performance.now() > deadline));
  }

  /** Nothing for a blank cell. */
  result(ref: CellRef): CellResult | undefined {
    const cell = this.model.cellAt(ref);
    return cell?.isFilled ? this.read(cell) : undefined;
  }

  /** The cells as they are at one witness, with the inputs that it leaves out at nominal. */
  resultsAt(witness: Witness, refs: readonly CellRef[]): (CellResult | undefined)[] {
    const reader = new CaseReader(
      this.model,
      witness,
      (node) => this.proofs.nominals.get(node) ?? this.proofs.rangeOf(node).middle(),
    );
    return refs.map((ref) => {
      const cell = this.model.cellAt(ref);
      return cell?.isFilled
        ? { ...reader.read(cell), ...spillFieldsOf(cell), name: this.labels.nameOf(ref) }
        : undefined;
    });
  }

  conflicts(): Conflict[] {
    return this.conflictReader.all();
  }

  /** Checks, warnings and errors by position. If there are too many, checks that pass are the first left out. */
  findings(limit: number): Finding[] {
    const found: Finding[] = [];
    const isTrouble = ({ result }: Finding): boolean =>
      Boolean(result.error ?? result.warning) || (result.verdict ?? 'pass') !== 'pass';
    let troubles = 0;
    for (const cell of this.model.filledCells((each) => this.reader.mayBeRemarkable(each))) {
      const finding = { cell: cell.ref, result: this.read(cell) };
      if (isTrouble(finding) || finding.result.verdict) found.push(finding);
      if (isTrouble(finding) && ++troubles === limit) break;
    }
    let room = limit - troubles;
    return found.filter((finding) => isTrouble(finding) || room-- > 0);
  }

  inspect(ref: CellRef): CellDetail {
    const cell = this.model.cellAt(ref);
    return cell ? inspect(this.model, this.proofs, this.precision, cell) : { precedents: [], dependents: [] };
  }

  /** By sheet, row and column. */
  filledCells(): CellRef[] {
    return this.model.filledCells().map((cell) => cell.ref);
  }

  entryOf(ref: CellRef): string {
    return this.model.cellAt(ref)?.text ?? '';
  }

  /** The cell with this name or address. An address with no sheet is on the first. */
  locate(nameOrAddress: string): CellRef | undefined {
    return this.labels.locate(nameOrAddress);
  }

  /** `Model!B2`, unquoted. */
  keyOf({ sheet, row, col }: CellRef): string {
    return `${this.model.sheets[sheet].name}!${formatAddress(row, col)}`;
  }

  /** Its name, else its address, with the sheet if there are several. */
  labelOf(ref: CellRef): string {
    return (
      this.labels.nameOf(ref) ?? (this.model.sheets.length > 1 ? this.keyOf(ref) : formatAddress(ref.row, ref.col))
    );
  }

  private read(cell: Cell): CellResult {
    const result = this.reader.read(cell);
    const name = this.labels.nameOf(cell.ref);
    if (name !== undefined) result.name = name;
    if (cell.spill ?? cell.anchor) Object.assign(result, spillFieldsOf(cell));
    if (this.conflictReader.isMember(cell)) result.conflict = 'member';
    return result;
  }

  private settle(start: number, eagerNodes?: number): Timing {
    this.refinement?.cancel();
    const revisions = this.model.settle(eagerNodes);
    return { ms: performance.now() - start, revisions };
  }
}

/** Refines until there is nothing left to do or the time is up, and returns whether it finished. */
export function refineFor(engine: Engine, seconds: number, options?: RefineOptions): boolean {
  return engine.refine(options).step(1000 * seconds);
}
