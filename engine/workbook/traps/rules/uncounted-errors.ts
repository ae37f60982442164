/** A cell that is an error meets no criterion, so a count of failures misses the check that could not be made. */
import type { Expression } from '../../../language/syntax';
import { decided } from '../../compile/choice';
import { isComparison } from '../../compile/comparison';
import { cellsUsing, type Cell } from '../../graph/cell';
import { nodesIn } from '../../values/texts';
import type { Definite } from '../../values/values';
import { Finder } from '../finder';
import { itemsIn, placeOf, type Item } from '../items';
import { allPartsOf } from '../parts';
import { replacing, typed } from '../rewording';
import { BY_CRITERIA, searchesOf, type Search } from '../searches';
import { userOf } from '../surroundings';
import { atEach, isCrowded, type Site, type Suspicion } from '../trap';
import { liveBranchesOf } from '../varying';
import { truthIn } from '../verdict-words';

const MOST_HELPERS = 2;

const isError = (value: Definite): boolean => value.kind === 'error';

const ERRORS = new Finder(isError);
/** Whether one of these is an error changes with the tolerances. */
const VARYING = new Finder(
  (value) => isError(value) || nodesIn(value).length > 0,
  () => true,
);

const compares = (part: Expression | undefined): boolean =>
  part?.kind === 'binary' ? isComparison(part.operator) : part?.kind === 'call' && part.name === 'SPEC';

/** In its own formula, or in one that uses it. */
function reachesComparison(cell: Cell, helpers = MOST_HELPERS): boolean {
  if (cell.entry.kind === 'formula' && allPartsOf(cell.entry.expression).some(compares)) return true;
  return helpers >= 0 && cellsUsing(cell).some((user) => reachesComparison(user, helpers - 1));
}

function truthOf(key: Definite): boolean | undefined {
  if (key.kind === 'text') return truthIn(key.text);
  return key.kind === 'number' && key.logical ? decided(key.amount) : undefined;
}

function mayBeError(site: Site, { value, source }: Item): boolean {
  // NA() is how a sheet says that a row does not apply.
  if (value.kind === 'error') return value.code !== '#N/A' || !/\bNA\(/i.test(source?.text ?? '');
  return liveBranchesOf(site, value).some(isError) || nodesIn(value).some((node) => site.network.isDoubtful(node));
}

/** A count of passes, or of all that is not a pass, goes the safe way. */
function uncountedErrors({ operator, key, list, listPart }: Search, site: Site): Suspicion | undefined {
  const truth = truthOf(key);
  if (operator === '<>' || truth === true || key.kind === 'error' || key.kind === 'blank') return undefined;
  const isOfFailures = truth === false || (site.step.startsWith('COUNT') && compares(userOf(site)));
  // A table of counts is too large to go through after each edit, so only those that are compared are.
  const mayBeCompared = site.step.startsWith('COUNT') && !isCrowded(site);
  const finder = isOfFailures || mayBeCompared ? VARYING : ERRORS;
  if (!finder.isIn(list) || /\bISERR(?:OR)?\(/i.test(site.cell.text)) return undefined;
  const [possible, certain] = [itemsIn(list, finder), itemsIn(list, ERRORS)];
  const counting = listPart && `(${typed(site, site.expression)}+SUMPRODUCT(--ISERROR(${typed(site, listPart)})))`;
  const canFix = counting && site.step === 'COUNTIF' && truth === false;
  return function* () {
    for (const item of isOfFailures || reachesComparison(site.cell) ? possible : certain) {
      if (!mayBeError(site, item)) continue;
      const error = item.value.kind === 'error' ? item.value.code : 'what may be an error';
      yield {
        key: 'uncounted error',
        warning: `${site.step} passes over ${error}${placeOf(site, item)}, since an error meets no criterion.`,
        fixes: () => [canFix ? replacing(site, site.expression, counting, 'Count errors too') : undefined],
      };
    }
  };
}

export const UNCOUNTED_ERRORS = atEach(BY_CRITERIA, searchesOf, uncountedErrors);
