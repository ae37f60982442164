/** A summary looks for "FAIL" among cells that say "NG", or for FALSE among ones and zeros. It finds none, whatever the design. */
import type { Expression } from '../../../language/syntax';
import { decided } from '../../compile/choice';
import { isOrdering } from '../../functions/criteria';
import { matchesPattern } from '../../functions/matching';
import type { Cell } from '../../graph/cell';
import type { Definite } from '../../values/values';
import { branchesOf, Finder, NUMBERS, TEXTS } from '../finder';
import { itemsIn, type Item } from '../items';
import { allPartsOf, childrenOf } from '../parts';
import { quote, replacing } from '../rewording';
import { BY_CRITERIA, comparisonsOf, EQUALITIES, LOOKUPS, searchesOf, type Search } from '../searches';
import { cellNamedBy } from '../surroundings';
import { atEach, type Rule, type Site, type Trap } from '../trap';
import { saysNothing, truthIn, verdictIn } from '../verdict-words';

const MOST_QUOTED = 4;

const WORDED_CHOICES = Finder.ofChoices((branches) => branches.some(({ kind }) => kind === 'text'));
const FAILURES = new Finder((value) => value.kind === 'text' && verdictIn(value.text) === false);
const TRUTHS = new Finder((value) => value.kind === 'number' && value.logical);

const textsAmong = (values: readonly Definite[]): string[] =>
  values.flatMap((value) => (value.kind === 'text' ? value.text : []));
const wordsOf = (items: Iterable<Item>): string[] => [
  ...new Set([...items].flatMap(({ value }) => textsAmong(branchesOf(value)))),
];

const literalsAmong = (parts: readonly Expression[]): string[] =>
  parts.flatMap((part) =>
    part.kind === 'array' ? literalsAmong(part.rows.flat()) : part.kind === 'text' ? part.value : [],
  );
const partsIn = (cell: Cell | undefined): Expression[] =>
  cell?.entry.kind === 'formula' ? allPartsOf(cell.entry.expression) : [];

/** The words that a formula looks for, as against those that it gives. */
const wordsSoughtBy = (cell: Cell): string[] =>
  literalsAmong(
    partsIn(cell).flatMap((part) => (part.kind === 'call' && /^IFS?$/.test(part.name) ? [] : childrenOf(part))),
  );

/** The fix that looks for the one word that can mean what the key does. */
function seeking(site: Site, { operator, part }: Search, truth: boolean | undefined, words: string[]): Trap['fixes'] {
  const meaningOf = (word: string): boolean | undefined => truthIn(word) ?? truthIn({ Y: 'yes', N: 'no' }[word] ?? '');
  const alike = words.filter((word) =>
    truth ? meaningOf(word) === true : meaningOf(word) !== true && !saysNothing(word),
  );
  if (truth === undefined || alike.length !== 1 || (part.kind !== 'text' && part.kind !== 'boolean')) return undefined;
  const sign = operator === '<>' && BY_CRITERIA.includes(site.step) ? operator : '';
  const written = `"${sign}${alike[0].replaceAll('"', '""')}"`;
  return () => [replacing(site, part, written, `Write ${written}`)];
}

function absence(site: Site, search: Search, sought: string, truth: boolean | undefined, words: string[]): Trap {
  const given = words.slice(0, MOST_QUOTED).map(quote).join(', ') + (words.length > MOST_QUOTED ? ', …' : '');
  return {
    key: `absent ${sought}`,
    warning: `This looks for ${sought}, which never matches what the cells give: ${given}.`,
    fixes: seeking(site, search, truth, words),
  };
}

function absentWord(search: Search, site: Site): Trap | undefined {
  const { operator, key, list, listPart } = search;
  if (isOrdering(operator) || key.kind !== 'text' || key.text === '') return undefined;
  const truth = truthIn(key.text);
  const seeksFailure = verdictIn(key.text) === false;
  if (!WORDED_CHOICES.isIn(list) && !(seeksFailure && FAILURES.isIn(list))) return undefined;
  const matches = (word: string, pattern = key.text): boolean =>
    EQUALITIES.includes(site.step) ? word.toLowerCase() === pattern.toLowerCase() : matchesPattern(word, pattern);
  const sought = wordsSoughtBy(site.cell);
  const isSought = (word: string): boolean => matches(word) || sought.some((each) => matches(word, each));
  const named = listPart && cellNamedBy(site, listPart);
  const itemsOf = (finder: Finder): Item[] => [...itemsIn(list, finder)].map((item) => ({ source: named, ...item }));

  const given = itemsOf(FAILURES).filter(({ source }) => source?.entry.kind !== 'text');
  const missed = seeksFailure ? wordsOf(given).filter((word) => verdictIn(word) === false && !isSought(word)) : [];
  const items = itemsOf(TEXTS);
  const choices = wordsOf(items.filter(({ value }) => value.kind === 'either'));
  const isCovered = choices.some((word) => isSought(word) && truthIn(word) !== true && !saysNothing(word));
  const isGiven = wordsOf(items).some((word) => matches(word));
  // A setting may have ruled out the branch that has it.
  const written = isGiven ? [] : items.flatMap(({ source }) => literalsAmong(partsIn(source)));
  const isPossible = isGiven || written.some((word) => matches(word));
  // A table of categories, or a lookup in one, may well have some that do not occur.
  const isOwnWord =
    truth !== undefined || (search.part.kind === 'text' && choices.some((word) => written.includes(word)));
  const isOpenEnded = items.some(({ value }) => branchesOf(value).some(({ kind }) => kind === 'phrase'));
  if (choices.length > 0 && isOwnWord && !isPossible && !isCovered && !(isOpenEnded && /[*?]/.test(key.text)))
    return absence(site, search, quote(key.text), truth, choices);
  if (missed.length === 0) return undefined;
  const trap = absence(site, search, quote(key.text), truth, missed);
  return isPossible ? { ...trap, fixes: undefined } : trap;
}

/** `COUNTIF(flags, FALSE)` over "Y" and "N". Words such as "Pass" in a range have a rule of their own. */
function absentTruth(search: Search, site: Site): Trap | undefined {
  const { operator, key, list } = search;
  const truth = key.kind === 'number' && key.logical ? decided(key.amount) : undefined;
  if (truth === undefined || isOrdering(operator) || !WORDED_CHOICES.isIn(list) || TRUTHS.isIn(list)) return undefined;
  const words = wordsOf(itemsIn(list, WORDED_CHOICES));
  if (!EQUALITIES.includes(site.step) && words.some((word) => truthIn(word) === truth)) return undefined;
  return absence(site, search, truth ? 'TRUE' : 'FALSE', truth, words);
}

/** `COUNTIF(flags, FALSE)` or `COUNTIF(flags, "Fail")` over ones and zeros, and `COUNTIF(checks, 0)`. */
function absentKind({ operator, key, list, part }: Search, site: Site): Trap | undefined {
  const isTruth = key.kind === 'number' && key.logical;
  const isFlag =
    key.kind === 'number' && part.kind === 'number' && (part.value.isZero() || part.value.toNumber() === 1);
  const isVerdict = key.kind === 'text' && verdictIn(key.text) !== undefined;
  if (isOrdering(operator) || !(isTruth || isFlag || isVerdict)) return undefined;
  const [present, absent] = isFlag ? [TRUTHS, NUMBERS] : [NUMBERS, TRUTHS];
  if (absent.isIn(list) || !present.isIn(list)) return undefined;
  if (isVerdict) {
    const mayGiveText = ({ source }: Item): boolean => partsIn(source).some((each) => each.kind === 'text');
    const items = [...itemsIn(list, NUMBERS)];
    const areFlags = items.every(({ source }) =>
      partsIn(source).some((each) => each.kind === 'call' && each.name === 'IF'),
    );
    if (!areFlags || items.some(mayGiveText) || TEXTS.isIn(list)) return undefined;
  }
  const truth = key.kind === 'number' ? decided(key.amount) : undefined;
  const written = isFlag ? (truth ? 'TRUE' : 'FALSE') : truth ? '1' : '0';
  const canFix = operator === '=' && (isFlag || part.kind === 'boolean');
  return {
    key: 'absent kind',
    warning: isFlag
      ? `${site.step} looks for a number, which never matches the TRUE or FALSE of these cells.`
      : `${site.step} looks for ${isTruth ? 'TRUE or FALSE' : 'a word'}, which never matches the numbers in these cells.`,
    fixes: () => [canFix ? replacing(site, part, written, `Write ${written}`) : undefined],
  };
}

const inWords = (search: Search, site: Site): Trap | undefined => absentWord(search, site) ?? absentTruth(search, site);

export const ABSENT_WORD_RULES: readonly Rule[] = [
  atEach([...BY_CRITERIA, ...LOOKUPS], searchesOf, inWords),
  atEach(EQUALITIES, comparisonsOf, inWords),
  atEach(BY_CRITERIA, searchesOf, absentKind),
];
