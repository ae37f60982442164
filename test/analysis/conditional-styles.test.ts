import { expect, test } from 'vitest';
import { conditionalStyles } from '../../engine/analysis/conditional-styles';
import { Engine } from '../../engine/workbook/engine';
import type { ConditionalFormat, FormatRule } from '../../engine/workbook/sheet/conditional-format';

const cells = {
  A1: '4 ±2',
  A2: '=A1+3',
  A3: 'OK so far',
  A4: '=1/0',
  A6: '=A1<5',
  B1: '900 mV ±5%',
  B2: '1.1 V',
  B3: '1 V',
  B4: '1000',
  C1: '0',
  C2: '5',
  C3: '20',
};
const engine = new Engine({ sheets: [{ name: 'S', cells }], names: { limit: 'S!$C$2' } });
const stylesOf = (...formats: ConditionalFormat[]) =>
  conditionalStyles(engine, 0, formats, [{ top: 0, left: 0, bottom: 9, right: 9 }]);

test.each<[string, FormatRule['test'], string[], string]>([
  ['A1:A2', '>', ['5'], 'A2'],
  ['A1:A5', '<', ['limit'], 'A1 A5'],
  ['A1:A2', 'between', ['5', '3'], 'A1'],
  ['A1:A2', 'notBetween', ['3', '5'], 'A2'],
  ['A1:A5', '=', ['"ok so far"'], 'A3'],
  ['A6', '=', ['TRUE'], 'A6'],
  ['A1:A5', 'contains', ['"so"'], 'A3'],
  ['A1:A3', 'notContains', ['"so"'], 'A1 A2'],
  ['A1:A5', 'beginsWith', ['"ok"'], 'A3'],
  ['A1:A5', 'endsWith', ['7'], 'A2'],
  ['A1:A5', 'blank', [], 'A5'],
  ['A1:A5', 'error', [], 'A4'],
  ['B1:B2', '>', ['$B$3'], 'B2'],
  ['B1:B2', '<', ['1 V'], 'B1'],
  ['B1:B2', '>', ['500'], 'B1'],
  ['B1', '<', ['B4'], 'B1'],
  ['D1:E3', 'formula', ['$C1=MAX($C:$C)'], 'D3 E3'],
  ['D1:D4', 'formula', ['MOD(ROW(),2)=0'], 'D2 D4'],
  ['D1', 'formula', ['INDIRECT("C2")=0'], ''],
])('%s %s %j holds at nominal in “%s”', (range, test, values, expected) => {
  expect(Object.keys(stylesOf({ range, test, values, style: { bold: true } })).join(' ')).toBe(expected);
});

test('the first rule wins, and can stop the rest', () => {
  const rule = (style: object, least: string, stop?: boolean) => ({
    range: 'C2:C3',
    test: '>' as const,
    values: [least],
    style,
    stop,
  });
  expect(
    stylesOf(
      rule({ fill: '#111111' }, '10', true),
      rule({ fill: '#222222' }, '0'),
      rule({ fill: '#333333', bold: true }, '0'),
    ),
  ).toEqual({
    C2: { fill: '#222222', bold: true },
    C3: { fill: '#111111' },
  });
});

test('a scale shades each number by its place', () => {
  const scale = [
    { at: 'min' as const, color: '#000000' },
    { at: 'max' as const, color: '#0000c8' },
  ];
  expect(stylesOf({ range: 'C:C', scale })).toEqual({
    C1: { fill: '#000000' },
    C2: { fill: '#000032' },
    C3: { fill: '#0000c8' },
  });
});
