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

const wordsWrittenIn = (items: readonly Item[]): string[] =>
  items.flatMap(({ source }) => literalsAmong(partsIn(source)));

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

/** A search for a word, among cells that give words. */
class WordSearch {
  private readonly otherKeys: string[];

  constructor(
    readonly word: string,
    readonly search: Search,
    private readonly site: Site,
  ) {
    this.otherKeys = wordsSoughtBy(site.cell);
  }

  matches(given: string, pattern = this.word): boolean {
    const isExact = EQUALITIES.includes(this.site.step);
    return isExact ? given.toLowerCase() === pattern.toLowerCase() : matchesPattern(given, pattern);
  }

  /** By this search, or by another in the same formula. */
  isSought(given: string): boolean {
    return this.matches(given) || this.otherKeys.some((key) => this.matches(given, key));
  }

  itemsOf(finder: Finder): Item[] {
    const { list, listPart } = this.search;
    const named = listPart && cellNamedBy(this.site, listPart);
    return [...itemsIn(list, finder)].map((item) => ({ source: named, ...item }));
  }

  /** A setting may have ruled out the branch that has the word, so the formulas are read too. */
  canMatch(items: readonly Item[]): boolean {
    const isMatch = (given: string): boolean => this.matches(given);
    return wordsOf(items).some(isMatch) || wordsWrittenIn(items).some(isMatch);
  }

  absenceFrom(words: string[]): Trap {
    return absence(this.site, this.search, quote(this.word), truthIn(this.word), words);
  }
}

/** No cell can give the word. */
function neverGiven(sought: WordSearch): Trap | undefined {
  const { word, search } = sought;
  const items = sought.itemsOf(TEXTS);
  const choices = wordsOf(items.filter(({ value }) => value.kind === 'either'));
  if (choices.length === 0 || sought.canMatch(items)) return undefined;
  const isCovered = choices.some((each) => sought.isSought(each) && truthIn(each) !== true && !saysNothing(each));
  // A table of categories, or a lookup in one, may well have some that do not occur.
  const isOwnWord =
    truthIn(word) !== undefined ||
    (search.part.kind === 'text' && wordsWrittenIn(items).some((each) => choices.includes(each)));
  const isOpenEnded = items.some(({ value }) => branchesOf(value).some(({ kind }) => kind === 'phrase'));
  return isOwnWord && !isCovered && !(isOpenEnded && /[*?]/.test(word)) ? sought.absenceFrom(choices) : undefined;
}

/** It looks for one word for failure, and some formulas give another. */
function otherFailures(sought: WordSearch): Trap | undefined {
  const given = sought.itemsOf(FAILURES).filter(({ source }) => source?.entry.kind !== 'text');
  const missed = wordsOf(given).filter((word) => verdictIn(word) === false && !sought.isSought(word));
  if (missed.length === 0) return undefined;
  const trap = sought.absenceFrom(missed);
  return sought.canMatch(sought.itemsOf(TEXTS)) ? { ...trap, fixes: undefined } : trap;
}

function absentWord(search: Search, site: Site): Trap | undefined {
  const { operator, key, list } = search;
  if (isOrdering(operator) || key.kind !== 'text' || key.text === '') return undefined;
  const mayMissFailures = verdictIn(key.text) === false && FAILURES.isIn(list);
  if (!mayMissFailures && !WORDED_CHOICES.isIn(list)) return undefined;
  const sought = new WordSearch(key.text, search, site);
  return neverGiven(sought) ?? (mayMissFailures ? otherFailures(sought) : undefined);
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
