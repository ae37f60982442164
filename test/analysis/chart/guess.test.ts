import { expect, test } from 'vitest';
import { guessChart } from '../../../engine/analysis/chart/guess';
import { parseRange } from '../../../engine/workbook/sheet/places';
import { sheet } from '../../workbook/support';
import { table } from './support';

function guess(rows, selected, kind = 'line') {
  const { engine } = sheet({ ...table(rows), Z1: '1 ±5%' });
  const found = guessChart(engine, 0, selected.split(',').map(parseRange), kind);
  if (typeof found === 'string') return found;
  const text = JSON.stringify({ ...found.chart, leftOut: found.leftOut });
  return JSON.parse(text.replaceAll(/Model!|\$/g, ''));
}

const DECADES = ['10 Hz', '100 Hz', '1 kHz', '10 kHz', '100 kHz'];

test('one cell of a frequency response gives a Bode plot, without its workings', () => {
  const row = (f) => [f, '=2*PI()*A#', '=A#/1 kHz*Z1', '=-10*LOG10(1+C#^2)', '=-DEGREES(ATAN(C#))', '=D#>-50'];
  const rows = [['Low-pass'], ['Frequency', 'ω', 'Ratio', 'Gain (dB)', 'Phase', 'OK'], ...DECADES.map(row)];
  expect(guess(rows, 'C4')).toEqual({
    kind: 'line',
    series: [
      { nameCell: 'D2', x: 'A3:A7', y: 'D3:D7' },
      { nameCell: 'E2', x: 'A3:A7', y: 'E3:E7', axis: 'right' },
    ],
    xAxis: { log: true },
    leftOut: ['ω', 'Ratio'],
  });
  expect(guess(rows, 'A:A,C:C')).toMatchObject({ series: [{ x: 'A3:A7', y: 'C3:C7' }], yAxis: { log: true } });
});

test('a table that runs across is read across, however many rows it has', () => {
  const rows = [
    ['T', '0 °C', '50 °C'],
    ['a', '1 V ±1%', '2 V ±1%'],
    ['b', '1 V ±1%', '3 V ±1%'],
    ['c', '1 A ±1%', '2 A ±1%'],
  ];
  expect(guess(rows, 'A1:C4').series).toEqual([
    { nameCell: 'A2', x: 'B1:C1', y: 'B2:C2' },
    { nameCell: 'A3', x: 'B1:C1', y: 'B3:C3' },
    { nameCell: 'A4', x: 'B1:C1', y: 'B4:C4', axis: 'right' },
  ]);
});

test('a row of units is no header, a count is no x, and a plain column called a limit is one', () => {
  const rows = [
    ['n', 'Time', 'Rise', 'Max'],
    ['', 's', 'mm', 'mm'],
    ...[1, 2, 3, 4].map((n) => [n, '=A#*0.5', '=B#*Z1', 3]),
  ];
  expect(guess(rows, 'A1:D6')).toMatchObject({
    xAxis: { title: 'Time' },
    series: [
      { nameCell: 'C1', x: 'B3:B6', y: 'C3:C6' },
      { nameCell: 'D1', y: 'D3:D6', role: 'limit' },
    ],
  });
  expect(guess(rows, 'A1:D6').xAxis.log).toBeUndefined();
});

test('labels are categories, results are no x unless it is a scatter, and text alone is no chart', () => {
  const rows = [
    ['cold', '=Z1', '=2*Z1'],
    ['warm', '=2*Z1', '=3*Z1'],
    ['hot', '=3*Z1', '=5*Z1'],
    ['max', '=4*Z1', '=6*Z1'],
  ];
  expect(guess(rows, 'A1:C4').series).toEqual([
    { x: 'A1:A4', y: 'B1:B4' },
    { x: 'A1:A4', y: 'C1:C4' },
  ]);
  expect(guess(rows, 'B1:C4').series).toEqual([{ y: 'B1:B4' }, { y: 'C1:C4' }]);
  expect(guess(rows, 'B1:C4', 'scatter').series).toEqual([{ x: 'B1:B4', y: 'C1:C4' }]);
  expect([guess(rows, 'A1:A4'), guess(rows, 'H9')]).toEqual(Array(2).fill(expect.stringContaining('Select a table')));
});

test('a column of errors is named, and not left out in silence', () => {
  const rows = [['f', 'Gain', 'Max'], ...DECADES.map((f) => [f, '=1+A#', 3])];
  expect(guess(rows, 'A1:C6')).toMatch(/^Gain holds only errors \(#UNIT!\)/);
  expect(guess(rows, 'A1:A6,C1:C6').series).toHaveLength(1);
});
