import type { Expression } from '../../language/syntax';
import type { Single } from '../values/values';
import { isComparison } from './comparison';

const CONNECTIVES = new Set(['AND', 'OR', 'NOT']);

/** As in `F39="No"` and `mode=2`. */
function asksForSetting(subject: Expression, setting: Expression): boolean {
  if (setting.kind === 'text' || setting.kind === 'boolean') return true;
  const isReference = subject.kind === 'cell' || subject.kind === 'name';
  return isReference && setting.kind === 'number' && !setting.unit && setting.value.isInteger();
}

function limitsNumber(test: Expression): boolean {
  if (test.kind === 'call') return test.name === 'SPEC' || (CONNECTIVES.has(test.name) && test.args.some(limitsNumber));
  if (test.kind !== 'binary' || !isComparison(test.operator)) return false;
  const { operator, left, right } = test;
  return (operator !== '=' && operator !== '<>') || !(asksForSetting(left, right) || asksForSetting(right, left));
}

/**
 * Whether a formula that is written like a check is no requirement: no tolerance reaches it, and it only tests settings
 * and text. A limit on plain numbers stays one, since a design that breaks it fails with or without tolerances.
 */
export function isHelper(root: Expression, value: Single): boolean {
  return value.kind === 'number' && typeof value.amount !== 'number' && !limitsNumber(root);
}
