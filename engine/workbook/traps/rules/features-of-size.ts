/** The holes and pins that POSITION and FLOAT are given, as their own cells describe them. */
import { fitDeviations } from '../../../language/fits/iso-286';
import type { Expression } from '../../../language/syntax';
import { toleranceOf } from '../../../language/tolerance-text';
import { cellsBehind, type Cell } from '../../graph/cell';
import { isReference, partsOf } from '../parts';
import { addressFrom, quote, replacing, typed } from '../rewording';
import { atEach, type Rule, type Site, type Trap } from '../trap';

type Side = 'hole' | 'pin';

/** An argument that is just another cell. */
interface Feature {
  readonly cell: Cell;
  readonly part: Expression;
  /** What the function takes it for. */
  readonly side: Side;
}

const RADIUS = /^\s*(?:\d+ ?[xX×] ?)?(?:[SC]?R|RAD\.?) ?\.?\d/;
const CLASS = /[\d ]([a-z]{1,2})(\d\d?)/gi;

const isNumber = (part: Expression, value: number): boolean =>
  part.kind === 'number' && part.value.toNumber() === value;

/** By the place of the argument. */
function sidesIn({ step, operands }: Site): (Side | undefined)[] {
  if (step === 'FLOAT') return ['hole', 'pin'];
  const modifier = operands.at(2);
  return modifier?.kind === 'text' ? [undefined, /hole/i.test(modifier.text) ? 'hole' : 'pin'] : [];
}

function featuresIn(site: Site): Feature[] {
  const parts = partsOf(site);
  return sidesIn(site).flatMap((side, place) => {
    const size = site.operands[place];
    if (!side || size?.kind !== 'number' || !isReference(parts[place])) return [];
    const cell = cellsBehind(site.cell.precedents).find(
      ({ value }) => value.kind === 'number' && value.amount === size.amount,
    );
    return cell ? { cell, part: parts[place], side } : [];
  });
}

/** `R3.3 ±0.05`, or half of another cell. */
function isRadius({ entry, text }: Cell): boolean {
  if (entry.kind !== 'formula') return RADIUS.test(text);
  if (entry.expression.kind !== 'binary') return false;
  const { operator, left, right } = entry.expression;
  if (operator === '/') return isReference(left) && isNumber(right, 2);
  return operator === '*' && [left, right].some(isReference) && [left, right].some((part) => isNumber(part, 0.5));
}

/** In ISO 286, capitals are for holes. The limits tell a class from a number such as `4k7`. */
function sideOfFit({ entry, text }: Cell): Side | undefined {
  const size = toleranceOf(entry);
  if (!size) return undefined;
  const own = [size.lo, size.hi].map((limit) => Math.round(1e5 * limit.sub(size.nominal).toNumber())).join();
  const fit = [...text.matchAll(CLASS)].find(
    ([, letters, grade]) => fitDeviations(size.nominal.toNumber(), letters, Number(grade))?.join() === own,
  );
  return fit && (/^[A-Z]/.test(fit[1]) ? 'hole' : 'pin');
}

function trapsOf({ cell, part, side }: Feature, site: Site): Trap[] {
  const [step, where] = [site.step, `${quote(cell.text)} in ${addressFrom(site.cell, cell)}`];
  if (isRadius(cell))
    return [
      {
        key: 'radius as size',
        warning: `${step} takes diameters, and halves them. ${where} looks like a radius.`,
        fixes: () => [replacing(site, part, `2*${typed(site, part)}`, 'Give the diameter')],
      },
    ];
  const own = sideOfFit(cell);
  if (!own || own === side) return [];
  return [{ key: 'hole or pin', warning: `${step} takes ${where} for a ${side}, but its class is that of a ${own}.` }];
}

export const MISTAKEN_FEATURE: Rule = atEach(
  ['POSITION', 'FLOAT'],
  featuresIn,
  (feature, site) => () => trapsOf(feature, site),
);
