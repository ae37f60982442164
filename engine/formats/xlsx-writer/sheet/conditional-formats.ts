import type { ConditionalRule } from 'hucre';
import { formatAddress } from '../../../language/address';
import { TEST_FORMULAS, type ColourScale, type FormatRule } from '../../../workbook/sheet/conditional-format';
import { parseRange, type Bounds } from '../../../workbook/sheet/places';
import { coded } from '../xml';
import { parsePart, writePart, type SheetContext } from './context';
import { checkedFormat } from './number-formats';
import { cornersOf, unitAtCorner } from './ranges';
import { overlayOf } from './styles';

type Rule = Omit<ConditionalRule, 'range' | 'priority'>;

/** Excel's name for a comparison of the cell's value, or else a formula of the cell and the rule's value. */
const TESTS: Record<
  FormatRule['test'],
  NonNullable<ConditionalRule['operator']> | ((cell: string, value: string) => string)
> = {
  '<': 'lessThan',
  '<=': 'lessThanOrEqual',
  '=': 'equal',
  '<>': 'notEqual',
  '>=': 'greaterThanOrEqual',
  '>': 'greaterThan',
  between: 'between',
  notBetween: 'notBetween',
  ...TEST_FORMULAS,
};

function ruleOf(context: SheetContext, { test, values, style, stop }: FormatRule, bounds: Bounds): Rule | undefined {
  const how = TESTS[test];
  const unit = typeof how === 'string' ? unitAtCorner(context, bounds) : undefined;
  const parts = values.map(parsePart);
  // Excel takes no array between braces in a rule.
  const written = parts
    .flatMap((part) => writePart(context, part, unit) ?? [])
    .filter((text) => !/^[^"]*\{/.test(text));
  if (written.length < values.length) return undefined;
  const look = { style: overlayOf(style, checkedFormat(style.format)), stopIfTrue: stop };
  return typeof how === 'string'
    ? { ...look, type: 'cellIs', operator: how, formula: written.map(coded) }
    : { ...look, type: 'expression', formula: coded(how(formatAddress(bounds.top, bounds.left), written[0])) };
}

function scaleOf({ scale }: ColourScale): Rule {
  return {
    type: 'colorScale',
    colorScale: {
      cfvo: scale.map(({ at, value = 0 }) =>
        at === 'min' || at === 'max' ? { type: at } : { type: at === 'number' ? 'num' : at, value: String(value) },
      ),
      colors: scale.map(({ color }) => `FF${color.slice(1).toUpperCase()}`),
    },
  };
}

export function writeConditionalFormats(context: SheetContext): ConditionalRule[] {
  return (context.data.conditionalFormats ?? []).flatMap((format, i) => {
    const bounds = parseRange(format.range);
    const rule = bounds && ('scale' in format ? scaleOf(format) : ruleOf(context, format, bounds));
    if (rule) return { ...rule, range: cornersOf(bounds), priority: i + 1 };
    context.lose('A conditional format was left out, since Excel has no formula for it.', format.range);
    return [];
  });
}
