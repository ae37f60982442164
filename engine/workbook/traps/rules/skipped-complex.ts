/** To Excel a complex number is text, so SUM and its like pass over one, though + would add it. */
import { Finder } from '../finder';
import { RANGE, type Rule } from '../trap';

const COMPLEX_NUMBERS = new Finder((value) => value.kind === 'complex');
const SUMMARIES = new Map(
  Object.entries({
    SUM: 'IMSUM',
    PRODUCT: 'IMPRODUCT',
    AVERAGE: 'IMSUM',
    SUMPRODUCT: 'IMSUM',
    SUMSQ: 'IMABS',
    MIN: 'IMABS',
    MAX: 'IMABS',
  }),
);

export const SKIPPED_COMPLEX: Rule = {
  at: [RANGE],
  look({ step, wholes = [] }) {
    const instead = SUMMARIES.get(step);
    if (!instead || !wholes.some((range) => COMPLEX_NUMBERS.isIn(range))) return undefined;
    return { key: 'complex', warning: `${step} passes over complex numbers, as it does in Excel. Use ${instead}.` };
  },
};
