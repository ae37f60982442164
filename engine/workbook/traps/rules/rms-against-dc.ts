/** A DC rating must stand the peak of a voltage. A current is rated by its heating, for which RMS and DC are alike. */
import { sameDimension, simpleUnit } from '../../../language/units/unit';
import { DC, RMS } from '../marks';
import { partsOf } from '../parts';
import { asFactor, replacing } from '../rewording';
import { soleValueOf } from '../traces';
import { MEASURE, type Rule, type Site, type Trap } from '../trap';
import { tailAt } from './tails';

const VOLT = simpleUnit('V');

/** The places of each two operands of which the first must be the less. An RMS value that is enough has a peak that is. */
const ORDERS: Readonly<Partial<Record<string, readonly (readonly [number, number])[]>>> = {
  '<': [[0, 1]],
  '<=': [[0, 1]],
  '>': [[1, 0]],
  '>=': [[1, 0]],
  SPEC: [
    [0, 2],
    [1, 0],
  ],
};
/** Margins, loads as a share of the rating, and a wave on top of a bias. */
const MIXERS = new Set(['+', '-', '/', 'SUM', 'MAX']);

function placeOfRms(site: Site): number | undefined {
  const tails = site.operands.map((_, place) => tailAt(site, place));
  const order = ORDERS[site.step];
  if (order) return order.find(([less, more]) => tails[less] === RMS && tails[more] === DC)?.[0];
  return tails.includes(RMS) && tails.includes(DC) ? tails.indexOf(RMS) : undefined;
}

function againstDc(site: Site): Trap | undefined {
  const place = placeOfRms(site);
  const rms = place === undefined ? undefined : soleValueOf(site.operands[place]);
  if (place === undefined || rms?.kind !== 'number' || !sameDimension(rms.unit, VOLT)) return undefined;
  const part = partsOf(site)[place];
  return {
    key: 'rms as peak',
    warning: 'This sets an RMS voltage beside a DC one. The peak of a sine wave is √2 times as high.',
    fixes: () => [replacing(site, part, `(${asFactor(site, part)}*SQRT(2))`, 'Take the peak of a sine wave')],
    // Ripple, too, is given as RMS over DC.
    onlyWarns: site.step === '/' || undefined,
  };
}

export const RMS_AGAINST_DC_RULES: readonly Rule[] = [
  { at: Object.keys(ORDERS), look: againstDc },
  { at: [MEASURE], look: (site) => (MIXERS.has(site.step) ? againstDc(site) : undefined) },
];
