import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allocate, provingEngineOf } from '../../engine/analysis/allocation/allocate';
import { checkChoicesIn } from '../../engine/analysis/allocation/proposal';
import { Deadline } from '../../engine/analysis/deadline';
import { finish } from '../../engine/solver/work';
import { bookOf, SEED, sheet, workbookOf } from '../workbook/support';

const STACK = { a: '10 ±0.1', b: '5 ±0.1', idle: '1 ±1', ok: '=SPEC(a-b, 4.9, 5.1)' };
const allocationOf = (entries) => finish(allocate(workbookOf(entries)));
const checkChoicesOf = (data) => checkChoicesIn(provingEngineOf(data));
const entriesOf = ({ entries }) => entries.map(({ entry }) => entry);

test('finds the common scale, and the widest of each input alone', () => {
  const allocation = allocationOf({ ...STACK, b: '5 ±0.06' });
  expect(allocation.scale).toBe(0.625);
  expect(entriesOf(allocation)).toEqual(['10 ±0.0625', '5 ±0.0375']);
  expect(allocation.widest.map(({ entry }) => entry)).toEqual([expect.stringMatching(/^10 ±0\.0(4|39\d)$/), '5 ±0']);
});

test('widens where there is room, and keeps units, notation and distributions', () => {
  const allocation = allocationOf({
    R: '4.7 kΩ ±1% ~uniform',
    d: '25 g6',
    ok: '=SPEC(R, 4606 Ω, 4794 Ω)',
    fits: '=d<=25 mm',
  });
  expect(allocation.scale).toBe(2);
  expect(entriesOf(allocation)).toEqual(['4.7 kΩ ±2% ~uniform', '25 mm -0.0005/-0.0265']);
});

test('leaves locked tolerances alone', () => {
  const data = workbookOf({ ...STACK, b: '5 ±0.075' });
  data.sheets[0].locked = { B2: true };
  expect(entriesOf(finish(allocate(data)))).toEqual(['10 ±0.025']);
});

const TWO_JOBS = { ...STACK, bore: '25 H7', fits: '=SPEC(bore, 25 mm, 25.03 mm)' };
const allocationFor = (entries, check) =>
  finish(allocate(workbookOf(entries), { checks: [sheet(entries).engine.locate(check)] }));

test('for chosen checks, it scales only their inputs, whatever becomes of other failures', () => {
  expect(entriesOf(allocationFor({ ...TWO_JOBS, lost: '=a>11' }, 'ok'))).toEqual(['10 ±0.05', '5 ±0.05']);
});

test('a check that is not chosen, and passes, still limits the inputs that it shares', () => {
  const entries = { ...STACK, ok: '=SPEC(a-b, 4, 6)' };
  expect(allocationFor(entries, 'ok').scale).toBe(5);
  expect(allocationFor({ ...entries, other: '=a<=10.2' }, 'ok').scale).toBe(2);
});

test('the failing checks are chosen at first, or all if all pass', () => {
  const chosenIn = (entries) =>
    checkChoicesOf(workbookOf(entries)).flatMap(({ caption, isChosen }) => (isChosen ? caption : []));
  expect(chosenIn(TWO_JOBS)).toEqual(['ok']);
  expect(chosenIn({ ...TWO_JOBS, ok: '=a>b' })).toEqual(['ok', 'fits']);
});

const CLUTCH = {
  hub: '27.645 ±0.05',
  roller: '11.43 ±0.01',
  cage: '50.8 ±0.0125',
  phi: '? in [0, 1.5]',
  g: '=GIVEN(hub+roller = (cage-roller)*COS(phi))',
  ok: '=SPEC(phi, 0, 0.5)',
};

test('keeps the assembly closing, and says that this is what limits it', () => {
  const { scale, message } = allocationOf(CLUTCH);
  const closing = (50.8 - 27.645 - 2 * 11.43) / (0.05 + 2 * 0.01 + 0.0125);
  expect([scale < closing, scale > 0.99 * closing]).toEqual([true, true]);
  expect(message).toMatch(/^Any wider, and some parts have no solution, as at hub = 27\.8/);
});

test('names the part with no solution where a locked input keeps the assembly from closing', () => {
  const data = workbookOf({ ...CLUTCH, hub: '27.645 ±0.5' });
  data.sheets[0].locked = { B1: true };
  expect(finish(allocate(data)).message).toMatch(/^Under ok there is no solution at hub = 2[78]/);
});

test('a pass for the parts that a screen lets through counts', () => {
  expect(allocationOf({ ...STACK, ok: '=a-b<=5.1', screen: '=GIVEN(b >= 5)' }).scale).toBe(1);
});

test('with no time, nothing is proposed', () => {
  expect(finish(allocate(workbookOf(STACK), { deadline: Deadline.in(0) }))).toEqual({
    entries: [],
    widest: [],
    message: expect.stringContaining('Time ran out'),
  });
});

test.each([
  [{ ...STACK, ok: '=SPEC(a-b, 5.2, 6)' }, 'The nominal design itself fails: ok.'],
  [{ ...STACK, ok: '=SPEC(a-c, 4.9, 5.1)' }, 'There is an error in ok: #NAME?'],
  [{ ...STACK, b: '5 V ±0.1', a: '10 mm ±0.1' }, 'There is an error in ok: #UNIT!'],
  [{ ...STACK, band: '5.2 ±0.05', ok: '=SPEC(a-b, band)' }, 'A trap holds back ok. In ok: '],
  [{ a: '10 ±0.1' }, 'no check'],
  [{ a: '10', ok: '=a>0' }, 'No unlocked tolerance'],
])('says why there is no allocation: %#', (entries, message) => {
  expect(allocationOf(entries)).toEqual({ entries: [], widest: [], message: expect.stringContaining(message) });
});

test('every allocation, applied and solved afresh, passes, and 1% more does not', () => {
  const input = fc.tuple(
    fc.integer({ min: 20, max: 50 }),
    fc.integer({ min: 1, max: 40 }),
    fc.integer({ min: 1, max: 40 }),
  );
  const formula = fc.constantFrom('=a+b-c', '=a*b/(a+c)', '=SQRT(a^2+b^2)-c/3', '=MAX(a,b)*c', '=LN(a)*b+c');
  fc.assert(
    fc.property(input, input, input, formula, fc.integer({ min: 1, max: 30 }), (a, b, c, f, room) => {
      const inputsAt = (scale) =>
        Object.fromEntries(
          Object.entries({ a, b, c }).map(([name, [n, up, down]]) => [
            name,
            `${n} +${(up * scale) / 100}/-${(down * scale) / 100}`,
          ]),
        );
      const { nominal } = sheet({ ...inputsAt(1), f }).at('f');
      const rest = { f, ok: `=SPEC(f, ${(nominal - room / 10).toFixed(3)}, ${(nominal + room / 10).toFixed(3)})` };
      const data = workbookOf({ ...inputsAt(1), ...rest });
      const { scale, entries, widest } = finish(allocate(data));
      for (const edits of [
        entries,
        ...widest.filter(({ entry }) => entry).map(({ cell, entry }) => [{ ...cell, entry }]),
      ]) {
        const cells = {
          ...data.sheets[0].cells,
          ...Object.fromEntries(edits.map(({ row, entry }) => [`B${row + 1}`, entry])),
        };
        expect(
          bookOf({ ...data, sheets: [{ name: 'Model', cells }] })
            .refine()
            .at('ok').verdict,
        ).toBe('pass');
      }
      expect(
        sheet({ ...inputsAt(1.01 * scale), ...rest })
          .refine()
          .at('ok').verdict,
      ).toBe('fail');
    }),
    { seed: SEED, numRuns: 20 },
  );
});
