/** A cell that is an error meets no criterion, so a count of failures misses the check that could not be made. */
import { decided } from '../../compile/choice';
import { isComparison } from '../../compile/comparison';
import { nodesIn } from '../../values/texts';
import type { Definite } from '../../values/values';
import { Finder } from '../finder';
import { itemsIn, placeOf, type Item } from '../items';
import { replacing, typed } from '../rewording';
import { BY_CRITERIA, searchesOf, type Search } from '../searches';
import { userOf } from '../surroundings';
import { atEach, type Site, type Suspicion } from '../trap';
import { liveBranchesOf } from '../varying';
import { truthIn } from '../verdict-words';

const isError = (value: Definite): boolean => value.kind === 'error';

const ERRORS = new Finder(isError);
/** Whether one of these is an error changes with the tolerances. */
const VARYING = new Finder(
  (value) => isError(value) || nodesIn(value).length > 0,
  () => true,
);

/** As in `=COUNTIF(gaps, "<0")=0`. A table of counts is too large to go through after each edit. */
function isCompared(site: Site): boolean {
  const user = userOf(site);
  return user?.kind === 'binary' && isComparison(user.operator);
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
  const finder = truth === false || (site.step.startsWith('COUNT') && isCompared(site)) ? VARYING : ERRORS;
  if (!finder.isIn(list) || /\bISERR(?:OR)?\(/i.test(site.cell.text)) return undefined;
  const items = itemsIn(list, finder);
  const counting = listPart && `(${typed(site, site.expression)}+SUMPRODUCT(--ISERROR(${typed(site, listPart)})))`;
  const canFix = counting && site.step === 'COUNTIF' && truth === false;
  return function* () {
    for (const item of items) {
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
