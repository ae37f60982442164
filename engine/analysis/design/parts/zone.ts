import { Rational } from '../../../interval/rational';
import { sameDimension } from '../../../language/units/unit';
import type { Cell } from '../../../workbook/graph/cell';
import type { Model } from '../../../workbook/model';
import { zoneCellsOf } from '../../allocation/zone-cells';
import type { Freedom } from './part';

/** The tolerance of `=POSITION(E9)` is half the value of E9, so it is that cell that is free. Any other stays as it is. */
export function inZoneCell(model: Model, cell: Cell, freedom: Freedom): [Cell, Freedom] {
  const zone = zoneCellsOf(model, cell).at(0);
  const { tolerance, isShare } = freedom;
  if (!tolerance || isShare || cell.value.kind !== 'number' || zone?.value.kind !== 'number') return [cell, freedom];
  const [from, to] = [cell.value.unit, zone.value.unit];
  const factor = Rational.of(2).mul(sameDimension(from, to) ? from.scale.div(to.scale) : Rational.ONE);
  const widthOf = (half: Rational): Rational => half.mul(factor);
  const { low, high, values } = tolerance;
  return [zone, { isShare, nominal: { low: widthOf(low), high: widthOf(high), values: values?.map(widthOf) } }];
}
