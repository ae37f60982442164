/** A cell that has a name or a label but no entry, and so wipes out a product or turns a difference round. */
import { hasRowHeading } from '../../headings';
import { isOfBlanks } from '../blank-traces';
import { byLabels } from '../labelling';
import { allPartsOf, asksIfBlank, partsOf } from '../parts';
import { addressFrom } from '../rewording';
import { cellNamedBy } from '../surroundings';
import { constantOf } from '../traces';
import type { Rule, Site, Trap } from '../trap';

/** A blank that is added or taken away is an optional term. One beside a sign or another blank is an unused row of a form. */
function placeOfBlank({ step, operands }: Site): number | undefined {
  const place = operands.findIndex((operand) => operand?.kind === 'blank');
  if (place < 0 || (place === 1 && step !== '*')) return undefined;
  const other = operands[1 - place];
  const isIdle = other?.kind !== 'number' || isOfBlanks(other) || [0, 1].includes(Math.abs(constantOf(other)));
  return isIdle ? undefined : place;
}

export const MISSING_INPUTS: Rule = {
  at: ['*', '/', '-'],
  look(site) {
    const place = placeOfBlank(site);
    const part = place === undefined ? undefined : partsOf(site).at(place);
    const blank = part && cellNamedBy(site, part);
    const { entry } = site.cell;
    if (!blank || entry.kind !== 'formula' || allPartsOf(entry.expression).some(asksIfBlank)) return undefined;
    const address = addressFrom(site.cell, blank);
    const trap: Trap = {
      key: `missing input ${place}`,
      warning: `${part.kind === 'name' ? `${part.name} (${address})` : address} is blank, and counts as zero.`,
      fixes: () => [{ label: `Write 0 in ${address}`, edits: [{ ...blank.ref, entry: '0' }] }],
    };
    return part.kind === 'name' ? trap : byLabels(site, () => (hasRowHeading(blank.sheet, blank.ref) ? [trap] : []));
  },
};
