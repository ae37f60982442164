import { describe, expect, test } from 'vitest';
import { Deadline } from '../../engine/analysis/deadline';
import { design } from '../../engine/analysis/design/design';
import { Rational } from '../../engine/interval/rational';
import { seriesWithin } from '../../engine/workbook/design/series';
import { sheet, workbookOf } from '../workbook/support';
import { CLUTCH, CLUTCH_OPTIMUM, DIVIDER, FILTER, fourResistors, STACK } from './design-cases';
import { applied, designOf, entriesOf } from './design-support';

describe('finds', () => {
  test('the standard pair nearest to a ratio, and says that it is the best', () => {
    const { found } = applied(DIVIDER);
    expect(entriesOf(found)).toEqual(['165 kΩ ±1%', '54.9 kΩ ±1%']);
    expect(found).toMatchObject({ isOptimal: true, message: 'This is the proved best.' });
    expect(found.after.goal.value).toBeCloseTo(2.5 - 549 / 219.9, 12);
    expect(found.comparison[2]).toMatchObject({
      caption: 'ok',
      before: { state: 'Fail', text: 'margin −0.1217 V' },
      after: { state: 'Pass', text: 'margin 0.05972 V' },
    });
  });

  test('the tolerances of least cost, right up to the limit', () => {
    const { found, book } = applied(STACK);
    expect(entriesOf(found)).toEqual(['10 ±0.01', '10 ±0.02', '10 ±0.03', '10 ±0.04']);
    expect(book.at('goal').hi).toBeCloseTo(1000, 6);
    expect(found.message).toBe('This is the proved best, to within 0.5%.');
  });

  test('nominals and tolerances together', () => {
    expect(applied(FILTER).found.after.goal.value / 0.33354).toBeCloseTo(1, 2);
  });

  test('twenty tolerances at once', () => {
    const rows = Array.from({ length: 20 }, (_, i) => i + 1);
    const cells = rows.map((i) => ({
      [`C${i}`]: '10 ±0.1',
      [`D${i}`]: `=VARYTOL(C${i}, 0.001, 1)`,
      [`E${i}`]: `=${i * i}/TOLERANCE(C${i})`,
    }));
    const { found } = applied(Object.assign({ ok: '=SUM(C1:C20)<=201', goal: '=MINIMIZE(SUM(E1:E20))' }, ...cells));
    expect(found.after.goal.value / 210 ** 2).toBeCloseTo(1, 2);
  });

  test('the centre, when there is no goal', () => {
    const { found } = applied({ a: '10 ±0.1', b: '5.2 ±0.1', ok: '=SPEC(a-b, 4.71, 5.32)', free: '=VARY(a, 9, 11)' });
    expect(entriesOf(found)).toEqual(['10.215 ±0.1']);
    expect(found.after.goal.value).toBeCloseTo(0.105, 12);
  });

  test('margins in one unit where they have one dimension, and else as shares of their limits', () => {
    const lengths = { x: '5 mm ±1', long: '=x>=2 mm', short: '=(x*1 in/1 in)<=1.2 cm', free: '=VARY(x, 0 mm, 20 mm)' };
    expect(entriesOf(applied(lengths).found)).toEqual(['7 mm ±1']);
    const { found } = applied({
      I: '1 A ±0.1',
      bright: '=I>=1 A',
      cool: '=I*100 V<=400 W',
      free: '=VARY(I, 0 A, 9 A)',
    });
    // (I − 0.1 − 1)/1 = (4 − I − 0.1)/4
    expect([...entriesOf(found), found.after.goal.text]).toEqual(['1.66 A ±0.1', '56%']);
  });

  test('values and grades together, with prices looked up by grade', () => {
    const price = (part) => `VLOOKUP(TOLERANCE(${part})/NOMINAL(${part}), D1:E3, 2, FALSE)`;
    const { found } = applied({
      ref: '0.8 V ±0.5%',
      top: '47k ±5%',
      bottom: '15k ±5%',
      ok: '=SPEC(ref*(1+top/bottom), 3.3 V ±1.5%)',
      a: '=VARY(top, 10k, 100k, "E24")',
      b: '=VARY(bottom, 10k, 100k, "E24")',
      c: '=VARYTOL(top, D1:D3)',
      d: '=VARYTOL(bottom, {0.1%, 1%, 5%})',
      goal: `=MINIMIZE(${price('top')}+2*${price('bottom')})`,
      D1: '0.1%',
      D2: '1%',
      D3: '5%',
      E1: '30',
      E2: '3',
      E3: '1',
    });
    expect([...entriesOf(found), found.isOptimal]).toEqual(['75k ±0.1%', '24k ±1%', true]);
  });

  test('the most margin, among values that are all the same to the goal', () => {
    const { found } = applied({
      x: '1 ±1%',
      ok: '=SPEC(x, 2, 8)',
      free: '=VARY(x, 1, 9, 1)',
      loose: '=VARYTOL(x, {0.1, 0.5})',
      goal: '=MAXIMIZE(TOLERANCE(x))',
    });
    expect([...entriesOf(found), found.isOptimal]).toEqual(['5 ±0.5', true]);
  });

  test('the best of 85 million choices of four resistors', () => {
    const { found } = applied(fourResistors('=5*Rb/(Ra+Rb)*(1+Rc/Rd)', 3.14159));
    const values = seriesWithin('E96', Rational.of(10), Rational.of(99)).map((value) => value.toNumber());
    const gains = Float64Array.from(values.flatMap((c) => values.map((d) => 1 + c / d)));
    let least = Infinity;
    for (const share of values.flatMap((a) => values.map((b) => (5 * b) / (a + b))))
      for (let i = 0; i < gains.length; i++) least = Math.min(least, Math.abs(share * gains[i] - 3.14159));
    expect(found.after.goal.value).toBeCloseTo(least, 13);
    expect(found.isOptimal).toBe(true);
  });

  test('the best of two parallel pairs', () => {
    const entries = fourResistors('=1+Ra*Rb/(Ra+Rb)/(Rc*Rd/(Rc+Rd))', 4.1429, 'E24');
    const values = seriesWithin('E24', Rational.of(10), Rational.of(99)).map((value) => value.toNumber());
    const parallels = values.flatMap((a) => values.map((b) => (a * b) / (a + b)));
    const least = Math.min(
      ...parallels.map((top) => Math.min(...parallels.map((bottom) => Math.abs(1 + top / bottom - 4.1429)))),
    );
    const { found } = applied(entries);
    expect(found.after.goal.value).toBeCloseTo(least, 13);
  });

  test('tolerances that hold a result’s own tolerance to a limit', () => {
    const { found } = applied({
      top: '10k ±1%',
      bottom: '10k ±1%',
      out: '=5*bottom/(top+bottom)',
      ok: '=TOLERANCE(out)<=0.01',
      a: '=VARYTOL(top, 0.01%, 5%)',
      b: '=VARYTOL(bottom, 0.01%, 5%)',
      goal: '=MINIMIZE(1/TOLERANCE(top)+4/TOLERANCE(bottom))',
    });
    // The two shares add up to 0.8%, and stand as 1 to 2.
    expect(found.after.goal.value / (9 / 80)).toBeCloseTo(1, 2);
  });

  test('a plain number, on which an input depends', () => {
    const { found } = applied({
      n: '3',
      R: '=n*1k ±10%',
      ok: '=R<=8k',
      free: '=VARY(n, 1, 20, 1)',
      goal: '=MAXIMIZE(R)',
    });
    expect(entriesOf(found)).toEqual(['7']);
  });

  test('the better of two valleys, from a start in the other', () => {
    const { found } = applied({ x: '1 ±0.01', free: '=VARY(x, -3, 3)', goal: '=MINIMIZE((x^2-1)^2+x/2+2)' });
    expect(parseFloat(entriesOf(found)[0])).toBeCloseTo(-1.06, 1);
  });
});

describe('an implicit model', () => {
  test('gets the least cost of the true worst case', () => {
    const { found } = applied(CLUTCH);
    expect(found.after.goal.value / CLUTCH_OPTIMUM).toBeCloseTo(1, 2);
  });

  test.each([
    ['an equation', {}],
    ['an arc cosine', { angle: '=ACOS((hub+roller)/(ring-roller))', closes: '' }],
  ])('keeps closing where no check asks for it, as %s', (_, form) => {
    const { found, book } = applied({ ...CLUTCH, ...form, ok: '=angle<=15 deg' });
    expect(book.at('ok').covers).toBe('all');
    expect(found.after.goal.value / (9 / 0.275)).toBeCloseTo(1, 2);
  });

  test('may be a circular reference, over a condition', () => {
    const { found } = applied({
      ambient: '[0, 50] ~any',
      Rth: '20 ±5%',
      I: '2 ±1%',
      T: '=ambient+Rth*I^2*0.5*(1+0.004*(T-25))',
      ok: '=T<=100',
      free: '=VARY(Rth, 1, 40, "E24")',
      goal: '=MAXIMIZE(NOMINAL(Rth))',
    });
    expect([...entriesOf(found), found.isOptimal]).toEqual(['16 ±5%', true]);
  });
});

test('a condition’s worst value is found between its ends', () => {
  const { found } = applied({
    f: '[0.1, 10] ~any',
    k: '1 ±1%',
    ok: '=k/SQRT((1-f^2)^2+(f/2)^2)<=2',
    free: '=VARY(k, 0.5, 2)',
    goal: '=MAXIMIZE(NOMINAL(k))',
  });
  expect(found.after.goal.value / (Math.sqrt(15) / 4 / 1.01)).toBeCloseTo(1, 2);
});

test('a pass if screened counts', () => {
  const { found, book } = applied({
    a: '10 ±0.1',
    b: '10 ±0.1',
    screen: '=GIVEN(a-b<=0.05)',
    ok: '=a-b+b/2<=5.2',
    free: '=VARYTOL(b, 0.01, 1)',
    goal: '=MAXIMIZE(NOMINAL(b)-LOWEST(b)+HIGHEST(b))',
  });
  expect(book.at('ok').covers).toBe('some');
  expect(entriesOf(found)).toEqual(['10 ±1']);
});

describe('an entry keeps its style', () => {
  const written = (x, statement) => entriesOf(applied({ x, only: statement, ok: '=1<2' }).found)[0];

  test.each([
    ['4k7 ±1%', '5.1k, 5.1k', '5k1 ±1%'],
    ['10k 1% ~uniform', '22k, 22k', '22k 1% ~uniform'],
    ['100 nF ±10%', '0.22 µF, 0.22 µF', '220 nF ±10%'],
    ['10.02/9.98', '12, 12', '12.02/11.98'],
    ['2.7V to 5.5V', '5 V, 5 V', '3.6V to 6.4V'],
    ['[9.9, 10.1] mm ~triangular', '11 mm, 11 mm', '[10.9, 11.1] mm ~triangular'],
    ['1.225/1.25/1.28 V', '2 V, 2 V', '1.975/2/2.03 V'],
    ['4X Ø6.6 ±0.1 THRU', '6.8, 6.8', '4X Ø6.8 ±0.1 THRU'],
    ['Ø25 H7 (+0.021/0)', '32 mm, 32 mm', 'Ø32 H7'],
    ['40 ISO2768-m', '20 mm, 20 mm', '20 ISO2768-m'],
    ['2 V ±(0.08% + 2 mV)', '3 V, 3 V', '3 V ±(0.08% + 2 mV)'],
    ['25 °C ±2', '86 °F, 86 °F', '30 °C ±2'],
    ['5%', '7%, 7%', '7%'],
    ['=10k ±1% ±5', '12k, 12k', '=12k ±1% ±5'],
  ])('%s with a nominal of %s', (entry, limits, wanted) => {
    expect(written(entry, `=VARY(x, ${limits})`)).toBe(wanted);
  });

  test.each([
    ['4.7 kΩ ±5% ~normal(4)', '{0.1%}', '4.7 kΩ ±0.1% ~normal(4)'],
    ['10 ±0.1', '{2%}', '10 ±2%'],
    ['10k ±1%', '{50}', '10k ±50'],
    ['10k ±1% ±0.5%', '{0.1%}', '10k ±0.1% ±0.5%'],
    ['10 +0.2/-0', '{0.05}', '10 +0.1/-0'],
    ['10 +0.2/-0.1', '{0.1}', '10 +0.1333/-0.0667'],
    ['10.02/9.98', '{0.05}', '10.05/9.95'],
    ['0.5 MAX', '{0.1}', '0.2 MAX'],
    ['25 g6', '0.01 mm, 0.011 mm', '25 g7'],
    ['25 mm', '{10 µm}', '25 mm ±0.01'],
    ['=2*5 mm ±1%', '{0.2 mm}', '=2*5 mm ±0.2 mm'],
    ['=POSITION(0.4 mm)', '{0.1 mm}', '=POSITION(0.2 mm)'],
  ])('%s with a tolerance of %s', (entry, offer, wanted) => {
    expect(written(entry, `=VARYTOL(x, ${offer})`)).toBe(wanted);
  });

  test('a fit takes the coarsest grade that passes', () => {
    const { found } = applied({
      bore: 'Ø25 H9',
      shaft: '25 g6',
      ok: '=SPEC(bore-shaft, 0 mm, 0.045 mm)',
      free: '=VARYTOL(bore, 0.001 mm, 0.1 mm)',
      goal: '=MAXIMIZE(TOLERANCE(bore))',
    });
    expect([...entriesOf(found), found.isOptimal]).toEqual(['Ø25 H7', true]);
  });
});

describe('with no design', () => {
  const labelsOf = (entries, { obstacles }) => sheet(entries).labels(obstacles);

  test('it names just the checks that conflict, and the nearest miss', () => {
    const entries = { x: '5 ±0.1', big: '=x>=6', idle: '=x<=9', small: '=x<=6.1', free: '=VARY(x, 1, 10)' };
    const found = designOf(entries);
    expect([found.isExhausted, found.entries, labelsOf(entries, found)]).toEqual([true, [], ['big', 'small']]);
    expect(found.message).toMatch(/x = 6.05 ±0.1, misses big by 0.05 and misses small by 0.05/);
  });

  test('a tie is decided exactly', () => {
    const entries = { x: '0.1 ±0.1', free: '=VARY(x, 0.2, 0.5, 0.1)' };
    expect(entriesOf(designOf({ ...entries, ok: '=x<=0.3' }))).toEqual(['0.2 ±0.1']);
    expect(designOf({ ...entries, ok: '=x<0.3' })).toMatchObject({ entries: [], isExhausted: true });
  });

  test('a failure that nothing varied bears on is named', () => {
    const entries = { ...DIVIDER, y: '1 ±1', other: '=y<1' };
    const found = designOf(entries);
    expect([found.isExhausted, labelsOf(entries, found)]).toEqual([true, ['other']]);
    expect(designOf(entries, { checks: [sheet(entries).engine.locate('ok')] }).isOptimal).toBe(true);
  });

  test('a check on a trap never counts, and that proves nothing', () => {
    const found = designOf({ r: '10 ±1', v: '=r +-1%', ok: '=v<20', free: '=VARY(r, 1, 5)' });
    expect(found).toMatchObject({ entries: [], isExhausted: false, message: expect.stringMatching(/trap/) });
  });

  test('time that runs out proves nothing', () => {
    const found = design(workbookOf(DIVIDER), { deadline: Deadline.in(0) });
    expect(found).toMatchObject({ entries: [], isExhausted: false, message: expect.stringMatching(/^Time ran out/) });
  });

  test.each([
    [{ c: '=VARY(top, 1, 2)' }, /error in c: #UNIT!/],
    [{ c: '=VARY(top, 1 kΩ, 2 kΩ' }, /error in c/],
    [{ c: '=VARYTOLL(top, {1%})' }, /error in c: #NAME/],
    [{ goal: '=MINIMISE(out)' }, /error in goal: #NAME/],
    [{ c: '=VARY(top, 1 kΩ, 2 kΩ)' }, /c is a second statement about the nominal of top/],
    [{ c: '=MAXIMIZE(out)' }, /one goal, but goal and c/],
    [{ z: '0 ±1', c: '=VARYTOL(z, {1%})' }, /z has a nominal of zero/],
    [{ z: '25 H7', c: '=VARYTOL(z, 5 mm, 6 mm)' }, /no grade/],
    [{ n: '2', c: '=VARY(n, 1, 3, 1)', fits: '=LEN(n&"x")+top/bottom<9' }, /fits cannot be worked out while/],
    [{ n: '2', m: '1', c: '=VARY(n, 1, 9)', d: '=VARY(m, 0, n)' }, /limits in d rest on n/],
    [{ z: '10k ±1%', c: '=VARYTOL(z, {0.001, 0.01, 0.05})' }, /these would be sizes/],
    [{ z: '10k ±1%', c: '=VARYTOL(z, {0.1, 1, 5})' }, /these would be sizes/],
    [{ z: '0.25 ±0.002 in', c: '=VARY(z, 1 mm, 20 mm, "E12")' }, /would be in in, as the input is, and not in mm/],
    [{ z: '1', c: '=VARY(z, 1, 9, {1, "6.8"})' }, /“6.8” is text/],
    [{ z: '=PROFILE(0.4, 0.1)', c: '=VARYTOL(z, 0.1, 1)' }, /unequal profile/],
    [{ z: '1', c: '=VARY(z, 1e-400, 1e-399, "E6")' }, /too small or too large/],
    [{ z: '1', c: '=VARY(z, 1e399, 1e400, "E6")' }, /error in c: #(NUM|VALUE)!/],
    [{ a: '', b: '' }, /Nothing may change/],
  ])('%o is refused', (more, message) => {
    expect(designOf({ ...DIVIDER, ...more })).toMatchObject({
      entries: [],
      isExhausted: false,
      message: expect.stringMatching(message),
    });
  });

  test('a locked tolerance is not changed in silence', () => {
    const data = workbookOf(STACK);
    data.sheets[0].locked = { B1: true };
    expect(design(data).message).toMatch(/loose_a would change the tolerance of a, which is locked/);
  });
});

test('a search that is cut short gives the best design that it has proved', () => {
  const heard = [];
  // Its time is up as soon as there is one.
  const deadline = Deadline.in(600);
  deadline.share = () => deadline;
  deadline.run = (step) => {
    while (heard.length === 0 && !step());
  };
  const found = designOf(fourResistors('=Ra*Rb/(Rc*Rd)', 1.23456789), { deadline, onBest: (best) => heard.push(best) });
  expect(found).toMatchObject({
    entries: heard[0].entries,
    isOptimal: false,
    message: expect.stringMatching(/^Time ran out/),
  });
  expect(found.after.checks[0].isPassing).toBe(true);
});

test.each([
  [{ spare: '1 ±1%', c: '=VARY(spare, 1, 2, 1)' }, /No check or goal depends on spare/],
  [{ word: '=IF(out<1 V, "OK", "FAIL")' }, /no account of word: an IF is no check/],
  [{ kept: '=GIVEN(Vin<=10 V)' }, /must be screened out for ok/],
  [{ side: '=SQRT(160-top/1 kΩ)' }, /brings an error in side/],
  [{ typo: '=SPECC(out, 0 V, 1 V)' }, /no account of the error in typo/],
  [{ price: '=NOMINAL(top)/1 kΩ +-1%', goal: '=MINIMIZE(price)' }, /goal rests on a trap in price/],
])('beside a design for %o, it says what it has left out', (more, remark) => {
  expect(designOf({ ...DIVIDER, ...more })).toMatchObject({ isOptimal: true, message: expect.stringMatching(remark) });
});

test('a part that an accepted division leaves out does not stand in the way', () => {
  const data = workbookOf({
    x: '[0, 1]',
    k: '1 ±1%',
    y: '=k/x',
    ok: '=y>=2',
    free: '=VARY(k, 1, 3, 0.5)',
    goal: '=MINIMIZE(k)',
  });
  data.sheets[0].accepted = { B3: { entry: '=k/x', traps: ['division by zero'] } };
  expect(entriesOf(design(data))).toEqual(['2.5 ±1%']);
});

test.each([
  ['1', '=VARY(n, 1, 6, 1)', '5'],
  ['1.5 ±0.1', '=VARY(n, 1.5, 6.5, 1)', '5.5 ±0.1'],
  ['=1.5 ±0.1', '=VARY(n, 1.5, 6.5, 1)', '=5.5 ±0.1'],
  ['1.5 H7', '=VARY(n, 1.5 mm, 6.5 mm, 1 mm)', '5.5 H7'],
])('a reference that is worked out from %s reaches as far as the design may take it', (n, free, wanted) => {
  const shims = Object.fromEntries('abcdef'.split('').map((letter) => [`shim_${letter}`, '1 ±0.01']));
  const pack = `=SUM(OFFSET(B1, 0, 0, ${free.includes('mm') ? 'n/1 mm' : 'n'}, 1))`;
  const { found } = applied({ ...shims, n, pack, ok: '=SPEC(pack, 4.9, 5.1)', free });
  expect([entriesOf(found), found.isOptimal]).toEqual([[wanted], true]);
});

test('an equation that no check rests on keeps its solutions', () => {
  const { found, book } = applied({
    arm: '10 ±0.1',
    x: '? in [0, 10]',
    law: '=GIVEN(x^2=10.5-arm)',
    free: '=VARY(arm, 9, 12)',
    goal: '=MAXIMIZE(arm)',
  });
  expect(book.engine.conflicts()).toEqual([]);
  expect(found.after.goal.value).toBeCloseTo(10.3, 1);
  expect(found.message).toMatch(/No check rests on law/);
});

test('a value with no last digit is written into a formula as a decimal', () => {
  const { found } = applied({
    pin: '=0.25 in ±0.002 in',
    ok: '=SPEC(pin, 7.9 mm, 8.1 mm)',
    free: '=VARY(pin, 1 mm, 20 mm, 1 mm)',
  });
  expect(entriesOf(found)).toEqual(['=0.3149606299 in ±0.002 in']);
});

test.each([
  ['±50 ppm', '10 ppm, 5000 ppm', '±1000 ppm'],
  ['±1%', '{0.01%, 0.02%}', '±0.02%'],
])('%s stays a share for the formulas that use it', (drift, offer, wanted) => {
  const { found } = applied({
    drift,
    r: '=1000 ±drift',
    ok: '=SPEC(r, 999, 1001)',
    loose: `=VARYTOL(drift, ${offer})`,
    goal: '=MAXIMIZE(TOLERANCE(drift))',
  });
  expect(entriesOf(found)).toEqual([wanted]);
});
