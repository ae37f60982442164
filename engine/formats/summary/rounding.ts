/**
 * Whether rounding explains a difference. The formula is worked out again with a tolerance in the fifteenth digit of each
 * number that it reads, unless that is whole. If the stored value is then among its results, rounding can have made it.
 */
import { replaceTokens } from '../../language/rewrite';
import type { SheetData, WorkbookData } from '../../workbook/data';
import { setOwn } from '../../workbook/document/records';
import { Engine } from '../../workbook/engine';
import { cellsBehind, type Cell } from '../../workbook/graph/cell';
import type { CellResult } from '../../workbook/results';
import type { StoredValue } from '../open';

const BLUR = 1e-14;
/** Beyond so many cells read, the rest are reported as real differences. */
const MOST_READ = 50_000;
const STEPS =
  /[<>=]|\b(IFS?|INT|TRUNC|M?ROUND\w*|FLOOR|CEILING|MOD|QUOTIENT|SIGN|EVEN|ODD|TEXT|RANK|\w*(MATCH|LOOKUP|IFS?))[.(]/i;
/** Excel finds these by a series or a search that it stops early. */
const APPROXIMATED = /\b(BESSEL.|RATE|X?IRR|ERFC?|GAMMALN|[\w.]*(INV|DIST)[\w.]*)\(/i;
const APPROXIMATION = 1e-6;

export interface Suspect {
  readonly cell: Cell;
  readonly stored: StoredValue;
}

type StoredIn = (cell: Cell) => StoredValue['value'];

function blurred(own: number, stored = own): string {
  if (own === stored && Number.isSafeInteger(own)) return String(own);
  const [lo, hi] = [Math.min(own, stored), Math.max(own, stored)];
  return `BETWEEN(${lo - BLUR * Math.abs(lo)}, ${hi + BLUR * Math.abs(hi)}, ${own})`;
}

function blurredEntryOf(cell: Cell, stored: StoredValue['value']): string {
  const { value } = cell;
  if (value.kind === 'error') return `=${value.code}`;
  if (value.kind === 'text') return `'${value.text}`;
  if (value.kind !== 'number' || typeof value.amount === 'number')
    return typeof stored === 'string' ? `'${stored}` : cell.text;
  if (value.logical) return value.amount.nearest ? 'TRUE' : 'FALSE';
  return `=${blurred(value.amount.nearest, typeof stored === 'number' ? stored : undefined)}`;
}

/** π is rounded too, and so is RADIANS of a whole number. */
const withRoundedPi = (entry: string): string =>
  entry.replace(/\bPI\(\)/gi, String(Math.PI)).replace(/\bRADIANS\(/gi, `$&${1 + Number.EPSILON}*`);

const blurredFormula = (entry: string): string =>
  replaceTokens(withRoundedPi(entry), (token) =>
    token.kind === 'number' ? blurred(token.value.toNumber()) : undefined,
  );

/** The suspects, and the cells that they read as constants. No suspect reads another. */
function trialOf({ model }: Engine, suspects: readonly Suspect[], storedIn: StoredIn): WorkbookData {
  const data: WorkbookData = { names: {}, sheets: model.sheets.map(({ name }): SheetData => ({ name, cells: {} })) };
  for (const { spelling, text, sheet } of model.references.nameTable.all())
    setOwn(sheet === undefined ? data.names : (data.sheets[sheet].names ??= {}), spelling, text);
  let room = MOST_READ;
  for (const { cell } of suspects) {
    const read = cellsBehind(cell.precedents);
    if ((room -= read.length + 1) < 0) break;
    for (const each of read.filter(({ value }) => value.kind !== 'blank'))
      data.sheets[each.sheet.index].cells[each.address] ??= blurredEntryOf(each, storedIn(each));
    data.sheets[cell.sheet.index].cells[cell.address] = blurredFormula(cell.text);
  }
  return data;
}

function allows(result: CellResult | undefined, { value, isError }: StoredValue): boolean {
  if (!result || result.error) return false;
  if (isError) return /be (undefined|an error)|^Undefined/.test(result.warning ?? '');
  if (typeof value === 'string') return result.alternatives?.includes(value) ?? false;
  const [lo = NaN, hi = NaN] = result.truth ?? [result.lo, result.hi];
  return Number(value) >= lo - 1e-9 * Math.abs(lo) && Number(value) <= hi + 1e-9 * Math.abs(hi);
}

export function roundingIn(
  engine: Engine,
  suspects: readonly Suspect[],
  storedIn: StoredIn,
): Map<Cell, 'branch' | 'noise'> {
  const kinds = new Map<Cell, 'branch' | 'noise'>();
  if (suspects.length === 0) return kinds;
  const trial = new Engine(trialOf(engine, suspects, storedIn));
  for (const { cell, stored } of suspects) {
    const [own = NaN, theirs] = [engine.result(cell.ref)?.nominal, Number(stored.value)];
    const gap = Math.abs(own - theirs);
    if (APPROXIMATED.test(cell.text) && gap <= APPROXIMATION * Math.abs(own)) kinds.set(cell, 'noise');
    else if (allows(trial.result(cell.ref), stored))
      kinds.set(cell, STEPS.test(cell.text.slice(1)) && !(gap < 1e-9) ? 'branch' : 'noise');
  }
  return kinds;
}
