/** Text that is sought among numbers, and can match none of them. */
import { parseEntry } from '../../../language/entry';
import { isOrdering, valueSpelledBy } from '../../functions/criteria';
import { NUMBERS } from '../finder';
import { addressFrom, quote, replacing } from '../rewording';
import { BY_CRITERIA, LOOKUPS, searchesOf, type Search } from '../searches';
import { atEach, type Rule, type Site, type Suspicion, type Trap } from '../trap';

/** `">B1"`, or `">"&B1` with B1 blank. A bare `"><"` is a known way to count text. */
function limitOfText({ operator, key, list, part }: Search, site: Site): Trap | undefined {
  const limit = key.kind === 'text' ? key.text.trim() : '';
  const isWorded = key.kind === 'blank' || /[\p{L}\d]/u.test(limit);
  if (!isOrdering(operator) || !isWorded || !NUMBERS.isIn(list)) return undefined;
  const isReference = (): boolean => {
    const entry = parseEntry(`=${limit}`);
    const meant = entry.kind === 'formula' ? entry.expression : undefined;
    const name = meant?.kind === 'name' && site.references.nameTable.find(meant.name, site.cell.sheet.index);
    return part.kind === 'text' && (meant?.kind === 'cell' || Boolean(name));
  };
  const joined = `"${operator}"&${limit}`;
  return {
    key: `criterion ${operator}${limit}`,
    warning: `No number meets the criterion ${quote(operator + limit)}, since its limit is ${limit ? 'text' : 'blank'}.`,
    fixes: () => [isReference() ? replacing(site, part, joined, `Write ${joined}`) : undefined],
  };
}

/** `"10-32"` is text, but the same thing typed in a cell has become a range. */
function keyAsTyped({ operator, key, list }: Search, site: Site): Suspicion | undefined {
  if (isOrdering(operator) || key.kind !== 'text' || list.kind !== 'area' || !/\d/.test(key.text)) return undefined;
  const { kind } = parseEntry(key.text);
  if ((kind !== 'input' && kind !== 'number') || valueSpelledBy(key) || !NUMBERS.isIn(list)) return undefined;
  const [sought, numbers] = [key.text.trim().toLowerCase(), NUMBERS.cellsIn(list)];
  return function* () {
    for (const source of numbers) {
      if (source.text.trim().toLowerCase() !== sought) continue;
      const address = addressFrom(site.cell, source);
      yield {
        key: `sought ${key.text}`,
        warning: `The text ${quote(key.text)} does not match ${address}, which is read as a value.`,
        fixes: () => [{ label: `Make ${address} text`, edits: [{ ...source.ref, entry: `'${source.text}` }] }],
      };
    }
  };
}

export const CRITERIA_RULES: readonly Rule[] = [
  atEach(BY_CRITERIA, searchesOf, limitOfText),
  atEach([...BY_CRITERIA, ...LOOKUPS], searchesOf, keyAsTyped),
];
