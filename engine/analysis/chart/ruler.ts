import { shiftPoint } from '../../language/display';
import { parseUnit } from '../../language/units/parse-unit';
import { conversion, NO_UNIT, powerOfRole, sameDimension, type Unit } from '../../language/units/unit';
import type { AxisData } from '../../workbook/sheet/chart';
import type { Engine } from '../../workbook/engine';
import type { CellResult } from '../../workbook/results';
import { inShownUnit } from '../../workbook/shown-unit';
import type { PlotAxis } from './plot';
import type { Sample } from './sources';

type Convert = (x: number) => number;

const turningOf = (unit: Unit): number => powerOfRole('angle', unit) + powerOfRole('turning', unit);

/** Nothing unless both measure one kind of thing. An angle is no plain number here, nor a rise a temperature. */
export function converterBetween(fromSymbol = '', toSymbol = ''): Convert | undefined {
  if (fromSymbol === toSymbol) return (x) => x;
  const [from, to] = [fromSymbol, toSymbol].map((symbol) => (symbol === '' ? NO_UNIT : parseUnit(symbol)));
  if (!from || !to || !sameDimension(from, to)) return undefined;
  if (turningOf(from) !== turningOf(to) || from.difference !== to.difference) return undefined;
  const { factor, surds, piPower, offset } = conversion(from, to);
  const [scale, shift] = [factor.toNumber() * Math.PI ** piPower, offset.toNumber()];
  return surds.length > 0 ? undefined : (x) => x * scale + shift;
}

const isBareZero = ({ lo, hi, unit }: CellResult): boolean => !unit && lo === 0 && hi === 0;

/** The unit of one axis: that of its first number, with the prefix that suits them all. */
export class Ruler {
  readonly unit: string;
  private readonly decades: number = 0;
  private readonly cellUnit: string;
  private readonly converters = new Map<string | undefined, Convert | undefined>();

  constructor(
    engine: Engine,
    samples: readonly Sample[],
    private readonly axis: AxisData = {},
  ) {
    const first = samples.find(({ result }) => result?.lo !== undefined && !isBareZero(result));
    this.unit = this.cellUnit = first?.result?.unit ?? '';
    // Ranges are left out, since the prefix would then change as they tighten.
    const sizes = samples.flatMap(({ result }) =>
      result?.nominal ? Math.abs(this.converterFor(result)?.(result.nominal) ?? 0) || [] : [],
    );
    if (!first?.result || sizes.length === 0) return;
    const size = sizes.reduce((a, b) => (axis.log ? Math.min(a, b) : Math.max(a, b)));
    const shown = inShownUnit(engine, first.cell, { ...first.result, lo: size, hi: size });
    this.unit = shown.unit ?? '';
    this.decades = Math.round(Math.log10((shown.hi ?? size) / size));
  }

  /** Puts a result's numbers in the unit of the axis. Nothing if it measures something else. */
  converterFor(result: CellResult): Convert | undefined {
    if (isBareZero(result) && !parseUnit(this.cellUnit)?.offset) return (x) => x;
    if (!this.converters.has(result.unit))
      this.converters.set(result.unit, converterBetween(result.unit, this.cellUnit));
    const convert = this.converters.get(result.unit);
    return convert && this.decades !== 0 ? (x) => shiftPoint(convert(x), this.decades) : convert;
  }

  /** Such as "in V, on an axis in mm". */
  misfitOf({ unit }: CellResult): string {
    return `${unit ? `in ${unit}` : 'without a unit'}, on an axis ${this.unit ? `in ${this.unit}` : 'without one'}`;
  }

  /** `usual` is its title if the chart gives none. A unit in brackets at the end of either gives way to the true one. */
  axisCalled(usual = ''): PlotAxis {
    const { unit, decades, axis } = this;
    const given = axis.title ?? usual;
    const [, bare = given, bracketed = ''] = /^(.*?)\s*[([]([^()[\]]+)[)\]]$/.exec(given) ?? [];
    const name = unit && (bracketed === unit || parseUnit(bracketed)) ? bare : given;
    const [min, max] = [axis.min, axis.max].map((end) => end && shiftPoint(end, decades));
    const suffix = name.endsWith(')') ? `, in ${unit}` : ` (${unit})`;
    const title = name && unit && name !== unit ? name + suffix : name || unit;
    return { title, unit, decades, isLog: axis.log === true, min, max };
  }
}
