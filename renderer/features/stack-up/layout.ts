/** A stack-up as ordinary cells: its holes and pins, its loop, the total and the requirement. */
import { areaBetween, type Position } from '../../../editing/area';
import { contentOf } from '../../../editing/cells';
import type { Edit, EditingModel } from '../../../editing/editing-model';
import { mergesOf } from '../../../editing/merges';
import { columnLetters, formatAddress } from '../../../engine/language/address';
import { asTextEntry } from '../../../engine/language/entry';
import type { Change } from '../../../engine/workbook/document/change';
import { EditError } from '../../../engine/workbook/document/edit-error';
import type { ChartData } from '../../../engine/workbook/sheet/chart';
import type { CellStyle } from '../../../engine/workbook/sheet/style';
import { exactEntry, sizeEntry } from './entries';
import { nameOfPart, STEP_KINDS, type Part, type Stack, type Step } from './stack';

const HEADINGS = ['Step', 'Value', 'Direction', 'Contribution', 'Zone', 'Outside'];
const [NAME, VALUE, DIRECTION, CONTRIBUTION, ZONE, OUTSIDE] = HEADINGS.keys();
const WIDTHS = [220, 190, 80, 190];
const HEADING: CellStyle = { bold: true, fill: '#e8eef7' };
const TOTAL: CellStyle = { bold: true, borders: { top: { line: 'thin' } } };
const SIGNED: CellStyle = { format: '+0;-0', align: 'center' };
const DIAGRAM = { width: 680, perStep: 24, margins: 90, rowHeight: 20 };

interface Row {
  readonly entries: readonly (string | undefined)[];
  readonly styles?: readonly (CellStyle | undefined)[];
}

const isUnfilled = ({ kind, name, value }: Step): boolean => kind === 'dimension' && (name + value).trim() === '';
const heading = (titles: readonly string[]): Row => ({ entries: titles, styles: titles.map(() => HEADING) });

class Table {
  readonly rows: Row[] = [];
  /** The rows of the steps. */
  readonly loop: [first: number, last: number];
  private readonly sizes = new Map<number | undefined, Part & { address: string }>();

  constructor(
    private readonly stack: Stack,
    private readonly origin: Position,
  ) {
    const { parts, unit } = stack;
    if (parts.length > 0) this.rows.push(heading(['Hole or pin', 'Size']));
    for (const part of parts) {
      const name = nameOfPart(part);
      this.sizes.set(part.id, { ...part, address: this.address(VALUE) });
      this.rows.push({ entries: [asTextEntry(name), sizeEntry(part.size, unit, `The size of ${name}`)] });
    }
    if (parts.length > 0) this.rows.push({ entries: [] });
    const at = this.rows.length;
    this.rows.push(heading(HEADINGS));
    stack.steps.forEach((step, i) => isUnfilled(step) || this.addStep(step, `Step ${i + 1}`));
    this.loop = [at + 1, this.rows.length - 1];
    if (this.loop[0] > this.loop[1]) throw new EditError('Enter at least one step.');
    const used = Math.max(...this.rows.slice(at + 1).map(({ entries }) => entries.length));
    this.rows[at] = heading(HEADINGS.slice(0, used));
    this.addTotal();
  }

  /** The steps' cells in one column. */
  rangeOf(column: number): string {
    return this.loop.map((row) => this.address(column, row)).join(':');
  }

  /** By default in the row that is added next. */
  private address(column: number, row = this.rows.length): string {
    return formatAddress(this.origin.row + row, this.origin.col + column);
  }

  private sizeOf(id: number | undefined, what: string, kind?: Part['kind']): Part & { address: string } {
    const part = this.sizes.get(id);
    if (!part || (kind && part.kind !== kind)) throw new EditError(`${what}: choose its ${kind ?? 'hole or pin'}.`);
    return part;
  }

  /** A step's value, followed by its zone and how much of that is outside, if it has them. */
  private valuesOf(step: Step, what: string): string[] {
    const { unit } = this.stack;
    if (step.kind === 'dimension') return [sizeEntry(step.value, unit, `${what}’s dimension`)];
    if (step.kind === 'radius') return [`=${this.sizeOf(step.part, what).address}/2`];
    if (step.kind === 'shift')
      return [`=FLOAT(${this.sizeOf(step.hole, what, 'hole').address}, ${this.sizeOf(step.pin, what, 'pin').address})`];
    const [zone, at] = [exactEntry(step.value, unit, `${what}’s zone`), this.address(ZONE)];
    if (step.kind === 'position') {
      const part = step.material && this.sizeOf(step.part, what);
      return [part ? `=POSITION(${at}, ${part.address}, "${step.material} ${part.kind}")` : `=POSITION(${at})`, zone];
    }
    if (step.outside.trim() === '') return [`=PROFILE(${at})`, zone];
    return [`=PROFILE(${at}, ${this.address(OUTSIDE)})`, zone, exactEntry(step.outside, unit, `${what}’s outside`)];
  }

  private addStep(step: Step, what: string): void {
    const [value, ...zone] = this.valuesOf(step, what);
    const name = asTextEntry(step.name.trim() || `${what}: ${STEP_KINDS[step.kind].toLowerCase()}`);
    const contribution = `=${this.address(DIRECTION)}*${this.address(VALUE)}`;
    const entries = [name, value, String(step.direction), contribution, ...zone];
    this.rows.push({ entries, styles: entries.map((_, column) => (column === DIRECTION ? SIGNED : undefined)) });
  }

  /** Returns the address of the entry. */
  private addResult(label: string, entry: string, style?: CellStyle): string {
    const address = this.address(CONTRIBUTION);
    const entries = [asTextEntry(label), undefined, undefined, entry];
    this.rows.push({ entries, styles: entries.map(() => style) });
    return address;
  }

  private addTotal(): void {
    const { least, most, unit } = this.stack;
    const name = this.stack.name.trim() || 'Total';
    const total = this.addResult(name, `=SUM(${this.rangeOf(CONTRIBUTION)})`, TOTAL);
    const limits = Object.entries({ 'Least allowed': least, 'Most allowed': most }).map(([label, typed]) =>
      typed.trim() === '' ? '' : this.addResult(label, exactEntry(typed, unit, label)),
    );
    if (limits.some(Boolean)) this.addResult(`${name} is within limits`, `=SPEC(${[total, ...limits].join(', ')})`);
  }
}

/** At the active cell if there is room, and otherwise below all that the sheet holds. */
function originFor(model: EditingModel, height: number): Position {
  const { row, col } = model.activeCell;
  const area = { top: row, left: col, bottom: row + height, right: col + HEADINGS.length - 1 };
  const merges = mergesOf(model.sheetData);
  const isFree =
    contentOf(model.document.data, model.sheet, area, ['entry']).length === 0 &&
    merges.every(({ bottom }) => bottom < row);
  return isFree
    ? { row, col }
    : { row: Math.max(model.usedArea().bottom, ...merges.map(({ bottom }) => bottom)) + 2, col: 0 };
}

function diagramOf(table: Table, { name }: Stack, { row, col }: Position): ChartData {
  const height = DIAGRAM.margins + DIAGRAM.perStep * (table.loop[1] - table.loop[0] + 2);
  return {
    kind: 'loop',
    anchor: { cell: formatAddress(row + table.rows.length + 1, col), x: 0, y: 0, width: DIAGRAM.width, height },
    series: [{ x: table.rangeOf(NAME), y: table.rangeOf(CONTRIBUTION), name: name.trim() || 'Total' }],
  };
}

/** Throws `EditError` with the first thing that is missing or cannot be read. */
export function insertStack(model: EditingModel, stack: Stack): Edit {
  const { sheet, sheetData } = model;
  const trial = new Table(stack, model.activeCell);
  const diagramRows = Math.ceil(diagramOf(trial, stack, model.activeCell).anchor.height / DIAGRAM.rowHeight);
  const origin = originFor(model, trial.rows.length + diagramRows);
  const table = new Table(stack, origin);
  const cells = table.rows.flatMap(({ entries, styles = [] }, i) =>
    entries.flatMap((entry, j): Change[] => {
      const [at, style] = [{ sheet, row: origin.row + i, col: origin.col + j }, styles.at(j)];
      return [
        { kind: 'entry', ...at, entry: entry ?? '' },
        { kind: 'style', ...at, style },
      ];
    }),
  );
  const widths = WIDTHS.flatMap((width, j): Change | [] => {
    const col = origin.col + j;
    return sheetData.widths?.[columnLetters(col)] === undefined ? { kind: 'width', sheet, col, width } : [];
  });
  const charts = [...(sheetData.charts ?? []), diagramOf(table, stack, origin)];
  const last = { row: origin.row + table.rows.length - 1, col: origin.col + CONTRIBUTION };
  return {
    label: 'Insert stack-up',
    changes: [...cells, ...widths, { kind: 'part', sheet, key: 'charts', value: charts }],
    area: areaBetween(last),
  };
}
