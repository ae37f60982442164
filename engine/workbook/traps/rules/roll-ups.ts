/** A check shows Pass or Fail, but its value is TRUE or FALSE. A summary that takes one for the other misses each failure. */
import { isSingle } from '../../compile/arrays';
import { decided } from '../../compile/choice';
import { matchesPattern } from '../../functions/matching';
import type { Cell } from '../../graph/cell';
import type { Mismatch } from '../../values/meetings';
import type { Definite, Single } from '../../values/values';
import { branchesOf, Finder, NUMBERS } from '../finder';
import { itemsIn, placeOf } from '../items';
import { partGiving, partsOf } from '../parts';
import { addressFrom, quote, replacing, typed } from '../rewording';
import { BY_CRITERIA, LOOKUPS, searchesOf, type Search } from '../searches';
import { constantOf } from '../traces';
import { atEach, atMeetings, type Rule, type Site, type Trap } from '../trap';
import { liveBranchesOf, rangeOf } from '../varying';
import { makingCheck, saysNothing, truthIn, verdictIn } from '../verdict-words';

const mayBe = (truth: boolean, value: Definite): boolean =>
  value.kind === 'number' && value.logical && decided(value.amount) !== !truth;
const wordOf = (value: Definite): boolean | undefined => (value.kind === 'text' ? truthIn(value.text) : undefined);
const isRemark = (value: Definite): boolean => value.kind === 'text' && !saysNothing(value.text);
const nameOf = (truth: boolean): string => (truth ? 'TRUE' : 'FALSE');

/** Each for FALSE, and then for TRUE. */
const TRUTHS = [false, true].map((truth) => new Finder((value) => mayBe(truth, value)));
const WORDS = [false, true].map((truth) => new Finder((value) => wordOf(value) === truth));
const REMARKS = new Finder(isRemark);

function wordForTruth(word: string, truth: boolean, fixes: Trap['fixes']): Trap {
  return {
    key: `word ${word}`,
    warning: `The text ${quote(word)} never matches ${nameOf(truth)}, which is the value of a check that ${truth ? 'passes' : 'fails'}.`,
    fixes,
  };
}

/** `A1<>"Fail"` */
function comparedWithWord({ operator, sides }: Mismatch, site: Site): Trap | undefined {
  const word = sides.find((side) => side.kind === 'text');
  const truth = word && wordOf(word);
  if (!word || truth === undefined || (operator !== '=' && operator !== '<>')) return undefined;
  if (!sides.some((side) => mayBe(truth, side))) return undefined;
  return wordForTruth(word.text, truth, () => {
    const part = partGiving(site, word);
    return [part?.kind === 'text' ? replacing(site, part, nameOf(truth), `Write ${nameOf(truth)}`) : undefined];
  });
}

/** `COUNTIF(checks, "Fail")`, and `COUNTIF(words, FALSE)`. */
function soughtAsWord({ operator, key, list, part }: Search, site: Site): Trap | undefined {
  const truth = key.kind === 'number' && key.logical ? decided(key.amount) : wordOf(key);
  if (truth === undefined || !(key.kind === 'text' ? TRUTHS : WORDS)[Number(truth)].isIn(list)) return undefined;
  if (key.kind !== 'text') {
    const warning = `The range has words such as “${truth ? 'Pass' : 'Fail'}” in it, which never match ${nameOf(truth)}.`;
    return { key: `truth ${nameOf(truth)}`, warning };
  }
  const criterion = operator === '=' ? nameOf(truth) : `"${operator}${nameOf(truth)}"`;
  return wordForTruth(key.text, truth, () => [
    part.kind === 'text' ? replacing(site, part, criterion, `Write ${criterion}`) : undefined,
  ]);
}

/** Typed text is a heading, unless it is a verdict. What a formula gives is an outcome. */
function* skippedOutcomes({ cell, step }: Site, value: Single, source?: Cell): Generator<Trap> {
  const isOutcome = (each: Definite): boolean =>
    wordOf(each) !== undefined || (source?.entry.kind === 'formula' && isRemark(each));
  const outcome = branchesOf(value).findLast(isOutcome);
  if (outcome?.kind !== 'text') return;
  yield {
    key: `outcome ${outcome.text}`,
    warning: `${step} passes over ${quote(outcome.text)}${source ? ` in ${addressFrom(cell, source)}` : ''}, which is text, and neither TRUE nor FALSE.`,
    fixes: () => [source && makingCheck(source)],
  };
}

/** `AND(A1:A9)` over cells that give "PASS" or "FAIL". */
const WORDS_IN_LOGIC = atEach(
  ['AND', 'OR'],
  ({ operands }) => operands,
  (range, site) => {
    if (!range || isSingle(range) || !REMARKS.isIn(range)) return undefined;
    if (range.kind === 'matrix') return () => range.rows.flat().flatMap((item) => [...skippedOutcomes(site, item)]);
    const sources = REMARKS.cellsIn(range);
    return function* () {
      for (const source of sources) yield* skippedOutcomes(site, source.value, source);
    };
  },
);

/** `SUM(faults)=0`. But `MAX(IF(A1:A9>0, B1:B9))` gives FALSE so that it will be skipped. */
const TRUTHS_IN_TOTAL: Rule = {
  at: ['SUM', 'SUMPRODUCT', 'PRODUCT', 'MIN', 'MAX'],
  look(site) {
    const part = partsOf(site).find((each, i) => {
      const range = site.operands[i];
      if (!range || isSingle(range) || (each.kind === 'call' && each.name === 'IF')) return false;
      return !NUMBERS.isIn(range) && TRUTHS.some((truths) => truths.isIn(range));
    });
    if (!part) return undefined;
    const counted = part.kind === 'binary' ? `--(${typed(site, part)})` : `--${typed(site, part)}`;
    return {
      key: 'truths',
      warning: `${site.step} passes over TRUE and FALSE in a range, and this one holds no numbers.`,
      fixes: () => [replacing(site, part, counted, 'Count TRUE as 1 and FALSE as 0')],
    };
  },
};

const MAY_BE_NEGATIVE = new Finder((value) => value.kind === 'number' && !value.logical && !(constantOf(value) >= 0));

/** `AND(A1:A9)` over flags of 1 and −1, or over margins. */
const NEGATIVES_IN_LOGIC = atEach(
  ['AND', 'OR'],
  ({ operands }) => operands,
  (operand, site) => {
    if (!operand || !MAY_BE_NEGATIVE.isIn(operand)) return undefined;
    const items = itemsIn(operand, MAY_BE_NEGATIVE);
    return function* () {
      for (const item of items) {
        if (!liveBranchesOf(site, item.value).some((each) => each.kind === 'number' && rangeOf(site, each).lo < 0))
          continue;
        const part = partGiving(site, operand);
        yield {
          key: 'negative as true',
          warning: `${site.step} takes a negative number${placeOf(site, item)} for TRUE. Only zero is FALSE.`,
          fixes: () => [part && replacing(site, part, `${typed(site, part)}>0`, 'Take only positive numbers for TRUE')],
        };
      }
    };
  },
);

/** `"*OK"` matches "Not OK" too. */
function matchesDenial({ key, list, part }: Search, site: Site): Trap | undefined {
  const stem = key.kind === 'text' ? /^[*?]+([^*?]+)\**$/.exec(key.text)?.[1].trim() : undefined;
  if (key.kind !== 'text' || !stem || !/^[a-z ]+$/i.test(stem) || verdictIn(stem) !== true) return undefined;
  const denial = new RegExp(`\\b(?:not?|non|un|n)[ -]?${stem}`, 'i');
  // The formula may take those off again.
  if (denial.test(site.cell.text)) return undefined;
  const word = [...itemsIn(list, REMARKS)]
    .flatMap(({ value }) => branchesOf(value))
    .find((each) => each.kind === 'text' && denial.test(each.text) && matchesPattern(each.text, key.text));
  if (word?.kind !== 'text') return undefined;
  const exact = typed(site, part).replace(/[*?]+ ?/, '');
  return {
    key: `matches ${word.text}`,
    warning: `The criterion ${quote(key.text)} matches ${quote(word.text)} too.`,
    fixes: () => [part.kind === 'text' ? replacing(site, part, exact, `Write ${exact}`) : undefined],
  };
}

export const ROLL_UP_RULES: readonly Rule[] = [
  atMeetings('mismatch', comparedWithWord),
  atEach([...BY_CRITERIA, ...LOOKUPS], searchesOf, soughtAsWord),
  atEach(BY_CRITERIA, searchesOf, matchesDenial),
  WORDS_IN_LOGIC,
  NEGATIVES_IN_LOGIC,
  TRUTHS_IN_TOTAL,
];
