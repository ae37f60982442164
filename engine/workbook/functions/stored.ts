import { toMatrix } from '../compile/arrays';
import type { SpreadsheetFunction } from '../compile/call';
import { isFork, isUnion, stacked } from '../compile/open-references';
import { nodesIn } from '../values/texts';
import { uncomputable, type Single } from '../values/values';

const REACHED = uncomputable(
  'A tolerance reaches a formula that Leeway cannot work out, so its stored value no longer serves.',
);

const varies = (value: Single): boolean => value.kind === 'either' || nodesIn(value).length > 0;

/** Import writes it in place of a formula that links to another file, or calls a macro or a function that Leeway lacks. */
export const STORED: SpreadsheetFunction = {
  name: 'STORED',
  parameters: ['value', 'formula', '[cells]', '…'],
  summary:
    'The value that Excel stored for a formula that Leeway cannot work out. An error if a tolerance reaches its cells.',
  compile(call) {
    for (let i = 2; i < call.count; i++) {
      const passed = call.passed(i);
      if (isFork(passed)) return REACHED;
      const cells = toMatrix(isUnion(passed) ? stacked(passed.areas) : passed);
      if (cells.kind === 'error') return cells;
      for (const value of cells.rows.flat()) {
        if (varies(value)) return REACHED;
        // Such as another stand-in that a tolerance has reached.
        if (value.kind === 'error' && value.fatal) return value;
      }
    }
    return call.operand(0);
  },
};
