/** An IF gives a number for some parts and text for the others, so a summary leaves the others out. They are mostly those that fail. */
import type { Expression } from '../../../language/syntax';
import type { Graph } from '../../../solver/network/graph';
import { NEGATE, SUBTRACT } from '../../../solver/operations/arithmetic';
import { AT_MOST, LESS } from '../../../solver/operations/logic';
import { decided } from '../../compile/choice';
import type { Cell } from '../../graph/cell';
import type { Fix } from '../../results';
import type { Definite, Phrase, Single, Text, Value } from '../../values/values';
import { branchesOf, Finder } from '../finder';
import { itemsIn, placeOf, type Item } from '../items';
import { quote, replacing, typed } from '../rewording';
import { LOOKUPS } from '../searches';
import { atEach, type Site, type Suspicion, type Trap } from '../trap';
import { liveBranchesOf } from '../varying';
import { saysNothing, verdictIn } from '../verdict-words';

/** The end of its values that a function takes no notice of. */
const IGNORED_END = new Map(
  Object.entries({ MAX: 'low', MAXIFS: 'low', LARGE: 'low', MIN: 'high', MINIFS: 'high', SMALL: 'high' }),
);

const isWorded = (value: Definite): value is Text | Phrase => value.kind === 'text' || value.kind === 'phrase';
const wordsOf = (value: Text | Phrase): string =>
  value.kind === 'text' ? value.text : value.pieces.map((piece) => (typeof piece === 'string' ? piece : '…')).join('');

const MIXED = Finder.ofChoices((branches) => branches.some(isWorded) && branches.some(({ kind }) => kind === 'number'));

/** `IF(a>b, a-b, "")` leaves out the low values, and `IF(a<b, a, "")` the high ones. A flag such as 1 is above what it leaves out. */
function endDroppedBy(graph: Graph, choice: Single): 'low' | 'high' | undefined {
  if (choice.kind !== 'either' || choice.size > 2 || typeof choice.condition !== 'number') return undefined;
  const { condition, whenTrue, whenFalse } = choice;
  const kept = whenTrue.kind === 'number' ? whenTrue : whenFalse;
  if (kept.kind !== 'number') return undefined;
  if (typeof kept.amount !== 'number') return kept.amount.nearest > 0 ? 'low' : undefined;
  if (graph.operations[condition] !== LESS && graph.operations[condition] !== AT_MOST) return undefined;
  const sides = graph.argsOf(condition);
  const [smaller, larger] = kept === whenTrue ? sides : sides.toReversed();
  const [operation, args] = [graph.operations[kept.amount], graph.argsOf(kept.amount)];
  const added = operation === SUBTRACT ? args[0] : kept.amount;
  const taken = operation === SUBTRACT || operation === NEGATE ? args.at(-1) : undefined;
  if (added === larger || taken === smaller) return 'low';
  return added === smaller || taken === larger ? 'high' : undefined;
}

/** The one branch of a cell's IF or IFERROR that is text, and the other. */
function branchesWrittenIn({ entry }: Cell): { word: Expression; other: Expression } | undefined {
  const root = entry.kind === 'formula' ? entry.expression : undefined;
  if (root?.kind !== 'call' || !(root.name === 'IF' ? root.args.length === 3 : root.name === 'IFERROR'))
    return undefined;
  const [a, b] = root.args.slice(-2);
  if ((a.kind === 'text') === (b.kind === 'text')) return undefined;
  return a.kind === 'text' ? { word: a, other: b } : { word: b, other: a };
}

function keepingNumber(cell: Cell | undefined): Fix | undefined {
  const other = cell && branchesWrittenIn(cell)?.other;
  if (!cell || !other || other.kind === 'number') return undefined;
  const entry = `=${typed({ cell }, other)}`;
  return { label: `Write ${entry} in ${cell.address}`, edits: [{ ...cell.ref, entry }] };
}

function droppedTrap(site: Site, item: Item, words: string, fixes: Trap['fixes']): Trap {
  return {
    key: `dropped ${words}`,
    warning: `${site.step} passes over the parts that give ${words ? quote(words) : 'empty text'}${placeOf(site, item)}.`,
    fixes,
  };
}

function droppedNumbers(site: Site, item: Item): Trap[] {
  const { step, network } = site;
  const live = liveBranchesOf(site, item.value);
  const isMeant = (words: string): boolean => {
    const verdict = verdictIn(words);
    if (verdict === false) return false;
    const end = IGNORED_END.get(step);
    if (end && end === endDroppedBy(network.graph, item.value)) return true;
    // It counts as zero; or it filters an array; or its row applies to no part.
    const isLeftOut = /^(?:SUM|COUNT)/.test(step) || !item.source || live.every(isWorded);
    return isLeftOut && (verdict === true || saysNothing(words));
  };
  const dropped = live.filter(isWorded).map(wordsOf);
  return dropped.flatMap((words) =>
    isMeant(words) ? [] : droppedTrap(site, item, words, () => [keepingNumber(item.source)]),
  );
}

/** For a range that is read for its numbers. */
export function droppedPartsIn(range: Value, site: Site): Suspicion | undefined {
  if (/^(?:COUNT|AND|OR)$/.test(site.step) || LOOKUPS.includes(site.step) || !MIXED.isIn(range)) return undefined;
  const items = itemsIn(range, MIXED);
  return function* () {
    for (const item of items) yield* droppedNumbers(site, item);
  };
}

/** `IF(x<5, TRUE, "")` can never make AND false. But `IF(applies, x<5, "")` can. */
function droppedTruths(site: Site, item: Item): Trap[] {
  const isIdle = (value: Definite): boolean =>
    value.kind === 'number' ? decided(value.amount) === (site.step === 'AND') : isWorded(value);
  const word = liveBranchesOf(site, item.value).find((each) => each.kind === 'text' && saysNothing(each.text));
  if (word?.kind !== 'text' || !branchesOf(item.value).every(isIdle)) return [];
  const fix = (cell: Cell): Fix | undefined => {
    const [part, truth] = [branchesWrittenIn(cell)?.word, site.step === 'AND' ? 'FALSE' : 'TRUE'];
    return part && replacing({ cell, isInEntry: true }, part, truth, `Give ${truth} for them in ${cell.address}`);
  };
  return [droppedTrap(site, item, word.text, () => [item.source && fix(item.source)])];
}

export const DROPPED_TRUTHS = atEach(
  ['AND', 'OR'],
  ({ operands }) => operands,
  (range, site) => {
    if (!range || !MIXED.isIn(range)) return undefined;
    const items = itemsIn(range, MIXED);
    return () => [...items].flatMap((item) => droppedTruths(site, item));
  },
);
