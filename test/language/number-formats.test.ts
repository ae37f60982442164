import { format } from 'numfmt';
import { expect, test } from 'vitest';
import { parseNumberFormat } from '../../engine/language/number-formats/pattern';

const NUMBERS = [
  0, 1, -1, 0.5, 0.004, -0.004, 1.005, 2.675, 9.9996, 12.3456, -999.95, 1234.5, 99_999.5, 1_234_567.891, 4.7e-9, 6.8e12,
];
const OF_DIGITS = String.raw`0|0.00|#.##|.00|000.0|#,##0|#,##0.00|0,000|0.0,"k"|0.0,,\M|0%|0.00%|0.0E+00|0.00E-0|##0.0E+0|0.0?|+0.0;-0.0;"nil"|0.0 "V";(0.0 "V")|[Red]0.0_)|[$€-409] 0.00|000-000|0.0°`;
const OF_DATES = 'yyyy-mm-dd|d/m/yy|dddd, mmmm d|ddd mmm|h:mm|hh:mm:ss|h:mm AM/PM|mm:ss.0|[h]:mm|[mm]:ss|mmmmm';

const writes = (pattern, numbers) =>
  expect(numbers.map(parseNumberFormat(pattern).write)).toEqual(numbers.map((x) => format(pattern, x)));

test.each(OF_DIGITS.split('|'))('%s writes what the library that draws cells does', (pattern) =>
  writes(pattern, NUMBERS),
);
test.each(OF_DATES.split('|'))('%s writes a date as it does', (pattern) =>
  writes(pattern, [1, 59.25, 60, 61.5, 45_366.523_456, 36_525.75]),
);
test.each(['# ?/?', '# ??/??', '?/8', '# ?/16'])('%s writes a fraction as it does', (pattern) =>
  writes(pattern, [0.375, 2.5, 3.14, -1.25]),
);
test('conditions choose a section', () => writes('[<1000]0;[<1000000]0.0,"k";0.0,,"M"', [470, 4700, 4_700_000]));

test('what it cannot write is refused', () => {
  expect(parseNumberFormat('0.0 kg')).toBeUndefined();
  expect(parseNumberFormat('yyyy').write(-1)).toBeUndefined();
});
