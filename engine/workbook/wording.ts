/** Verdicts and cases in words, the same in the window, on the command line and in a report. */
import { formatInFull } from '../language/display';
import type { CellRef } from './data';
import type { Engine } from './engine';
import { headingsOf } from './headings';
import type { CellResult, Witness } from './results';

const LONGEST_HEADING = 40;

/** A verdict with its coverage taken into account. Only `pass` may be shown in green. */
export type Standing = 'pass' | 'screened' | 'unproved' | 'unknown' | 'fail';

export const WORST_FIRST: readonly Standing[] = ['fail', 'unknown', 'unproved', 'screened', 'pass'];

type Check = Pick<CellResult, 'verdict' | 'covers' | 'traps'>;

export const VERDICT_TITLES: Record<Standing, string> = {
  pass: 'Pass',
  screened: 'Pass if screened',
  unproved: 'Pass, coverage unproved',
  unknown: 'Undecided',
  fail: 'Fail',
};

/** What goes before a check's `excluded` part. */
export function excludedTitle({ verdict }: Check): string {
  return verdict === 'pass' ? 'Screened out at' : 'No solution at';
}

export function standingOf({ verdict = 'unknown', covers }: Check): Standing {
  if (verdict !== 'pass') return verdict;
  return covers === 'some' ? 'screened' : covers === 'unproved' ? 'unproved' : 'pass';
}

/** What has been proved, in a sentence. */
export function verdictMeaning({ verdict, covers, traps }: Check): string {
  if (verdict === 'fail') return 'It does not hold in every case.';
  if (traps) return 'It rests on a formula that may not say what was meant.';
  if (verdict !== 'pass') return 'It is neither proved nor refuted.';
  if (covers === 'all') return 'It holds for every part within tolerance.';
  if (covers === 'some') return 'It holds for the parts that the assumptions let through, and they rule some out.';
  if (covers === 'unproved') return 'It holds in every solution, but it is not proved that all parts have a solution.';
  // A check that is read at one case has no coverage.
  return 'It holds.';
}

/** Such as "Housing, Length". Empty if the cell has no headings. */
export function headingText(engine: Engine, cell: CellRef): string {
  return headingsOf(engine.model, cell)
    .map((text) => (text.length > LONGEST_HEADING ? `${text.slice(0, LONGEST_HEADING)}…` : text))
    .join(', ');
}

/** What to call a cell: its name, else its headings with its address, else its address. */
export function captionOf(engine: Engine, cell: CellRef): string {
  const label = engine.labelOf(cell);
  const heading = engine.result(cell)?.name === undefined && headingText(engine, cell);
  return heading ? `${heading} (${label})` : label;
}

/** One value of a case, with its unit. It is never rounded: typed into its cell, it is the same number. */
export function caseValueText(engine: Engine, { cell, value }: Witness[number]): string {
  const { unit, logical } = engine.result(cell) ?? {};
  if (logical) return value ? 'TRUE' : 'FALSE';
  return unit ? `${formatInFull(value)} ${unit}` : formatInFull(value);
}

/** Such as "bore = 25.021 mm, Shaft (B3) = 24.98 mm, and 2 more". */
export function caseText(engine: Engine, witness: Witness, most = Infinity): string {
  const listed = witness
    .slice(0, most)
    .map((each) => `${captionOf(engine, each.cell)} = ${caseValueText(engine, each)}`);
  return [...listed, ...(witness.length > most ? [`and ${witness.length - most} more`] : [])].join(', ');
}

/** A check's failing case or excluded part, such as "Fails at bore = 25.021 mm". Nothing if it has neither. */
export function checkCaseText(engine: Engine, result: CellResult, most?: number): string | undefined {
  const { witness, excluded } = result;
  if (witness?.length) return `Fails at ${caseText(engine, witness, most)}`;
  return excluded?.length ? `${excludedTitle(result)} ${caseText(engine, excluded, most)}` : undefined;
}
