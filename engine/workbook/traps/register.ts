import { parseAddress } from '../../language/address';
import type { Component } from '../../solver/network/survey';
import type { Acceptance, AcceptanceEdit, CellEdit, CellRef, WorkbookData } from '../data';
import { byPosition, type Cell, type Vertex } from '../graph/cell';
import type { Model } from '../model';
import { oddLimitsOf } from './odd-limits';
import { shortRangesOf } from './short-range';
import type { Trap } from './trap';
import { unheededFailuresOf } from './unheeded';

/** Of the traps in one cell, and of the cells behind one check. */
const MOST_LISTED = 20;

const placeOf = ({ sheet, row, col }: CellRef): string => `${sheet}:${row}:${col}`;

/** Those that only warn come last. No check depends on them, so they are looked for only when their cell is read. */
function* trapsOf(model: Model, cell: Cell): Generator<Trap> {
  const warnings: Trap[] = [];
  for (const suspicion of cell.notes?.suspicions ?? []) {
    for (const trap of suspicion()) {
      if (trap.onlyWarns) warnings.push(trap);
      else yield trap;
    }
  }
  yield* warnings;
  yield* shortRangesOf(cell);
  yield* oddLimitsOf(model, cell);
  yield* unheededFailuresOf(model.network, cell);
}

/** For each cell that rests on any of the sources, the first few of them. */
function spread(sources: readonly Cell[]): Map<Vertex, Cell[]> {
  const behind = new Map<Vertex, Cell[]>();
  for (const source of sources) {
    const pending: Vertex[] = [source];
    for (let vertex = pending.pop(); vertex; vertex = pending.pop()) {
      const listed = behind.get(vertex) ?? [];
      if (listed.length === MOST_LISTED || listed.at(-1) === source) continue;
      listed.push(source);
      behind.set(vertex, listed);
      vertex.forEachDependent((user) => pending.push(user));
    }
  }
  return behind;
}

/** The workbook's traps as they stand: which the user has accepted, and what rests on the others. */
export class TrapRegister {
  /** Goes up with each change to an entry, a name or an acceptance. */
  revision = 0;
  private readonly acceptances = new Map<string, { ref: CellRef; acceptance: Acceptance }>();
  /** Thousands of checks may share one large component. */
  private behindComponent = new WeakMap<Component, Set<Cell>>();
  private spreading?: { sources: Cell[]; behind: Map<Vertex, Cell[]> };
  private spreadAt = -1;
  private relinks = 0;

  constructor(
    private readonly model: Model,
    { sheets }: Pick<WorkbookData, 'sheets'>,
  ) {
    sheets.forEach(({ accepted = {} }, sheet) => {
      for (const [address, acceptance] of Object.entries(accepted)) {
        const at = parseAddress(address);
        if (at) this.accept({ sheet, ...at, acceptance });
      }
    });
  }

  accept({ sheet, row, col, acceptance }: AcceptanceEdit): void {
    const ref = { sheet, row, col };
    if (acceptance) this.acceptances.set(placeOf(ref), { ref, acceptance });
    else this.acceptances.delete(placeOf(ref));
    this.revision++;
  }

  /** Call before these edits, or with none for a change to a name. A new tolerance leaves the graph as it is. */
  expect(edits?: readonly CellEdit[]): void {
    this.revision++;
    const isValue = (entry = ''): boolean => entry !== '' && !entry.startsWith('=');
    if (!edits?.every((edit) => isValue(edit.entry) && isValue(this.model.cellAt(edit)?.text)))
      this.spreading = undefined;
  }

  /** The keys that are accepted for the cell's present entry. */
  acceptedIn(cell: Cell): readonly string[] {
    const acceptance = this.acceptances.size > 0 ? this.acceptances.get(placeOf(cell.ref))?.acceptance : undefined;
    return acceptance?.entry === cell.text ? acceptance.traps : [];
  }

  /** By position. */
  acceptingCells(): Cell[] {
    const cells = [...this.acceptances.values()].flatMap(({ ref }) => this.model.cellAt(ref) ?? []);
    return cells.filter((cell) => this.acceptedIn(cell).length > 0).sort(byPosition);
  }

  /** The cell's first few traps that are accepted, or that are not. */
  trapsIn(cell: Cell, which: 'open' | 'accepted', most = MOST_LISTED): Trap[] {
    const accepted = this.acceptedIn(cell);
    const found = new Map<string, Trap>();
    const mayHaveAny = cell.entry.kind === 'formula' || cell.anchor || cell.notes?.suspicions;
    const isError = cell.value.kind === 'error' && (!cell.spill || cell.spill.obstacle);
    if (!mayHaveAny || isError || (which === 'accepted' && accepted.length === 0)) return [];
    for (const trap of trapsOf(this.model, cell)) {
      if (accepted.includes(trap.key) === (which === 'accepted') && !found.has(trap.key)) found.set(trap.key, trap);
      if (found.size === most) break;
    }
    return [...found.values()];
  }

  /** The cells with open traps that a cell is computed from, or that the assumptions on it are. */
  behind(cell: Cell): Cell[] {
    const behind = this.current();
    if (behind.size === 0) return [];
    const { model } = this;
    const node = cell.value.kind === 'number' ? cell.value.amount : undefined;
    const components = typeof node === 'number' ? model.survey.componentsUnder([node]) : [];
    const found = new Set(behind.get(cell));
    for (const component of components) {
      let sources = this.behindComponent.get(component);
      sources ??= new Set(component.assumptions.flatMap((each) => behind.get(model.ownerOf(each) ?? cell) ?? []));
      this.behindComponent.set(component, sources);
      for (const source of sources) found.add(source);
    }
    return [...found].sort(byPosition).slice(0, MOST_LISTED);
  }

  /** Only the few suspect cells are looked at after each edit. The graph is walked again if they or it have changed. */
  private current(): Map<Vertex, Cell[]> {
    if (this.relinks !== this.model.relinks) this.spreading = undefined;
    this.relinks = this.model.relinks;
    if (this.spreadAt === this.revision && this.spreading) return this.spreading.behind;
    const sources: Cell[] = [];
    for (const { suspects } of this.model.sheets) {
      for (const cell of suspects) {
        if (!cell.notes?.suspicions) suspects.delete(cell);
        else if (this.trapsIn(cell, 'open', 1).some(({ onlyWarns }) => !onlyWarns)) sources.push(cell);
      }
    }
    sources.sort(byPosition);
    const known = this.spreading?.sources;
    if (!this.spreading || known?.length !== sources.length || sources.some((cell, i) => cell !== known[i]))
      this.spreading = { sources, behind: spread(sources) };
    this.behindComponent = new WeakMap();
    this.spreadAt = this.revision;
    return this.spreading.behind;
  }
}
