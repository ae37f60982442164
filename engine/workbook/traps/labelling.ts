/** What the text round a plain number says that it is in. No formula rests on a label, so a rule must ask again after edits. */
import { parseEntry } from '../../language/entry';
import type { Entry, Expression } from '../../language/syntax';
import { NO_UNIT, type Unit } from '../../language/units/unit';
import type { Cell } from '../graph/cell';
import { textsAbout } from '../headings';
import type { Home } from './surroundings';
import { isCrowded, type Site, type Suspicion, type Trap } from './trap';

export interface StatedUnit {
  readonly text: string;
  readonly unit: Unit;
  /** In SI. */
  readonly size: number;
}

const FAR_DOWN = 100;

const WHOLE_TEXT = /^\s*[[(]?([^\d\s[(][^\])]{0,11}?)[\])]?\s*$/;
const IN_BRACKETS = /\S ?[[(]([^\d[(][^\])]{0,11})[\])]:?\s*$/;
/** Not `°C`, `45° chamfer` or `degrees of freedom`. */
const DEGREES = /(?<![\d.] ?)(?:[°º]|(?<!\p{L})deg(?:rees?|s)?(?!\p{L}))(?!\.? ?(?:[CFK]|of|cel\w+|fahr\w+)\b)/iu;
const RADIANS = /(?<!\p{L})m?rad(?:ians?|s)?(?!\p{L})/iu;

function unitSpelled(text: string | undefined): StatedUnit | undefined {
  const one = text === undefined ? undefined : parseEntry(`1 ${text}`);
  if (!text || one?.kind !== 'number' || (!one.unit && one.value.toNumber() === 1)) return undefined;
  const { unit = NO_UNIT } = one;
  return { text, unit, size: one.value.toNumber() * unit.scale.toNumber() * Math.PI ** unit.piPower };
}

function unitsBy(pattern: RegExp): (cell: Cell | undefined) => StatedUnit | undefined {
  const known = new WeakMap<Entry, StatedUnit | undefined>();
  return (cell) => {
    if (cell?.entry.kind !== 'text') return undefined;
    if (!known.has(cell.entry)) known.set(cell.entry, unitSpelled(pattern.exec(cell.entry.text)?.[1]));
    return known.get(cell.entry);
  };
}

const [unitAlone, unitEndingLabel] = [WHOLE_TEXT, IN_BRACKETS].map(unitsBy);

/** A unit in the next cell, or in brackets at the end of the one before. */
export const unitBeside = ({ sheet, row, col }: Cell): StatedUnit | undefined =>
  unitAlone(sheet.cellAt(row, col + 1)) ?? unitEndingLabel(sheet.cellAt(row, col - 1));

/** The row that a part named where its formula was first written, if that has been filled far down. */
const firstRowOf = ({ cell }: Home, part: Expression): number | undefined =>
  cell.shift >= FAR_DOWN && part.kind === 'cell' ? part.at.row : undefined;

/** All that describes the cell that a part names: that name, the unit beside it, and its headings. */
export function labelsOf(home: Home, part: Expression, source: Cell): string[] {
  const name = part.kind === 'name' ? part.name.replace(/(?<=\p{Ll})(?=\p{Lu})|[_.]/gu, ' ').replace(/\d/g, '') : '';
  const headings = textsAbout(source.sheet, source.ref, firstRowOf(home, part));
  return [name, unitBeside(source)?.text ?? '', ...headings];
}

export const sayDegrees = (labels: readonly string[]): boolean =>
  labels.some((text) => DEGREES.test(text)) && !labels.some((text) => RADIANS.test(text));

/** For what depends on labels. On a crowded sheet they are read once. */
export function byLabels(site: Site, traps: () => Trap[]): Suspicion | undefined {
  return !isCrowded(site) || traps().length > 0 ? traps : undefined;
}
