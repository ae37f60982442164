/** A criterion such as `"≥11"` or `" >11"` has no operator that Excel knows, so it looks for those very characters. */
import type { Expression } from '../../../language/syntax';
import { NUMBERS, TEXTS } from '../finder';
import { itemsIn } from '../items';
import { quote, replacing } from '../rewording';
import { BY_CRITERIA, searchesOf, type Search } from '../searches';
import { atEach, type Site, type Trap } from '../trap';

const SPELLINGS = {
  '>=': '≥ ⩾ ≧ => >=',
  '<=': '≤ ⩽ ≦ =< <=',
  '<>': '≠ != <>',
  '>': '> ＞',
  '<': '< ＜',
  '=': '== =',
};
const MEANINGS = new Map(
  Object.entries(SPELLINGS).flatMap(([meant, all]) => all.split(' ').map((each) => [each, meant] as const)),
);
const OPERATOR = new RegExp(`^\\s*(${[...MEANINGS.keys()].sort((a, b) => b.length - a.length).join('|')})`);

/** Of `"≥"&A3`, the text at its start. */
const startOf = (part: Expression): Expression =>
  part.kind === 'binary' && part.operator === '&' ? startOf(part.left) : part;

function misspeltOperator({ operator, key, list, part }: Search, site: Site): Trap | undefined {
  if (operator !== '=' || key.kind !== 'text') return undefined;
  // The first character of "=>" has been taken for the operator.
  const criterion = /^[<>=]/.test(key.text) ? `=${key.text}` : key.text;
  const [written, spelling = ''] = OPERATOR.exec(criterion) ?? [];
  const meant = MEANINGS.get(spelling);
  if (!written || !meant || (meant !== '<>' && !NUMBERS.isIn(list))) return undefined;
  // Bins are labelled so.
  for (const { value } of itemsIn(list, TEXTS)) if (value.kind === 'text' && value.text === key.text) return undefined;
  const start = startOf(part);
  const mended =
    start.kind === 'text' && start.value.startsWith(written)
      ? `"${meant}${start.value.slice(written.length).replaceAll('"', '""')}"`
      : undefined;
  return {
    key: `operator ${written}`,
    warning: `Nothing meets the criterion ${quote(criterion)}, which is read as text to find. It must start with ${meant}.`,
    fixes: () => [mended === undefined ? undefined : replacing(site, start, mended, `Write ${mended}`)],
  };
}

export const MISSPELT_OPERATORS = atEach(BY_CRITERIA, searchesOf, misspeltOperator);
