/** A DC rating must stand the peak of a voltage. A current is rated by its heating, for which RMS and DC are alike. */
import { sameDimension, simpleUnit } from '../../../language/units/unit';
import { byLabels, labelsOf } from '../labelling';
import { DC, RMS } from '../marks';
import { ORDERS } from '../orders';
import { partsOf } from '../parts';
import { asFactor, replacing } from '../rewording';
import { cellNamedBy } from '../surroundings';
import { soleValueOf } from '../traces';
import { MEASURE, type Rule, type Site, type Suspicion, type Trap } from '../trap';
import { tailAt } from './tails';

const VOLT = simpleUnit('V');
const OF_PEAK = /\b(?:V?DC|V?pk|peak|PIV|V ?(?:RRM|DRM|DSS?|CE[OS])|breakdown)\b/i;
const OF_AC = /\bV?(?:AC|rms)\b/i;

/** Margins, loads as a share of the rating, and a wave on top of a bias. */
const MIXERS = new Set(['+', '-', '/', 'SUM', 'MAX']);

/** An RMS value that is enough has a peak that is, so only one that must be the less counts. */
function placeOfRms(site: Site): number | undefined {
  const tails = site.operands.map((_, place) => tailAt(site, place));
  const order = ORDERS[site.step];
  if (order) return order.find(([less, more]) => tails[less] === RMS && tails[more] === DC)?.[0];
  return tails.includes(RMS) && tails.includes(DC) ? tails.indexOf(RMS) : undefined;
}

function asPeak(site: Site, place: number | undefined, other: string): Trap | undefined {
  const rms = place === undefined ? undefined : soleValueOf(site.operands[place]);
  if (place === undefined || rms?.kind !== 'number' || !sameDimension(rms.unit, VOLT)) return undefined;
  const part = partsOf(site)[place];
  return {
    key: 'rms as peak',
    warning: `This sets an RMS voltage beside ${other}. The peak of a sine wave is √2 times as high.`,
    fixes: () => [replacing(site, part, `(${asFactor(site, part)}*SQRT(2))`, 'Take the peak of a sine wave')],
    // Ripple, too, is given as RMS over DC.
    onlyWarns: site.step === '/' || undefined,
  };
}

const againstDc = (site: Site): Trap | undefined => asPeak(site, placeOfRms(site), 'a DC one');

/** A rating in plain volts is as often for AC, so only its label can tell. */
function againstLabelled(site: Site): Suspicion | undefined {
  const pair = ORDERS[site.step]?.find(([less, more]) => tailAt(site, less) === RMS && tailAt(site, more) === 0);
  const part = pair && partsOf(site).at(pair[1]);
  const rating = part && cellNamedBy(site, part);
  const trap = rating && asPeak(site, pair[0], 'one that is labelled as DC or as a peak');
  // A formula may have made the one of the other.
  if (!trap || rating.entry.kind === 'formula') return undefined;
  return byLabels(site, () => {
    const labels = labelsOf(site, part, rating);
    return labels.some((text) => OF_PEAK.test(text)) && !labels.some((text) => OF_AC.test(text)) ? [trap] : [];
  });
}

export const RMS_AGAINST_DC_RULES: readonly Rule[] = [
  { at: Object.keys(ORDERS), look: againstDc },
  { at: Object.keys(ORDERS), look: againstLabelled },
  { at: [MEASURE], look: (site) => (MIXERS.has(site.step) ? againstDc(site) : undefined) },
];
