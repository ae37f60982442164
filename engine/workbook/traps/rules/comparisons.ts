/** In Excel any number is less than any text, and any text less than FALSE, so comparing two of them says nothing. */
import { parseEntry } from '../../../language/entry';
import type { Expression } from '../../../language/syntax';
import { isComparison } from '../../compile/comparison';
import { cellsBehind } from '../../graph/cell';
import type { Fix } from '../../results';
import type { Mismatch } from '../../values/meetings';
import { branchesOf } from '../finder';
import { resemblanceOf } from '../lookalikes';
import { allPartsOf, isBracketed, partGiving } from '../parts';
import { quote, replacing, typed } from '../rewording';
import { atMeetings, type Rule, type Site, type Suspicion, type Trap } from '../trap';
import { liveBranchesOf } from '../varying';

const compares = (part: Expression): part is Expression & { kind: 'binary' } =>
  part.kind === 'binary' && isComparison(part.operator);

/** `a<b<c` as `AND(a<b, b<c)`. */
function unchained(site: Site): Fix | undefined {
  const { entry } = site.cell;
  const leadsHere = (part: Expression): boolean =>
    part === site.expression || (compares(part) && !isBracketed(part.left) && leadsHere(part.left));
  const chain =
    (entry.kind === 'formula' && site.isInEntry && allPartsOf(entry.expression).find(leadsHere)) || site.expression;
  const links: string[] = [];
  for (let link = chain; compares(link); link = link.left) {
    const { left, operator, right } = link;
    const isLast = !compares(left) || isBracketed(left);
    links.unshift(typed(site, isLast ? left : left.right) + operator + typed(site, right));
    if (isLast) break;
  }
  const joined = `AND(${links.join(', ')})`;
  return links.length > 1 ? replacing(site, chain, joined, `Write ${joined}`) : undefined;
}

function truthWithNumber({ sides }: Mismatch, site: Site): Trap | undefined {
  if (sides.some(({ kind }) => kind === 'text')) return undefined;
  return {
    key: 'chain',
    warning:
      'A TRUE or FALSE is compared with a number, as when comparisons are chained. As in Excel, the number’s size then plays no part.',
    fixes: () => [unchained(site)],
  };
}

/** Asking whether a cell is "No" is fine, whatever it holds. Asking whether it is "5" is not. */
function textWithNumber({ operator, sides }: Mismatch, site: Site): Trap | Suspicion | undefined {
  const side = sides.find((each) => each.kind === 'text');
  if (!side) return undefined;
  const isValue = resemblanceOf(side.text) === 'value';
  if (!isValue && (operator === '=' || operator === '<>')) return undefined;
  const fix = (): Fix | undefined => {
    const [part, text] = [partGiving(site, side), side.text.trim()];
    if (part?.kind === 'text' && parseEntry(text).kind === 'number')
      return replacing(site, part, text, 'Take off the quotation marks');
    const source = cellsBehind(site.cell.precedents).find((each) => each.value === side && each.entry.kind === 'text');
    const { kind } = parseEntry(text);
    if (!source || (kind !== 'number' && kind !== 'input')) return undefined;
    return { label: `Make ${source.address} a value`, edits: [{ ...source.ref, entry: text }] };
  };
  const trap: Trap = {
    key: `compared ${side.text}`,
    warning: `A number is compared with ${side.text === '' ? 'empty text' : `the text ${quote(side.text)}`}. As in Excel, its size then plays no part.`,
    fixes: () => [fix()],
  };
  const choice = site.operands.find((each) => each?.kind === 'either' && branchesOf(each).includes(side));
  return choice?.kind === 'either' ? () => (liveBranchesOf(site, choice).includes(side) ? [trap] : []) : trap;
}

export const COMPARISON_RULES: readonly Rule[] = [
  atMeetings('mismatch', truthWithNumber),
  atMeetings('mismatch', textWithNumber),
];
