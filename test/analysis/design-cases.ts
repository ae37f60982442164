/** Designs whose optimum is known from elsewhere. The tests and the benchmark share them. */

const gain = (w) => `10*LOG10(((2-${w}^2*C*(La+Lb))^2+(${w}*(La+Lb+C)-${w}^3*La*Lb*C)^2)/4)`;
const each = (names, entryOf, prefix = '') => Object.fromEntries(names.map((name) => [prefix + name, entryOf(name)]));

/** A low-pass ladder whose nominals and tolerances are all free. */
export const FILTER = {
  La: '1.628 ±1%',
  C: '1.09 ±1%',
  Lb: '1.628 ±1%',
  ...Object.fromEntries([0.45, 0.5, 0.55, 1].map((w, i) => [`pass_${i}`, `=${gain(w)}<=1.5`])),
  stop: `=${gain(2.5)}>=25`,
  ...each(['La', 'C', 'Lb'], (name) => `=VARY(${name}, 0.5, 3)`, 'free_'),
  ...each(['La', 'C', 'Lb'], (name) => `=VARYTOL(${name}, 0.5%, 20%)`, 'loose_'),
  goal: '=MINIMIZE((NOMINAL(La)/TOLERANCE(La)+NOMINAL(C)/TOLERANCE(C)+NOMINAL(Lb)/TOLERANCE(Lb))/100)',
};

const STACK_COSTS = { a: 1, b: 4, c: 9, d: 16 };

/** With costs k/t and a sum of 0.1, each tolerance goes as √k: 0.01, 0.02, 0.03 and 0.04, at a cost of 1000. */
export const STACK = {
  ...each(Object.keys(STACK_COSTS), () => '10 ±0.1'),
  ok: '=SPEC(a+b-c-d, 0 ±0.1)',
  ...each(Object.keys(STACK_COSTS), (name) => `=VARYTOL(${name}, 0.001, 0.2)`, 'loose_'),
  goal: `=MINIMIZE(${Object.entries(STACK_COSTS)
    .map(([name, k]) => `${k}/TOLERANCE(${name})`)
    .join('+')})`,
};

export const DIVIDER = {
  Vin: '10 V ±1%',
  top: '158 kΩ ±1%',
  bottom: '47.5 kΩ ±1%',
  out: '=Vin*bottom/(top+bottom)',
  ok: '=SPEC(out, 2.5 V ±5%)',
  a: '=VARY(top, 155 kΩ, 175 kΩ, "E96")',
  b: '=VARY(bottom, 45 kΩ, 65 kΩ, "E96")',
  goal: '=MINIMIZE(ABS(NOMINAL(out)-2.5 V))',
};

/** A one-way clutch: the roller's angle comes from the loop's closure. */
export const CLUTCH = {
  hub: '27.645 mm ±0.05',
  roller: '11.43 mm ±0.01',
  ring: '50.8 mm ±0.0125',
  angle: '? in [0, 20] deg',
  closes: '=GIVEN(hub+roller = (ring-roller)*COS(angle))',
  ok: '=SPEC(angle, 6 deg, 8 deg)',
  loose_hub: '=VARYTOL(hub, 0.001 mm, 0.2 mm)',
  loose_ring: '=VARYTOL(ring, 0.001 mm, 0.2 mm)',
  goal: '=MINIMIZE(1 mm/TOLERANCE(hub)+4 mm/TOLERANCE(ring))',
};

const AT_LIMIT = Math.cos((6 * Math.PI) / 180);

/** At 6°, hub + ring × cos 6° may take up only so much. Each tolerance then goes as √(cost / weight). */
export const CLUTCH_OPTIMUM = (1 + 2 * Math.sqrt(AT_LIMIT)) ** 2 / ((50.8 - 11.44) * AT_LIMIT - 27.645 - 11.44);

const RESISTORS = ['Ra', 'Rb', 'Rc', 'Rd'];

/** A decade each: in E96, 85 million choices. */
export const fourResistors = (out, target, series = 'E96') => ({
  ...each(RESISTORS, () => '20k ±0.1%'),
  out,
  ok: `=SPEC(out, ${target} ±1%)`,
  ...each(RESISTORS, (name) => `=VARY(${name}, 10k, 99k, "${series}")`, 'free_'),
  goal: `=MINIMIZE(ABS(NOMINAL(out)-${target}))`,
});
