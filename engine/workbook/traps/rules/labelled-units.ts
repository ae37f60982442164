/** A unit in a cell of its own is only text, so a total takes 3 | mm and 4 | in for 7. */
import { parseEntry } from '../../../language/entry';
import { NO_UNIT, sameDimension } from '../../../language/units/unit';
import type { Cell } from '../../graph/cell';
import { sheetOf } from '../../graph/sheet';
import type { Fix } from '../../results';
import type { Area } from '../../values/values';
import { byLabels, unitBeside, type StatedUnit } from '../labelling';
import { addressFrom, quote } from '../rewording';
import { constantOf, isNear, TOTALS } from '../traces';
import { isCrowded, type Rule, type Site, type Trap } from '../trap';

/** A column of units shows within its first few rows. */
const FIRST_ROWS = 3;
const LONGEST_TABLE = 200;

interface Row {
  readonly cell: Cell;
  readonly stated: StatedUnit;
}

function labelledRowsOf(area: Area): Row[] {
  const { top, bottom, left } = area;
  const rows: Row[] = [];
  for (let row = top; row <= bottom && row < top + (rows.length > 0 ? LONGEST_TABLE : FIRST_ROWS); row++) {
    const cell = sheetOf(area).cellAt(row, left);
    const stated = cell?.value.kind === 'number' && unitBeside(cell);
    if (stated) rows.push({ cell, stated });
  }
  return rows;
}

function takingUnitsIn(rows: readonly Row[]): Fix | undefined {
  const edits = rows.map(({ cell, stated }) => ({ ...cell.ref, entry: `${cell.text} ${stated.text}` }));
  const isSound = ({ cell: { entry }, stated }: Row, i: number): boolean =>
    entry.kind !== 'formula' && stated.unit !== NO_UNIT && parseEntry(edits[i].entry).kind === entry.kind;
  return rows.every(isSound) ? { label: 'Give each number its unit', edits } : undefined;
}

const areUnlike = (a: StatedUnit, b: StatedUnit): boolean =>
  a.text !== b.text && sameDimension(a.unit, b.unit) && !isNear(a.size, b.size, 1e-9);

function unlikeUnits(columns: readonly Area[], { step, cell }: Site): Trap[] {
  const rows = columns.flatMap(labelledRowsOf);
  const counted = rows.filter((row) => constantOf(row.cell.value) !== 0);
  const other = counted.find(({ stated }) => areUnlike(stated, counted[0].stated));
  if (!other) return [];
  const [first, second] = [counted[0], other].map(
    (row) => `${addressFrom(cell, row.cell)} is labelled ${quote(row.stated.text)}`,
  );
  return [
    {
      key: 'labelled units',
      warning: `${first} and ${second}, but ${step} takes both as plain numbers.`,
      fixes: () => [takingUnitsIn(rows)],
    },
  ];
}

export const LABELLED_UNITS: Rule = {
  at: TOTALS,
  look(site) {
    const { result, operands } = site;
    if (result.kind !== 'number' || result.unit !== NO_UNIT) return undefined;
    // Each of many running totals would read the same rows.
    if (site.cell.shift >= LONGEST_TABLE && isCrowded(site)) return undefined;
    const columns = operands.filter(
      (operand): operand is Area => operand?.kind === 'area' && operand.left === operand.right,
    );
    const hasSeveral = columns.length > 1 || columns.some(({ top, bottom }) => top < bottom);
    return hasSeveral ? byLabels(site, () => unlikeUnits(columns, site)) : undefined;
  },
};
