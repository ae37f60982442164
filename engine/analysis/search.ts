import { searchRange, type RangeEstimate } from '../solver/search/range-search';
import type { Study } from '../solver/symbolic/study';
import type { Term } from '../solver/symbolic/terms';
import { limited, type Work } from '../solver/work';
import type { Model } from '../workbook/model';

/** What so many steps of search tell of a term's range. */
export function* estimateRange(
  model: Model,
  study: Study,
  term: Term,
  { precision, steps }: { precision: number; steps: number },
): Work<RangeEstimate | undefined> {
  let latest: RangeEstimate | undefined;
  const question = { start: term.range, precision, hints: (node: number) => model.network.rangeOf(node) };
  yield* limited(
    searchRange(study, term, question, (estimate) => (latest = estimate)),
    steps,
  );
  return latest;
}
