import type { JSX } from 'solid-js';
import type { PlotAxis } from '../../../engine/analysis/chart/plot';
import { converterBetween } from '../../../engine/analysis/chart/ruler';
import { inUnit } from '../../../engine/analysis/result-text';
import { formatNumber, shiftPoint } from '../../../engine/language/display';
import { parseEntry } from '../../../engine/language/entry';

interface EndProps {
  label: string;
  /** In the unit of the cells. */
  value: number | undefined;
  axis: Pick<PlotAxis, 'unit' | 'decades'> | undefined;
  /** Where the axis ends if it is left empty, in the axis's unit. */
  usual?: number;
  onChange(value: number | undefined): void;
}

/** A bare number is in the unit that the axis shows. NaN if the text is no number of that kind. */
function valueOf(text: string, { unit, decades }: NonNullable<EndProps['axis']>): number {
  const entry = parseEntry(text);
  if (entry.kind !== 'number') return NaN;
  const typed = entry.value.toNumber();
  const isShare = !entry.unit && /(%|pp[mb])$/.test(text);
  const convert = entry.unit || isShare ? converterBetween(entry.unit?.symbol, unit) : (x: number) => x;
  return Number(shiftPoint(convert?.(typed) ?? NaN, -decades).toPrecision(14));
}

/** One end of an axis, typed as in a cell: `100`, `10k` or `2 kHz`. */
export function AxisEnd(props: EndProps): JSX.Element {
  const axis = (): NonNullable<EndProps['axis']> => props.axis ?? { unit: '', decades: 0 };
  const written = (x: number): string => inUnit(formatNumber(x), axis());
  function accept(input: HTMLInputElement): void {
    const text = input.value.trim();
    const value = text === '' ? undefined : valueOf(text, axis());
    const isValid = value === undefined || Number.isFinite(value);
    input.setCustomValidity(isValid ? '' : `Type a number, such as ${written(10)}.`);
    if (input.reportValidity()) props.onChange(value);
  }
  return (
    <input
      aria-label={props.label}
      spellcheck={false}
      placeholder={props.usual === undefined ? 'Automatic' : written(props.usual)}
      value={props.value === undefined ? '' : written(shiftPoint(props.value, axis().decades))}
      onInput={({ currentTarget }) => currentTarget.setCustomValidity('')}
      onChange={({ currentTarget }) => accept(currentTarget)}
    />
  );
}
