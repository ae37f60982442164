import { expect, it } from 'vitest';
import { solveJson } from '../../main/cli/solve-json';
import { solveTable } from '../../main/cli/solve-table';
import { solved } from './support';

function printed(entries) {
  const { engine } = solved(entries);
  const results = engine.filledCells().map((cell) => ({ cell, result: engine.result(cell) }));
  const timing = { load: engine.loadTiming, edits: [], totalMs: 0 };
  return { table: solveTable(engine, results), cells: JSON.parse(solveJson(engine, results, timing)).cells };
}

it('solve says what a pass covers, and gives a part that is excluded', () => {
  const { table, cells } = printed({ A1: 'Pin', B1: '[0, 10] mm', B2: '=GIVEN(B1 <= 6 mm)', B3: '=B1 <= 8 mm' });
  expect(cells['Model!B3']).toMatchObject({ verdict: 'pass', covers: 'some' });
  const pin = cells['Model!B3'].excluded['Model!B1'];
  expect(pin).toBeGreaterThan(6);
  expect(table).toContain('pass if screened');
  expect(table).toContain(`screened out at Pin (B1) = ${pin} mm`);
});

it('the table chooses a prefix, and the JSON keeps the computed unit', () => {
  const { table, cells } = printed({ res: '16 kΩ ±1%', cap: '10 nF ±10%', corner: '=1/(2*PI()*res*cap)' });
  expect(table).toMatch(/corner +895 … 1117 Hz +994\.7/);
  expect(cells['Model!B3']).toMatchObject({ unit: 'MHz', nominal: expect.closeTo(0.0009947, 7) });
});

it('each cell of an array has a row, which says where it comes from', () => {
  const { table, cells } = printed({ A1: '1', A2: '5 ±1', B1: '=A1:A2<3' });
  expect(cells['Model!B2']).toMatchObject({ verdict: 'fail', spilledFrom: 'Model!B1' });
  expect(table).toMatch(/Model!B2 +fail +spilled from B1/);
});
