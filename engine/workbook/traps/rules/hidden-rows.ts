/** Some totals leave hidden rows out in Excel. Here, hiding a row changes no result. */
import { sheetOf, type Sheet } from '../../graph/sheet';
import { exactOf, type Area, type Value } from '../../values/values';
import { partsOf } from '../parts';
import { replacing } from '../rewording';
import type { Rule, Site, Trap } from '../trap';

function firstHiddenRow({ top, left, bottom, right }: Area, sheet: Sheet): number | undefined {
  const end = Math.min(bottom, sheet.lastRowIn(left, right));
  for (const [first, last] of sheet.hiddenRows)
    for (let row = Math.max(first, top); row <= Math.min(last, end); row++)
      if (sheet.filledCellsIn({ top: row, left, bottom: row, right }).length > 0) return row;
  return undefined;
}

const modeIn = (value: Value | undefined): number =>
  value?.kind === 'number' ? (exactOf(value)?.trunc().toNumber() ?? NaN) : NaN;

function trapAt(site: Site, place: number, counting: number, row: number): Trap {
  const mode = partsOf(site)[place];
  return {
    key: 'hidden rows',
    warning: `${site.step} counts row ${row + 1}, which is hidden. Excel would leave it out.`,
    fixes: () => [mode.kind === 'number' ? replacing(site, mode, `${counting}`, 'Count hidden rows') : undefined],
  };
}

export const HIDDEN_ROWS: Rule = {
  at: ['SUBTOTAL', 'AGGREGATE'],
  look(site) {
    const place = site.step === 'SUBTOTAL' ? 0 : 1;
    const mode = modeIn(site.operands[place]);
    const counting = place === 0 ? mode % 100 : mode - (mode % 2);
    if (!(counting < mode)) return undefined;
    const areas = (site.wholes ?? []).filter((range) => range?.kind === 'area');
    return () =>
      areas.flatMap((area) => {
        const row = firstHiddenRow(area, sheetOf(area));
        return row === undefined ? [] : trapAt(site, place, counting, row);
      });
  },
};
