/** A sum by a label leaves out, in silence, each row whose label is not quite the one sought. */
import { asTextEntry } from '../../../language/entry';
import { sheetOf } from '../../graph/sheet';
import { addressFrom, quote } from '../rewording';
import { BY_CRITERIA, searchesOf, type Search } from '../searches';
import { atEach, type Rule, type Site, type Trap } from '../trap';

const MOST_EXTRA = 3;
/** Shorter labels that differ in a letter, as VDDA and VDDB do, are mostly different things. */
const SHORTEST_WORD = 5;

const unspaced = (text: string): string => text.replace(/[\s_]+/g, '').replace(/[‐-―−]/g, '-');

/** One letter is added, left out or changed, or two are swapped. A last letter mostly tells things apart. */
function isSlipOf(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const [restA, restB] = [a.slice(at), b.slice(at)];
  if (Math.min(a.length, b.length) < SHORTEST_WORD || /\d/.test(restA.slice(0, 1) + restB.slice(0, 1))) return false;
  const isSwapped = restA[0] === restB[1] && restA[1] === restB[0] && restA.slice(2) === restB.slice(2);
  const isChanged = restA.length > 1 && restA.slice(1) === restB.slice(1);
  return isSwapped || isChanged || restA.slice(1) === restB || restA === restB.slice(1);
}

function nearKey({ operator, key, list }: Search, site: Site): Trap | undefined {
  if (operator !== '=' || key.kind !== 'text' || list.kind !== 'area' || /[*?~]|^\s*$/.test(key.text)) return undefined;
  const sheet = sheetOf(list);
  const sought = key.text.toLowerCase();
  const labels = new Map<string, [row: number, col: number]>();
  for (let row = list.top, last = Math.min(list.bottom, sheet.lastRowIn(list.left, list.right)); row <= last; row++) {
    const value = sheet.valueAt(row, list.left);
    if (value.kind === 'text' && Math.abs(value.text.length - sought.length) <= MOST_EXTRA && !labels.has(value.text))
      labels.set(value.text, [row, list.left]);
  }
  const others = [...labels].filter(([label]) => label.toLowerCase() !== sought);
  const isUnmatched = others.length === labels.size && site.step.startsWith('SUM');
  const near = others.find(
    ([label]) =>
      unspaced(label.toLowerCase()) === unspaced(sought) || (isUnmatched && isSlipOf(label.toLowerCase(), sought)),
  );
  const source = near && sheet.cellAt(...near[1]);
  if (!near || !source) return undefined;
  const address = addressFrom(site.cell, source);
  const edit = { ...source.ref, entry: asTextEntry(key.text) };
  return {
    key: `near ${near[0]}`,
    warning: `${site.step} seeks ${quote(key.text)}, and so leaves out ${quote(near[0])} in ${address}.`,
    fixes: () => [
      source.entry.kind === 'text' ? { label: `Write ${quote(key.text)} in ${address}`, edits: [edit] } : undefined,
    ],
  };
}

export const NEAR_KEYS: Rule = atEach(BY_CRITERIA, searchesOf, nearKey);
