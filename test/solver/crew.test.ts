import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Crew } from '../../engine/solver/parallel/crew';
import { ErrandRunner } from '../../engine/solver/parallel/errand';
import { sheet, solved } from '../workbook/support';

const MODEL = {
  x: '[-3, 3]',
  y: '[-2, 2.5]',
  z: '[-2, 2]',
  n: 'int [1, 4]',
  root: '=SQRT(2)',
  u: '? in [0, 9]',
  g: '=GIVEN(u^3+u*y = 9+x)',
  wave: '=(x*y+z*n)/SQRT((x^2+z^2+root)*(y^2+n^2+root))+SIN(x)^2+COS(x)^2',
  partial: '=IF(x>y,SIN(x*PI())^2+COS(x*PI())^2,1/0)+SIN(y*x)',
  implicit: '=SIN(3*u)^2+COS(3*u)^2+SIN(z*x)',
};
const SETTINGS = { precision: 0.02 };
const HARD = ['wave', 'partial', 'implicit', 'u'];
const outcomeOf = (book) => HARD.map((cell) => [book.at(cell), book.engine.inspect(book.engine.locate(cell))]);

/** A core on this thread. All that passes to and from it is cloned, as between threads. */
function coreOf(log, { diesAfter = Infinity } = {}) {
  const runner = new ErrandRunner();
  return {
    begin: async (errand) => {
      log.errands++;
      runner.begin(structuredClone(errand));
    },
    advance: async () => {
      if (log.slices++ >= diesAfter) throw new Error('Out of memory');
      return structuredClone(runner.advance(0));
    },
  };
}

function start(cores, options) {
  const log = { errands: 0, slices: 0 };
  const book = sheet(MODEL, SETTINGS);
  const refinement = book.engine.refine({ crew: new Crew(async () => coreOf(log, options), cores, 0) });
  async function stepUntil(isEnough = () => false) {
    while (!refinement.step(0) && !isEnough()) await setImmediate();
  }
  return { book, log, stepUntil };
}

test.each([1, 3])('with %i spare cores, every range and witness is the same as with none', async (cores) => {
  const { book, log, stepUntil } = start(cores);
  await stepUntil();
  expect(log.errands).toBeGreaterThan(0);
  expect(outcomeOf(book)).toEqual(outcomeOf(solved(MODEL, SETTINGS)));
});

test('the search of a core that dies is finished here', async () => {
  const { book, log, stepUntil } = start(2, { diesAfter: 3 });
  await stepUntil();
  expect(log.slices).toBeGreaterThan(3);
  expect(HARD.map(book.at)).toEqual(HARD.map(solved(MODEL, SETTINGS).at));
});

test('after an edit the cores stop, and what they were about to say is dropped', async () => {
  const { book, log, stepUntil } = start(3);
  await stepUntil(() => log.slices > 0);
  book.set('x', '[-30, 30]');
  const slices = log.slices;
  for (let turn = 0; turn < 10; turn++) await setImmediate();
  expect(log.slices).toBe(slices);
  expect(HARD.map(book.at)).toEqual(HARD.map(sheet({ ...MODEL, x: '[-30, 30]' }, SETTINGS).at));
});

test('sweeps are shared between cores, and come out the same', async () => {
  const cells = {};
  for (const column of ['C', 'D', 'E']) {
    Object.assign(cells, { [`${column}1`]: '2 ±5%', [`${column}2`]: '[0, 0.1]' });
    for (let row = 3; row < 60; row++)
      cells[`${column}${row}`] = `=${column}${row - 1}+(${column}1-${column}${row - 1}^2)/20`;
  }
  const [book, log] = [sheet(cells), { errands: 0, slices: 0 }];
  const refinement = book.engine.refine({ crew: new Crew(async () => coreOf(log), 2, 0) });
  while (!refinement.step(0)) await setImmediate();
  expect(log.errands).toBeGreaterThan(1);
  expect(Object.keys(cells).map(book.at)).toEqual(Object.keys(cells).map(solved(cells).at));
});
