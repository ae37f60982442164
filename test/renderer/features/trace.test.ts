import { expect, test } from 'vitest';
import { areaBetween, positionOf } from '../../../editing/area';
import { Engine } from '../../../engine/workbook/engine';
import { QUESTIONS } from '../../../renderer/engine/questions';
import { arrowsOn, describeArrow } from '../../../renderer/features/trace/arrows';

const engine = new Engine({
  sheets: [
    { name: 'Model', cells: { A1: '1', A2: '2', B1: '3', B2: '4', A5: '5', D1: '=SUM(A1:B2)+shim+Other!A1' } },
    { name: 'Other', cells: { A1: '6', A2: '=Model!A5' } },
  ],
  names: { shim: 'Model!A5' },
});

function traced(direction, address) {
  const { links } = QUESTIONS[direction](engine, [{ sheet: 0, ...areaBetween(positionOf(address)) }]);
  return arrowsOn(0, links).map((arrow) => describeArrow(arrow, 'another sheet'));
}

test('a range has one arrow, a name is seen through, and other sheets are pointed at', () => {
  expect(traced('precedents', 'D1')).toEqual(['A1:B2 feeds D1', 'A5 feeds D1', 'another sheet feeds D1']);
  expect(traced('dependents', 'A5')).toEqual(['A5 feeds D1', 'A5 feeds another sheet']);
  expect(traced('dependents', 'B2')).toEqual(['B2 feeds D1']);
});
