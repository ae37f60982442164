/** Formulas and entries that are valid, but read otherwise than an engineer would read them. */
import { describe, expect, test } from 'vitest';
import { parseEntry } from '../../engine/language/entry';
import { describeEntry } from '../../engine/language/values/describe';
import { inShownUnit } from '../../engine/workbook/shown-unit';
import { expectRange, sheet, solved } from './support';

const PARTS = {
  rise: '40 °C ±5',
  T: '[85, 95] °C',
  Tmax: '150 °C',
  Tref: '300 K',
  derating: '80%',
  boltzmann: '1.380649e-23 J/K',
  charge: '1.602e-19 C',
  Rair: '287 J/(kg·K) ±0.1%',
  nR: '=2 mol*8.314 J/(mol·K)',
  perKelvin: '=1 bar/Tref',
  lengthTimesRise: '=25 mm*rise',
  p: '1 kW ±5%',
  n: '1500 rpm',
  f: '50 Hz ±1%',
  pressure: '100 bar',
  q: '60 L/min',
  d: '25 mm ±0.1',
  i: '20 mA ±5%',
  res: '10 kΩ ±1%',
  cap: '10 nF ±5%',
  drift: '±50 ppm',
  e: '5%',
  x: '10 ±0.1',
  small: '0.5 ±0.01',
  a: '30 ±0.5',
  half: '=a/2',
  sweep: '[0, 90]',
  wide: '[0, 10]',
  arc: '=ABS(ATAN(small))',
  gauge: '30 psig ±1',
  absolute: '40 psia',
  mains: '230 Vrms ±10%',
  ripple: '2 Vpp ±10%',
  stiffness: '1000 N/m ±5%',
  mass: '1 kg',
  omega: '=SQRT(stiffness/mass)',
  tau: '=res*cap',
  corner: '=1/(2*PI()*res*cap)',
};

const bookWith = (formula) => sheet({ ...PARTS, it: formula });
const lines = (text) => text.trim().split(/\s*\n\s*| \| /);

test('the helper cells of these tests have no trap themselves', () => {
  expect(sheet(PARTS).engine.findings(Infinity)).toEqual([]);
});

const TRAPS = {
  'rise as temperature': `
    =rise/(30 °C/W) | =(T+Tmax)/2 | =T<1.1*70 °C | =derating*Tmax | =Tmax*(1-20%) | =25 mm*12e-6/K*rise | =rise*d*12 ppm/K
    =lengthTimesRise*12 ppm/K | =mass*900 J/(kg·K)*rise | =res*(1+100 ppm/°C*T) | =rise/p | =p/rise | =rise/(1 min)
    =0.1%/rise to ppm/K | =SUMPRODUCT(d, 12 ppm/K, rise) | =rise+70 °F`,
  'converted twice': `
    =9550*p/n | =p/n*9549 | =5252*2 hp/n | =63025*2 hp/n | =120*f/4 | =pressure*q/600 | =PI()*(d/1000)^2/4 | =i/1000*res
    =d*10^-3 | =cap*1e-9 | =res*1000 | =p*1000/(230 V) | =q/60000/(1 cm²) | =500 W/1000 | =90 km/h/3.6 | =ABS(f*drift/1e6)
    =x*(1+e/100) | =x*e*0.01 | =x*5%/100 | =100 ppm/K*10 K/1e6`,
  'degrees as radians': `
    =x*SIN(a) | =TAN(half) | =COS(90-small) | =SIN(sweep) | =SIN(30) | =COT(a/2) | =ATAN(small)<2 | =SPEC(arc, , 5)
    =ACOS(small)<=30`,
  tails: `
    =gauge<absolute | =mains<300 Vpk | =ripple>1.5 Vrms | =SPEC(1.1*mains, , 400 Vpk) | =MAX(mains, ripple) | =mains+ripple`,
  turns: `
    =omega>20 Hz | =omega>1000 rpm | =1/SQRT(1 mH*cap)>f | =SPEC(1/tau, 1 kHz, ) | =1/(res*cap) to Hz | =f/omega
    =res/(1 mH)<1 MHz`,
  'power of the unit': '=12 V^2/10 ohm | =PI()*5mm^2 | =d*10 mm^3/12 | =SQRT(3 mm^2+4 mm^2) | =2 A^2*res',
  fraction: '=1/2 in | =x*3/4 hp',
  millikelvin: '=0.2 W/mK*d | 0.2 W/mK | 12 µm/mK ±5%',
  limits: '=SPEC(x,5-6) | =SPEC(x, 10.1/9.9) | =SPEC(d, 24.9 mm-25.1 mm)',
  'share added': '=x+5%<10.2 | =x-e | =12+10%',
  'rounding unit': '=ROUND(corner, 0) | =INT(1/(2*PI()*res*cap))',
  'fit or number': '10n6 | 10p6 | 10m6 | 5m6 | 10K7 | 10G7 | 25k6',
  'unit of both': '25 ±5 um | 0.500 ±2 mil | Ø25 +21/0 µm | 25 0/-13 µm | 3.3 ±50 mV',
  'share of a negative': '-12 V +5%/-10% | -12 +5/-10% | -5V +0/-2%',
  count: '3x 0.5 ±0.05 | 4× 25 mm',
  tolerance: '10p ±0.25 | 0 ±100 ppm',
};

test.each(Object.entries(TRAPS).flatMap(([key, entries]) => lines(entries).map((entry) => [entry, key])))(
  '%s is a trap',
  (entry, key) => expect(bookWith(entry).at('it')).toMatchObject({ acceptable: [key], warning: expect.any(String) }),
);

test.each(
  lines(`
    =boltzmann*T/charge | =T*boltzmann/charge | =3/2*T*boltzmann | =SQRT(4*boltzmann*T*res*f) | =boltzmann*f*T
    =nR*T/(1 L) | =pressure/(Rair*T) | =SQRT(1.4*Rair*T) | =mass*287 J/(kg·K)*T | =perKelvin*T | =pressure*Tmax/T
    =pressure*1 L*Tmax/(Tref*2 bar) | =1-T/Tmax | =(Tmax-T)/Tmax | =T/(Tmax-T) | =T*(pressure/(90 bar))^0.286
    =T*pressure/(90 bar) | =(T/Tref)^1.5 | =EXP(3950 K*(1/T-1/298.15 K)) | =EXP(-0.7 eV/(8.617e-5 eV/K*T)) | =T^4
    =5.67e-8 W/(m²·K⁴)*T*T*T*T | =(Tmax-T)/(30 °C/W) | =AVERAGE(T, Tmax) | =d*12 ppm/K*(T-20 °C) | =2898 µm·K/T
    =p/n to N·m | =2*PI()*f | =1/(2*PI()*res*cap) | =1000*2 mV | =1000*2 A | =1e6*(f-50 Hz)/f | =1 mm<d/1000 | =d/360
    =x*e | =e*100 | =x/100 | =x*(e*100)/100 | =res*x*1e-6 | =f*drift | =x/1000
    =SIN(small) | =SIN(wide) | =SIN(RADIANS(a)) | =SIN(a*small) | =SIN(2*PI()*x) | =SIN(1) | =ATAN(x)<1.6 | =DEGREES(arc)<30
    =arc<2 deg | =ACOS(small)<3 | =x*arc<30
    =gauge<40 psig | =gauge+14.7 psia<absolute | =gauge+1 atm<absolute | =mains*SQRT(2)<400 Vpk | =mains<250 VAC
    =ripple/2<1 Vpk | =ripple/mains | =ripple<1%*12 VDC
    =omega/(2*PI())>4 Hz | =omega>30 rad/s | =omega>2*PI()*f | =corner>1 kHz | =1.44/(res*cap)>f | =1/(2.2*res*cap)>f
    =SQRT(f*2 kHz)>f | =1/SQRT((1 ms)^2+(2 ms)^2)>f | =0.35/tau>f | =1/(f*tau) | =tau<1 ms
    =pressure*5 mm^2 | =(12 V)^2/res | =9.81 m/s^2*mass | =1/50 Hz | =x/2 in | =SPEC(x, 10-0.1) | =SPEC(x, 10/3) | =1+5% | =small+e
    =x*(1+e) | =ROUND(d, 2) | =ROUND(i*2, 0) | =MROUND(corner, 1 Hz)
    4k7 | 5n6 | 4R7 | 31k6 | 10k5 | 10n6 ±5% | 25 µm ±5 | 12.5 ±0.5 µm | 50 ±10 mV | 25 mm ±5 µm | -12 V ±5% | 12 V +5%/-10%
    -5% to +10% | -12 V +0.5/-1 | 4X 25 | 4x Ø5 ±0.1 | 2 mK/W | 0.2 W/(m·K)
  `),
)('%s is none', (entry) => {
  const { warning, error, text } = bookWith(entry).at('it');
  expect([warning, error, text]).toEqual([undefined, undefined, undefined]);
});

test.each([
  ['=rise/(30 °C/W) to W', 'a rise', 4 / 3],
  ['=rise/(30 °C/W) to W', 'Count it from', 4 / 3],
  ['=60 °C*12 ppm/K*d to µm', 'a rise', 18],
  ['=(T+Tmax)/2', 'mean', 120],
  ['=1.1*70 °C', 'Scale', 77],
  ['=9550*p/n to N·m', 'Leave out', 20 / Math.PI],
  ['=120*f/4 to rpm', 'Leave out', 1500],
  ['=pressure*q/600 to kW', 'Leave out', 10],
  ['=x*(1+e/100)', 'Leave out', 10.5],
  ['=x*SIN(a)', 'degrees', 5],
  ['=IF(ATAN(small)<2, 1, 0)', 'degrees', 0],
  ['=300 Vpk-mains', 'sine', 300 / Math.SQRT2 - 230],
  ['=IF(gauge<absolute, 1, 0)', 'atmosphere', 0],
  ['=omega to Hz', '2π', Math.sqrt(1000) / (2 * Math.PI)],
  ['=f/omega', '2π', (100 * Math.PI) / Math.sqrt(1000)],
  ['=12 V^2/10 ohm', '(12 V)', 14.4],
  ['=12 V^2/10 ohm', '²', 1.2],
  ['=1/2 in to 1/in', '(2 in)', 0.5],
  ['=1/2 in', '0.5 in', 0.5],
  ['=IF(SPEC(x,5-6), 1, 0)', 'two limits', 0],
  ['=x+5%', 'share', 10.5],
  ['=ROUND(corner, 0) to Hz', 'in kHz', 2000],
  ['=0.2 W/mK to W/mK', 'm·K', 0.2],
])('the fix for %s that says "%s" gives the right value', (formula, label, nominal) => {
  const book = bookWith(formula);
  book.engine.edit(book.at('it').fixes.find((fix) => fix.label.includes(label)).edits);
  expect(book.at('it').nominal).toBeCloseTo(nominal, 9);
  expect(book.at('it').warning).toBeUndefined();
});

describe('an entry with a second reading', () => {
  test.each([
    ['25 ±5 um', [20, 30], [24.995, 25.005]],
    ['0.500 ±2 mil', [-1.5, 2.5], [0.498, 0.502]],
    ['10n6', [1.06e-8, 1.06e-8], [10.01, 10.019]],
    ['-12 V +5%/-10%', [-13.2, -11.4], [-12.6, -10.8]],
    ['3x 0.5 ±0.05', [0.45, 0.55], [1.35, 1.65]],
  ])('%s keeps its value, and offers both', (entry, read, other) => {
    const { fixes, ...result } = sheet({ A1: entry }).at('A1');
    expectRange(result, ...read);
    expect(describeEntry(entry).remark).toBe(result.warning);
    [read, other].forEach((range, place) => {
      const fixed = sheet({ A1: fixes[place].edits[0].entry }).at('A1');
      expectRange(fixed, ...range);
      expect(fixed.warning).toBeUndefined();
    });
  });

  test('holds back a pass until it is respelt or accepted', () => {
    const book = solved({ size: '25 µm ±5', ok: '=size<1 mm' });
    book.set('size', '25 ±5 µm');
    expect(book.at('ok').verdict).toBe('unknown');
    expect(book.labels(book.at('ok').traps)).toEqual(['size']);
    const acceptance = { entry: '25 ±5 µm', traps: book.at('size').acceptable };
    book.engine.accept({ ...book.engine.locate('size'), acceptance });
    expect(book.at('ok').verdict).toBe('pass');
    book.set('size', '25 ±6 µm');
    expect(book.at('ok').verdict).toBe('unknown');
    book.set('size', '25 µm ±6');
    expect(book.at('ok').verdict).toBe('pass');
  });

  test.each([
    ['4x 20mA', '20mA', '80 mA'],
    ['4X 20 mA ±5%', '20 mA ±5%', '80 mA ±4'],
    ['20 mA (4x)', '20 mA', '80 mA'],
    ['10 -+0.1', '10 ±0.1', '10 to 0.1'],
    ['10/+0.1/-0.1', '10 +0.1/-0.1', '10 to -0.1'],
    ['10/-0.1', '10 -0.1/0', '10 to -0.1'],
  ])('%s is refused', (entry, first, second) => {
    const { kind, message } = parseEntry(entry);
    expect(kind).toBe('invalid');
    expect(message).toContain(`Write ${first} for`);
    expect(message).toContain(`or ${second} for`);
    expect([first, second].map((each) => parseEntry(each).kind)).not.toContain('invalid');
  });
});

test('a trap comes and goes as an input is edited', () => {
  const book = solved({ angle: '0.5 ±0.01', half: '=angle/2', ok: '=SIN(half)<2' });
  expect(book.at('ok').verdict).toBe('pass');
  book.set('angle', '30 ±0.5');
  expect(book.at('ok').verdict).toBe('unknown');
  book.set('angle', '30° ±0.5');
  expect(book.at('ok').verdict).toBe('pass');
});

test('a line is fitted through temperatures on their own scale', () => {
  const table = { A1: '0 °C', A2: '50 °C', A3: '100 °C', B1: '100 Ω', B2: '120 Ω', B3: '140 Ω' };
  const book = sheet({ ...table, C1: '=FORECAST(25 °C, B1:B3, A1:A3)', C2: '=FORECAST(130 Ω, A1:A3, B1:B3)' });
  expect(book.at('C1')).toMatchObject({ nominal: 110, unit: 'Ω' });
  expect(book.at('C2')).toMatchObject({ nominal: 75, unit: '°C' });
  expect(book.engine.findings(Infinity)).toEqual([]);
});

test('a rate in radians is shown in rad/s', () => {
  const book = bookWith('=1/tau');
  const shown = (name) => inShownUnit(book.engine, book.engine.locate(name), book.at(name));
  expect(shown('it')).toMatchObject({ unit: 'rad/s', nominal: expect.closeTo(10_000) });
  expect(shown('omega')).toMatchObject({ unit: 'rad/s', nominal: expect.closeTo(Math.sqrt(1000)) });
  expect(shown('corner').unit).toMatch(/Hz$/);
});

test('a formula reads N*m as a torque unless m is a name, and cc as a volume', () => {
  expect(sheet({ A1: '=1.5 N*m to N·mm' }).at('A1').nominal).toBe(1500);
  expect(sheet({ m: '2', it: '=1.5 N*m' }).at('it')).toMatchObject({ nominal: 3, unit: 'N' });
  expect(['=1/1.5 N*m', '=2 V*C'].map((A1) => sheet({ A1 }).at('A1').error)).toEqual(['#NAME?', '#NAME?']);
  expect(sheet({ A1: '=10 cc/rev*1500 rpm to L/min' }).at('A1').nominal).toBe(15);
});
