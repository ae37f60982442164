/** ROUND counts digits in the unit that a value is computed in, which is not always the one that its cell shows. */
import { preferredUnit } from '../../../language/units/preferred-unit';
import { betterPrefix } from '../../../language/units/prefixes';
import { NO_UNIT } from '../../../language/units/unit';
import { partsOf } from '../parts';
import { asFactor, replacing, typed } from '../rewording';
import { cellNamedBy } from '../surroundings';
import type { Rule, Trap } from '../trap';
import { nominalOf } from '../varying';

export const ROUNDING_UNIT: Rule = {
  at: ['ROUND', 'ROUNDUP', 'ROUNDDOWN', 'TRUNC', 'INT'],
  look(site) {
    const [value] = site.operands;
    if (value?.kind !== 'number' || value.unit === NO_UNIT) return undefined;
    const [[part], own] = [partsOf(site), preferredUnit(value.unit)];
    const source = cellNamedBy(site, part);
    // Millimetres are shown as they are computed, and a sheet may round thousands of them.
    if (own === NO_UNIT || own.symbol === 'mm' || (!source && own === value.unit)) return undefined;
    const { text } = site.cell;
    const { start, end } = site.expression;
    const countingIn = (unit: string): ReturnType<typeof replacing> => {
      const rounded = `${text.slice(start, part.start)}${asFactor(site, part)}/(1 ${unit})${text.slice(part.end, end)}`;
      return replacing(site, site.expression, `(${rounded}*1 ${unit})`, `Count in ${unit}`);
    };
    return (): Trap[] => {
      const entry = source?.entry;
      const isChosen = entry && (entry.kind !== 'formula' || (entry.displayUnit ?? entry.domain?.unit));
      const size = Math.abs(nominalOf(site, value)) * value.unit.scale.div(own.scale).toNumber();
      const shown = isChosen ? undefined : betterPrefix(own.symbol, size)?.unit;
      if (!shown) return [];
      const name = site.isInEntry ? typed(site, part) : 'the value';
      const warning = `${site.step} counts in ${own.symbol} here, although ${name} is shown in ${shown}.`;
      return [{ key: 'rounding unit', warning, fixes: () => [shown, own.symbol].map(countingIn) }];
    };
  },
};
