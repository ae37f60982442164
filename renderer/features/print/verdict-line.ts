import { listed } from '../../../engine/formats/summary/listed';
import { formatAddress } from '../../../engine/language/address';
import { standingOf, VERDICT_TITLES, WORST_FIRST, type Standing } from '../../../engine/workbook/wording';
import type { Snapshot } from './snapshot';

const MOST_NAMED = 5;
const NOT_PASSING = WORST_FIRST.filter((standing) => standing !== 'pass');

/**
 * For the foot of every page, since a check may be on another page, in a hidden row or outside the print area.
 * Empty if there is nothing to say.
 */
export function verdictLine({ results, isFinished }: Pick<Snapshot, 'results' | 'isFinished'>): string {
  const sentence = (title: string, found: Snapshot['results']): string | false => {
    const places = found.map(({ cell, result: { name } }) => {
      const address = formatAddress(cell.row, cell.col);
      return name === undefined ? address : `${name} (${address})`;
    });
    return places.length > 0 && `${title}: ${listed(places, MOST_NAMED)}.`;
  };
  const checks = results.filter(
    ({ result }) => result.verdict !== undefined || (result.kind === 'check' && result.error),
  );
  const standing = (wanted: Standing): Snapshot['results'] =>
    checks.filter(({ result }) => result.verdict && standingOf(result) === wanted);
  const passes = standing('pass').length;
  const varies = results.some(({ result }) => result.lo !== undefined && !result.plain);
  return [
    !isFinished && (varies || checks.length > 0) && 'Calculation was not finished.',
    ...NOT_PASSING.map((each) => sentence(each === 'fail' ? 'FAIL' : VERDICT_TITLES[each], standing(each))),
    sentence(
      'In conflict',
      results.filter(({ result }) => result.conflict === 'member'),
    ),
    sentence(
      'Check with an error',
      checks.filter(({ result }) => !result.verdict),
    ),
    checks.length > 0 && `Checks on this sheet that pass: ${passes} of ${checks.length}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
