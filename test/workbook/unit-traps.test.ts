/** Formulas whose units agree, but which count from the wrong zero or lack a factor. */
import { expect, test } from 'vitest';
import { sheet, solved } from './support';

const PARTS = {
  oven: '100 °C ±5',
  target: '100 °C',
  probe: '103 °C ±0.5',
  standard: '100 °C ±0.1',
  room: '[10, 60] °C',
  slip: '=oven-target',
  hot: '500 °C ±10',
  cold: '30 °C ±5',
  drop: '=hot-cold',
  gauge: '100 psig ±1',
  cutIn: '80 psig',
  band: '=gauge-cutIn',
  air: '14.7 psia',
  atmos: '1 atm',
  weather: '101 kPa ±3',
  tank: '10 L',
  flow: '20 L/min',
  gas: '287 J/(kg·K)',
  kelvins: '300 K ±5',
  energy: '=gauge*tank',
  perMass: '=gas*kelvins',
  warming: '=hot/cold',
  density: '=air/(gas*kelvins)',
  force: '=gauge*5 cm²',
  mains: '230 VAC ±10%',
  signal: '2 Vrms',
  rating: '300 VDC',
  spaced: '300 V DC',
  load: '2 A rms',
  fuse: '5 A DC',
  f: '1 kHz ±1%',
  cap: '1 µF ±1%',
  coil: '1 mH ±1%',
  x: '1 mm ±1%',
  duty: '0.4',
  omega: '=2*PI()*f',
  squared: '=omega^2',
  natural: '=SQRT(1000 N/m/(1 kg))',
  perHertz: '=2*PI()*coil',
};

const bookWith = (formula) => sheet({ ...PARTS, it: formula });
const lines = (text) => text.trim().split(/\s*\n\s*| \| /);
const byKey = (table) => Object.entries(table).flatMap(([key, text]) => lines(text).map((entry) => [entry, key]));

/** The verdict on a check that rests on the formula, and holds whatever it gives. */
function verdictOn(formula) {
  const book = sheet({ ...PARTS, it: formula, ok: '=IF(TRUE, x, it)>0' });
  return { ...book.at('it'), verdict: book.at('ok').verdict };
}

test('the helper cells of these tests have no trap themselves', () => {
  expect(sheet(PARTS).engine.findings(Infinity)).toEqual([]);
});

test.each(
  byKey({
    'share of a temperature': `
      =(oven-target)/target | =ABS(oven-target)/target | =slip/target | =100*(probe-target)/target | =(probe-standard)/standard*100
      =oven/target-1 | =ABS(1-probe/target) | =(room-20 °C)/(20 °C) | =(oven-212 °F)/(212 °F) | =2 K/target | =(target-oven)/target`,
    'gauge as absolute': `
      =gauge/air | =air/gauge | =gauge/atmos | =gauge/(1 atm) | =gauge/(14.7 psi) | =gauge/weather | =flow*gauge/air | =5 barg/air
      =gauge*1 L/(287 J/(kg·K)*300 K) | =gauge/gas/kelvins | =energy/perMass | =gauge*hot/cold | =gauge*warming | =gauge*tank/(2 L)
      =gauge*tank/(8.314 J/(mol·K)*cold) | =air*tank/gauge`,
    tails: '=gauge<7*air | =gauge/7<air | =gauge<7*atmos | =SPEC(gauge, , air*duty)',
    'rms as peak': `
      =mains<=rating | =rating>mains | =230 Vrms<300 VDC | =mains<spaced | =SPEC(mains, , rating) | =SPEC(rating, mains, ) | =1.1*mains<80%*rating
      =rating-mains | =signal+12 VDC`,
    turns: `
      =1/(f*cap) to Ω | =1/f/cap | =f*coil | =1/(f*cap)>500 Ω | =SQRT((5 Ω)^2+(f*coil)^2) | =omega*coil-1/(f*cap) | =-1/(f*cap)
      =f*cap to mS | =f^2*x to m/s^2 | =x*f*f/2 | =f^2*x/(9.81 m/s^2)`,
  }),
)('%s holds a pass back', (entry, key) => {
  expect(verdictOn(entry)).toMatchObject({ acceptable: [key], verdict: 'unknown' });
});

test.each(lines('=(oven-20 °C)/(20 °C) | =(125 °C-oven)/(125 °C) | =mains/rating | =f*2 mm/s'))(
  '%s only warns',
  (entry) => expect(verdictOn(entry)).toMatchObject({ warning: expect.any(String), verdict: 'pass' }),
);

test.each(
  lines(`
    =(hot-cold)/hot | =100*(hot-cold)/hot | =drop/hot | =1-cold/hot | =1-300 K/hot | =cold/drop | =oven/target | =kelvins/target
    =air*slip/target | =slip/target*air | =slip/(target-0 °C) | =slip/kelvins | =(cold-0 °C)/(0 °C)
    =gauge*5 cm² | =gauge*50 mm/(2*x)<200 MPa | =gauge/(30 ksi) | =gauge/(150 psig) | =(gauge+air)/air | =(gauge+1 atm)/atmos
    =1+gauge/air | =band/air | =tank*band/(flow*air) | =gauge+air<8*air | =gauge<2*cutIn | =gauge<10 atm | =air*tank/perMass
    =(gauge+1 atm)*tank/perMass | =SQRT(2*gauge/density) | =gauge/(air/(gas*kelvins)) | =gauge*flow/(1900 J/(kg·K)*10 K)
    =force*x/(500 mm³) | =gauge*5 cm²*x/(500 mm³) | =force*hot/cold | =gauge/(1 bar)
    =mains*SQRT(2)<rating | =mains<rating/SQRT(2) | =24 VDC<mains | =SPEC(mains, 24 VDC, ) | =load<fuse | =250 Vpk<rating
    =rating+2 Vpp | =signal<1%*rating | =SQRT(rating^2+signal^2) | =mains<300 V
    =1/(2*PI()*f*cap) | =omega*coil | =1/(omega*cap) | =f*perHertz | =0.159/(f*cap) | =6.3*f*coil | =1/(8*f*cap) | =2*f*coil/(1-duty)
    =12 V*duty/(f*coil) | =1 A/(8*f*cap) | =f*coil*1 A | =(12 V)^2/(f*coil)^2 | =f*cap | =cap*(5 V)^2*f | =1000 rad/s*coil
    =omega^2*x | =squared*x | =natural^2*x | =4*PI()^2*f^2*x | =39.5*f^2*x | =(6.3*f)^2*x | =f*x | =(3000 rpm)^2*x
  `),
)('%s is none', (entry) => {
  const { warning, error, text } = bookWith(entry).at('it');
  expect([warning, error, text]).toEqual([undefined, undefined, undefined]);
});

const ATMOSPHERE_IN_PSI = 101325 / 6894.757293168;

test.each([
  ['=(probe-target)/target', 0.03],
  ['=(probe/target)-1', 0.03],
  ['=(probe-212 °F)/(212 °F)', 5.4 / 212],
  ['=gauge/air', (100 + ATMOSPHERE_IN_PSI) / 14.7],
  ['=5 barg*1 L/perMass to g', 601325 / (287 * 300)],
  ['=rating-mains', 300 - 230 * Math.SQRT2],
  ['=1/(f*cap) to Ω', 500 / Math.PI],
  ['=SQRT((f*coil)^2) to Ω', 2 * Math.PI],
  ['=f^2*x to m/s^2', 4000 * Math.PI ** 2],
])('the fix for %s gives the right value', (formula, nominal) => {
  const book = bookWith(formula);
  book.engine.edit(book.at('it').fixes[0].edits);
  expect(book.at('it').nominal).toBeCloseTo(nominal, 6);
  expect(book.at('it').warning).toBeUndefined();
});

test('a share of a temperature is judged again when only a value changes', () => {
  const book = solved({ from: '100 °C', until: '20 °C ±5', share: '=(from-until)/from', ok: '=ABS(share)<0.3' });
  expect(book.at('ok').verdict).toBe('pass');
  book.set('until', '100 °C ±5');
  expect(book.at('ok').verdict).toBe('unknown');
});
