import { partsOf } from '../parts';
import { quote } from '../rewording';
import type { Rule } from '../trap';

export const STORED_VALUE: Rule = {
  at: ['STORED'],
  look(site) {
    const formula = partsOf(site)[1];
    return {
      key: 'stored value',
      warning: `This is the value that Excel last stored for ${formula.kind === 'text' ? quote(formula.value) : 'a formula'}, which Leeway cannot work out. It follows no change.`,
    };
  },
};
