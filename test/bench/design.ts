import { design } from '../../engine/analysis/design/design';
import { CLUTCH, CLUTCH_OPTIMUM, DIVIDER, FILTER, fourResistors, STACK } from '../analysis/design-cases';
import { workbookOf } from '../workbook/workbook-of';
import { median, row } from './measure';

const AIM_MS = { near: 2000, proved: 5000 };
const NEAR = [
  ['Centring and tolerancing a filter', FILTER, 0.33354],
  ['Least cost of a stack', STACK, 1000],
  ['Least cost of a one-way clutch', CLUTCH, CLUTCH_OPTIMUM],
  ['Two E96 resistors', DIVIDER, 2.5 - 549 / 219.9],
] as const;
const PROVED = [
  ['a divider and a gain', fourResistors('=5*Rb/(Ra+Rb)*(1+Rc/Rd)', 3.14159)],
  ['two parallel pairs', fourResistors('=0.8*(1+(Ra*Rb/(Ra+Rb))/(Rc*Rd/(Rc+Rd)))', 3.31234)],
  ['a string in which no pair stands apart', fourResistors('=5*Rd/(Ra+Rb+Rc+Rd)*(1+Ra/Rb)', 2.34567)],
] as const;

/** Until the first design that is good enough; infinite if none is. */
function timeUntil(entries, isEnough) {
  const start = performance.now();
  let ms = Infinity;
  const hear = (found) => isEnough(found) && (ms = Math.min(ms, performance.now() - start));
  hear(design(workbookOf(entries), { onBest: hear }));
  return ms;
}

const warm = (entries, isEnough) => median(Array.from({ length: 4 }, () => timeUntil(entries, isEnough)).slice(1));

export function run() {
  for (const [name, entries, optimum] of NEAR) {
    const ms = warm(entries, ({ after }) => after?.goal.value <= 1.01 * optimum);
    row(`${name}, to within 1%, warm`, ms, 'The aim', AIM_MS.near, 1);
  }
  for (const [name, entries] of PROVED)
    row(
      `Four E96 resistors as ${name}, proved best, warm`,
      warm(entries, ({ isOptimal }) => isOptimal),
      'The aim',
      AIM_MS.proved,
      1,
    );
}
