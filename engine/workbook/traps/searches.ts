/** What a lookup or a function with criteria looks for, and where. */
import type { Expression } from '../../language/syntax';
import { criterionOf, type Criterion } from '../functions/criteria';
import type { Definite, Value } from '../values/values';
import { branchesOf } from './finder';
import { partsOf } from './parts';
import type { Site } from './trap';

export interface Search extends Criterion {
  readonly list: Value;
  /** The argument that gives the key. */
  readonly part: Expression;
  readonly listPart?: Expression;
}

export const EQUALITIES = ['=', '<>'];
export const LOOKUPS = ['VLOOKUP', 'HLOOKUP', 'LOOKUP', 'MATCH', 'XMATCH', 'XLOOKUP'];
export const BY_CRITERIA = ['COUNTIF', 'COUNTIFS', 'SUMIF', 'SUMIFS', 'AVERAGEIF', 'AVERAGEIFS', 'MAXIFS', 'MINIFS'];

/** The part of a lookup's table that holds its keys. */
export function keysOf({ step, wholes }: Site): Value | undefined {
  const table = wholes?.[1];
  if (table?.kind !== 'area' || !/^[VH]?LOOKUP$/.test(step)) return table;
  const { top, left, bottom, right } = table;
  const isAcross = step === 'HLOOKUP' || (step === 'LOOKUP' && right - left > bottom - top);
  return isAcross ? { ...table, bottom: top } : { ...table, right: left };
}

export function searchesOf(site: Site): Search[] {
  const { step, operands, wholes = [] } = site;
  const isLookup = LOOKUPS.includes(step);
  const searches: Search[] = [];
  const parts = partsOf(site);
  for (const [i, part] of parts.entries()) {
    const given = wholes[i] ? undefined : operands[i];
    const list = isLookup ? i === 0 && keysOf(site) : wholes[i - 1];
    if (!list || !given || given.kind === 'area') continue;
    for (const key of (given.kind === 'matrix' ? given.rows.flat() : [given]).flatMap(branchesOf))
      searches.push({
        ...(isLookup ? { operator: '=', key } : criterionOf(key)),
        list,
        part,
        listPart: parts[isLookup ? 1 : i - 1],
      });
  }
  return searches;
}

/** The range that a function with criteria totals, where that is not the one that it searches. */
export function summedBy({ step, operands }: Site): Value | undefined {
  return step.startsWith('COUNT') ? undefined : step.endsWith('IFS') ? operands[0] : operands.at(2);
}

/** `A2="FAIL"` looks for a word too, and `A2=FALSE` for a truth value. */
export function comparisonsOf(site: Site): Search[] {
  const [left, right] = site.operands;
  const isKey = (side: Value | undefined): side is Definite =>
    side?.kind === 'text' || (side?.kind === 'number' && side.logical);
  if (!left || !right || (!isKey(left) && !isKey(right))) return [];
  const [first, second] = partsOf(site);
  const operator = site.step === '=' ? '=' : '<>';
  if (isKey(right) && first.kind !== 'text')
    return [{ operator, key: right, list: left, part: second, listPart: first }];
  return isKey(left) ? [{ operator, key: left, list: right, part: first, listPart: second }] : [];
}
