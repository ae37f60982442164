/** What the dialog's ticks and fields ask for, and the statements that say the same. */
import { formatAddress } from '../../../language/address';
import { asTextEntry } from '../../../language/entry';
import { parseFormula } from '../../../language/formula';
import type { CellEdit, CellRef, WorkbookData } from '../../../workbook/data';
import type { Room } from './room';

/** An input or number that could change. Its limits are as the user types them. */
export interface Wish {
  readonly cell: CellRef;
  readonly caption: string;
  /** Its name, or else its address with its sheet. */
  readonly reference: string;
  /** What a bare number is taken in. */
  readonly unit: string;
  /** Where the statements go, if this is the first that is ticked. */
  readonly room: Room;
  /** Missing if it cannot change. */
  readonly value?: ValueWish;
  readonly tolerance?: ToleranceWish;
}

export interface ValueWish {
  readonly isTicked: boolean;
  readonly low: string;
  readonly high: string;
  /** `any`, `step`, `list`, or a series such as `E96`. */
  readonly offer: string;
  /** The step, or the list. */
  readonly detail: string;
}

export interface ToleranceWish {
  readonly isTicked: boolean;
  readonly offer: 'any' | 'list';
  readonly low: string;
  readonly high: string;
  readonly detail: string;
  /** As it is now, as a size with its unit and, unless the nominal is zero or a share itself, as a share. */
  readonly size: string;
  readonly share?: string;
}

export interface GoalWish {
  readonly aim: 'margin' | 'tolerances' | 'lowest' | 'highest';
  /** A cell or a formula, for the last two. */
  readonly of: string;
}

/** A field that cannot go into a formula as it is. */
export class WishError extends Error {}

const BARE_NUMBER = /^[-+]?[\d.]+(?:e[-+]?\d+)?$/i;

/** It is parsed by itself, so that a stray comma or bracket cannot shift the other arguments. */
function argument(typed: string, unit: string, where: string): string {
  const text = typed.trim().replace(/^(?:=|±|\+\/?-)\s*/, '');
  if (text === '') throw new WishError(`Fill in ${where}.`);
  const parsed = parseFormula(`=${text}`);
  if (parsed.kind === 'invalid') throw new WishError(`In ${where}: ${parsed.message}`);
  return BARE_NUMBER.test(text) ? `${text} ${unit}`.trim() : text;
}

/** Numbers with a comma and a space between them, or else the cells that hold them. */
function list(typed: string, unit: string, where: string): string {
  const items = typed.split(/,\s+|;/).map((item) => argument(item, unit, where));
  return items.length === 1 && !/^[-+.\d]/.test(items[0]) ? items[0] : `{${items.join(', ')}}`;
}

function vary({ reference, caption, unit }: Wish, { low, high, offer, detail }: ValueWish): string {
  const limits = [low, high].map((limit) => argument(limit, unit, `the limits of ${caption}`));
  const series = (): string =>
    offer === 'step'
      ? argument(detail, unit, `the step of ${caption}`)
      : offer === 'list'
        ? list(detail, unit, `the values of ${caption}`)
        : `"${offer}"`;
  return `=VARY(${[reference, ...limits, ...(offer === 'any' ? [] : [series()])].join(', ')})`;
}

function varyTolerance({ reference, caption, unit }: Wish, { low, high, offer, detail }: ToleranceWish): string {
  const where = `the tolerances of ${caption}`;
  const offered =
    offer === 'list' ? [list(detail, unit, where)] : [low, high].map((limit) => argument(limit, unit, where));
  return `=VARYTOL(${[reference, ...offered].join(', ')})`;
}

/** Each tolerance costs as many times as it is narrower than now. */
function costOf({ reference }: Wish, { offer, low, high, detail, size, share }: ToleranceWish): string {
  const isShare = share !== undefined && /%|ppm/.test(offer === 'list' ? detail : low + high);
  return `${isShare ? `${share}*ABS(NOMINAL(${reference}))` : size}/TOLERANCE(${reference})`;
}

function goalOf(wishes: readonly Wish[], { aim, of }: GoalWish): string | undefined {
  if (aim === 'margin') return undefined;
  if (aim !== 'tolerances') return `=${aim === 'lowest' ? 'MINIMIZE' : 'MAXIMIZE'}(${argument(of, '', 'the goal')})`;
  const costs = wishes.flatMap((wish) => (wish.tolerance?.isTicked ? costOf(wish, wish.tolerance) : []));
  if (costs.length === 0) throw new WishError('Tick a tolerance to widen, or choose another goal.');
  return `=MINIMIZE(${costs.join(' + ')})`;
}

/**
 * The statements as labelled rows in the first ticked input's room, in place of the `old` ones. An old goal stays as a
 * plain formula, since other cells may use it. Empty if nothing is ticked. It throws a `WishError`.
 */
export function statementsFor(
  data: WorkbookData,
  wishes: readonly Wish[],
  goal: GoalWish,
  old: readonly CellRef[],
): CellEdit[] {
  const first = wishes.find(({ value, tolerance }) => value?.isTicked || tolerance?.isTicked);
  if (!first) return [];
  const rows = wishes.flatMap((wish) => [
    ...(wish.value?.isTicked ? [[`Value of ${wish.caption}`, vary(wish, wish.value)]] : []),
    ...(wish.tolerance?.isTicked ? [[`Tolerance of ${wish.caption}`, varyTolerance(wish, wish.tolerance)]] : []),
  ]);
  const stated = goalOf(wishes, goal);
  if (stated) rows.push([goal.aim === 'tolerances' ? 'Cost of tolerances' : 'Goal', stated]);
  const { sheet } = first.cell;
  const { row: top, labels, col } = first.room;
  const retired = old.map((cell) => {
    const entry = data.sheets[cell.sheet].cells[formatAddress(cell.row, cell.col)];
    return { ...cell, entry: /^=\s*M(?:IN|AX)IMI[SZ]E(\s*\(.*)$/is.exec(entry)?.[1].replace(/^/, '=') ?? '' };
  });
  return [
    ...retired,
    ...rows.flatMap(([label, entry], i) => [
      { sheet, row: top + i, col: labels, entry: asTextEntry(label) },
      { sheet, row: top + i, col, entry },
    ]),
  ];
}
